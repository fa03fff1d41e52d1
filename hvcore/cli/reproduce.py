"""The command that runs the workflow in the current folder."""

import os
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

import click

import hvcore
from hvcore.base.files import write_bytes
from hvcore.cli.output import note

_PROFILE = "--workflow-profile"


def packaged_root() -> Path:
    """The folder with the Snakefile: the checkout, or the copy that a wheel installs beside the package."""
    beside = Path(hvcore.__file__).resolve().parents[1]
    return beside if (beside / "Snakefile").is_file() else beside / "hvcore_workflow"


def write_configuration(shipped: Path, folder: Path) -> list[str]:
    """Copy each entry of `shipped` that `folder` lacks, whole and writable. Returns their names."""
    missing = [entry for entry in sorted(shipped.glob("[!._]*")) if not (folder / entry.name).exists()]
    for entry in missing:
        folder.mkdir(exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder, prefix=".") as draft:
            for path in (entry, *entry.rglob("*")):
                if path.is_file() and path.suffix != ".pyc":
                    write_bytes(draft / path.relative_to(shipped), path.read_bytes())
            Path(draft, entry.name).rename(folder / entry.name)
    return [entry.name for entry in missing]


def _with_profile(arguments: Sequence[str], profiles: Path) -> list[str]:
    """A packaged profile goes by its name, and `default` is used unless another is given."""
    words = [part for each in arguments for part in (each.split("=", 1) if each.startswith(_PROFILE) else [each])]
    if _PROFILE not in words[:-1]:
        words = [_PROFILE, "default", *words]
    at = words.index(_PROFILE) + 1
    if (profiles / words[at] / "config.yaml").is_file() and not Path(words[at], "config.yaml").is_file():
        words[at] = str(profiles / words[at])
    return words


@click.command(context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]})
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED, metavar="[SNAKEMAKE ARGUMENTS]")
def reproduce(arguments: tuple[str, ...]) -> None:
    """Run the replication in the current folder.

    It first writes config/, for you to edit, and never overwrites it. The results go to results/.
    Add --dry-run to see the jobs, a study's name to build only that, --config scale=paper for the
    published protocols, or --workflow-profile slurm for a cluster.
    """
    root = packaged_root()
    if written := write_configuration(root / "config", Path("config")):
        note(f"wrote {', '.join(written)} in config/. Start with config/config.yaml.")
    words = _with_profile(arguments, root / "workflow" / "profiles")
    # The last option ends the list that a profile's would otherwise extend to the targets.
    at = words.index(_PROFILE) + 2
    command = [sys.executable, "-m", "snakemake", *words[:at], "--snakefile", str(root / "Snakefile"), *words[at:]]
    os.execv(sys.executable, command)
