"""What every job's script shares."""

import gc
import os
import sys
import traceback
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any

from hvcore.base.files import write_text
from hvcore.replication.jobs import warm
from hvcore.replication.planning.names import STAGES


def share_checkout(root: Path) -> None:
    """Snakemake plans with the package beside the Snakefile. Make the jobs run it too, and not an installed copy."""
    if (root / "hvcore").is_dir():
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(root), os.environ.get("PYTHONPATH")]))


def workflow_folder(snakemake: Any) -> Path:
    """The folder that holds the scripts, the schemas and the published tables."""
    return Path(snakemake.scriptdir).resolve().parent


def paths(files: Iterable[str]) -> list[Path]:
    """Snakemake's file names as paths."""
    return [Path(str(name)) for name in files]


@contextmanager
def _logged(log: Path) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        write_text(log, traceback.format_exc())
        sys.exit(" ".join([f"{type(error).__name__}: {error}", *getattr(error, "__notes__", [])]))
    write_text(log, "Done.\n")
    gc.freeze()  # the collection at exit would take a seventh of a short job


def logged(snakemake: Any) -> AbstractContextManager[None]:
    """On failure, print the cause and leave the traceback in the rule's log."""
    return _logged(Path(str(snakemake.log[0])))


def _outcome(log: Path, stage: str, *arguments: Any) -> str | int | None:
    try:
        with _logged(log):
            STAGES[stage](*arguments)
    except SystemExit as failure:
        return failure.code
    return None


def run_stage(snakemake: Any, stage: str, *arguments: Any) -> None:
    """Call one of the `STAGES`, logged. It goes by name so that the script need not import it."""
    try:
        failure = warm.call(_outcome, Path(str(snakemake.log[0])), stage, *arguments)
    except ChildProcessError as error:
        failure = str(error)
    if failure:
        sys.exit(failure)
