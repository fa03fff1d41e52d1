"""The command that runs the workflow in the current folder."""

import io
import secrets
import sys
import tempfile
from collections.abc import Sequence
from contextlib import redirect_stderr
from pathlib import Path
from typing import Any

import click

from hvcore.base.files import write_bytes
from hvcore.base.names import nearest
from hvcore.cli.output import note
from hvcore.replication.runs.folders import packaged_root
from hvcore.replication.snakemake import parsed_arguments, run_here, workflow_profile_named


def _has(folder: Path, name: str) -> bool:
    return (folder / name).exists() or (folder / name.replace(".yaml", ".yml")).exists()


def write_configuration(shipped: Path, folder: Path) -> list[str]:
    """Copy each entry of `shipped` that `folder` lacks, whole and writable. Returns their names."""
    missing = [entry for entry in sorted(shipped.glob("[!._]*")) if not _has(folder, entry.name)]
    for entry in missing:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder, prefix=".") as draft:
            for path in (entry, *entry.rglob("*")):
                if path.is_file() and path.suffix != ".pyc":
                    write_bytes(draft / path.relative_to(shipped), path.read_bytes())
            Path(draft, entry.name).rename(folder / entry.name)
    return [entry.name for entry in missing]


def _with_options(words: Sequence[str], *options: str) -> list[str]:
    """The options go after the user's, and before any `--`."""
    end = words.index("--") if "--" in words else len(words)
    return [*words[:end], *options, *words[end:]]


def _with_packaged_profile(words: Sequence[str], profiles: Path) -> list[str]:
    """A packaged workflow profile goes by its name, unless the user has one of that name."""
    name = workflow_profile_named(words)
    if name in (None, "none") or Path("profiles", name).exists():
        return list(words)
    if Path(name).is_file() or any(Path(name).glob("*.yaml")):
        return list(words)
    packaged = sorted(path.parent.name for path in profiles.glob("*/config.yaml"))
    if name not in packaged:  # Snakemake would carry on without one
        raise ValueError(f"there is no workflow profile {name!r}. {nearest(name, packaged)}")
    return _with_options(words, "--workflow-profile", str(profiles / name))


def _parsed(words: Sequence[str]) -> tuple[Any, set[str]]:
    """Snakemake's settings and the keys that profiles set, without its chatter and with a plain error."""
    said = io.StringIO()  # it names the profiles, and will do so again
    try:
        with redirect_stderr(said):
            return parsed_arguments(words)
    except SystemExit:
        sys.stderr.write(said.getvalue())
        raise
    except Exception as error:
        raise ValueError(f"Snakemake cannot read its arguments or a profile: {error}") from error


def _defaults(profile: Path, settings: Any, given: set[str]) -> list[str]:
    """The default profile as options, less what the user has settled. As a profile it would go over theirs."""
    import yaml

    if settings.workflow_profile:
        return []
    # A cluster's jobs must not ask for as many cores as this machine has.
    if settings.cores or settings.jobs or settings.executor not in (None, "local", "dryrun", "touch"):
        given = given | {"cores"}
    defaults = yaml.safe_load(profile.read_bytes())
    return [f"--{key}" if value is True else f"--{key}={value}" for key, value in defaults.items() if key not in given]


def snakemake_call(arguments: Sequence[str], root: Path) -> tuple[list[str], Any]:
    """The arguments for Snakemake, and its reading of the user's."""
    profiles = root / "workflow" / "profiles"
    words = _with_packaged_profile([f"--snakefile={root / 'Snakefile'}", *arguments], profiles)
    settings, given = _parsed(words)
    defaults = _defaults(profiles / "default" / "config.yaml", settings, given)
    return [*defaults, *words], settings


def _run(words: Sequence[str], settings: Any) -> int:
    """Run Snakemake to its end. SLURM's jobs get a mark in their names, by which they can be cancelled."""
    from hvcore.cli.lifeline import run_watched

    mark = secrets.token_hex(6)
    prefix = ""
    if settings.executor == "slurm":
        own = settings.slurm_jobname_prefix  # not a string unless the user has given one
        prefix = f"{own[:37] if isinstance(own, str) else 'hvcore'}-{mark}"  # the executor allows 50 characters
        words = _with_options(words, f"--slurm-jobname-prefix={prefix}")
    return run_watched([sys.executable, "-m", "snakemake", *words], mark, prefix)


@click.command(context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]})
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED, metavar="[SNAKEMAKE ARGUMENTS]")
def reproduce(arguments: tuple[str, ...]) -> None:
    """Run the replication in the current folder, or in that of --directory.

    It first writes config/, for you to edit, and never overwrites it. The results go to results/.
    Add --dry-run to see the jobs, a study's name to build only that, --config scale=paper for the
    published protocols, or --workflow-profile slurm for a cluster.
    """
    root = packaged_root()
    words, settings = snakemake_call(arguments, root)
    config = Path(settings.directory or "", "config")
    is_complete = all(_has(config, name) for name in ("config.yaml", "scales", "studies"))
    if not is_complete and (written := write_configuration(root / "config", config)):
        note(f"wrote {', '.join(written)} in {config}/. Start with {config / 'config.yaml'}.")
    if settings.dryrun:  # it has no jobs to watch
        run_here(words)
    sys.exit(_run(words, settings))
