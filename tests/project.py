"""A scratch folder in which to run the workflow."""

import os
import shutil
import subprocess
import sys
import textwrap
from dataclasses import dataclass
from pathlib import Path

from hvcore.replication.planning.plan import Plan
from hvcore.replication.runs.records import read_records

ROOT = Path(__file__).parents[1]


def rules_run(output):
    return [line.split()[1].rstrip(":") for line in output.splitlines() if line.startswith(("localrule ", "rule "))]


@dataclass
class Project:
    root: Path

    @classmethod
    def create(cls, root):
        shutil.copytree(ROOT / "config", root / "config")
        made = cls(root)
        made.configure("format: 2\n")
        return made

    def without_papers(self):
        """Plans are then several times quicker."""
        shutil.rmtree(self.root / "config" / "studies")
        for scale in (self.root / "config" / "scales").iterdir():
            scale.write_text("job_seconds: 30\n")
        return self

    def copy(self, root):
        shutil.copytree(self.root, root)
        return Project(root)

    def configure(self, text):
        (self.root / "config" / "config.yaml").write_text(text, encoding="utf-8")

    def write(self, name, text):
        """A file beside the configuration."""
        path = self.root / "config" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text), encoding="utf-8")

    def plan(self, text="", **overrides):
        """The plan with `text` as the user's configuration. The project must be the current directory."""
        self.configure(f"format: 2\n{text}")
        return Plan(ROOT / "workflow", overrides)

    def snakemake(self, *arguments, cores=2, fails=False, checkout=ROOT, **environment):
        command = [sys.executable, "-m", "snakemake", "-s", checkout / "Snakefile"]
        command += [*(["--cores", str(cores)] if cores else []), *arguments]
        ended = subprocess.run(
            command,
            cwd=self.root,
            env=os.environ | environment,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
        assert bool(ended.returncode) == fails, ended.stdout[-4000:]
        return ended.stdout

    def records(self, scale="ci"):
        """Every record, without its seconds."""
        folder = self.root / "results" / scale / "records"
        tables = {path.stem: read_records(path).table for path in sorted(folder.glob("*/*.csv"))}
        return {name: table.drop(columns="seconds", errors="ignore").to_csv() for name, table in tables.items()}
