"""The workflow as a `module` of another, and beside Snakemake's own reading of `config.yaml`."""

import json
import subprocess
import sys

import pytest

from hvcore.replication.config.documents import ConfigurationError
from hvcore.replication.config.overrides import from_importer
from hvcore.replication.planning.plan import Plan
from hvcore.replication.snakemake import read_config_file
from tests.project import ROOT, rules_run

IMPORTER = """
configfile: "config/config.yaml"

module hv:
    snakefile: {snakefile!r}
    config: config["hvcore"]

use rule * from hv as hv_*

assert list(config["hvcore"]) == ["scale", "only"]
"""


@pytest.mark.workflow
def test_an_importer_builds_a_shipped_table(tmp_path):
    (tmp_path / "Snakefile").write_text(IMPORTER.format(snakefile=str(ROOT / "Snakefile")))
    (tmp_path / "config").mkdir()
    (tmp_path / "config/config.yaml").write_text("samples: [a]\nhvcore: {scale: ci, only: thesis/ch3_table_1}")
    command = [sys.executable, "-m", "snakemake", "--cores", "2", "--config", "samples=b"]
    ended = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert ended.returncode == 0, ended.stderr[-4000:]
    assert {"hv_front", "hv_run_batch", "hv_table", "hv_all"} <= set(rules_run(ended.stderr))
    table = "ci/thesis/ch3_table_1.csv"
    assert (tmp_path / "results" / table).read_text() == (ROOT / "results/archive" / table).read_text()
    assert json.loads((tmp_path / "results/ci/manifest.json").read_text())["settings"] == {"format": 2, "scale": "ci"}


def dry_run(folder, directive):
    module = f"module hv:\n    snakefile: {str(ROOT / 'Snakefile')!r}\n    {directive}\n"
    (folder / "Snakefile").write_text(f"{module}\nuse rule * from hv as hv_*\n")
    command = [sys.executable, "-m", "snakemake", "--cores", "1", "--dry-run"]
    command += ["--config", "scale=ci", "only=r2hca/table_3"]
    return subprocess.run(command, cwd=folder, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)


@pytest.mark.workflow
def test_an_importer_needs_no_configuration(tmp_path):
    ended = dry_run(tmp_path, "")
    assert ended.returncode == 0, ended.stdout[-4000:]
    assert "results/ci/r2hca/table_3.csv" in ended.stdout
    assert "results/ci/thesis" not in ended.stdout


@pytest.mark.workflow
def test_a_prefix_is_refused(tmp_path):
    ended = dry_run(tmp_path, 'prefix: "hv"')
    assert ended.returncode != 0
    assert "takes no prefix" in ended.stdout


def test_an_importer_s_settings_go_over_its_own_copy(project):
    project.configure("format: 1\nseed: 5\nscale: paper")
    project.write("studies/mine.yaml", "title: Mine")
    plan = Plan(ROOT / "workflow", from_importer({"scale": "ci", "job_seconds": "1e2"}))
    assert [plan.settings[name] for name in ("seed", "scale", "job_seconds")] == [5, "ci", 100]
    assert "mine" in plan.studies
    with pytest.raises(ConfigurationError, match="the module's config: sead: unknown key"):
        Plan(ROOT / "workflow", from_importer({"sead": 2}))


def test_a_job_makes_the_same_plan_again(monkeypatch):
    monkeypatch.chdir(ROOT)
    plan = Plan(ROOT / "workflow", {"scale": "paper", "from_archive": True, "seed": 7})
    again = Plan.again(ROOT / "workflow", plan.given)
    assert (again.chosen, again.experiments, again.selected) == (plan.chosen, plan.experiments, plan.selected)


@pytest.mark.parametrize(
    ("raw", "readable"),
    [
        ("a: é".encode(), True),
        ("a: é".encode("cp1252"), False),
        ("a: 1".encode("utf-16"), False),
        ("a: 1".encode("utf-16-le"), False),
        (b"# nothing", False),
    ],
)
def test_snakemake_is_given_only_a_file_that_it_can_read(tmp_path, raw, readable):
    (tmp_path / "config.yaml").write_bytes(raw)
    assert (read_config_file(tmp_path / "config.yaml") is not None) == readable
