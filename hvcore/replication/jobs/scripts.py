"""How a job's script performs it, logs it and fails."""

import gc
import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from hvcore.base.files import write_text
from hvcore.replication.jobs import warm
from hvcore.replication.planning.job import Job


def share_checkout(root: Path) -> None:
    """Snakemake plans with the package beside the Snakefile. Make the jobs run it too, and not an installed copy."""
    if (root / "hvcore").is_dir():
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(root), os.environ.get("PYTHONPATH")]))


@contextmanager
def logged(log: Path) -> Iterator[None]:
    """On failure, print the cause and leave the traceback in the rule's log."""
    try:
        yield
    except Exception as error:
        write_text(log, traceback.format_exc())
        sys.exit(" ".join([f"{type(error).__name__}: {error}", *getattr(error, "__notes__", [])]))
    write_text(log, "Done.\n")
    gc.freeze()  # the collection at exit would take a seventh of a short job


def _failure_of(job: Job, log: Path) -> str | int | None:
    try:
        with logged(log):
            job.perform()
    except SystemExit as failure:
        return failure.code
    return None


def run_job(job: Job, log: Path) -> None:
    """Perform a job, in a fork of the warm process if there is one."""
    try:
        failure = warm.call(_failure_of, job, log)
    except ChildProcessError as error:
        failure = str(error)
    if failure:
        sys.exit(failure)
