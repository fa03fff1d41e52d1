"""Performing a batch of runs."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from hvcore.replication.experiment.model import Settings
from hvcore.replication.experiment.names import kind_named
from hvcore.replication.experiment.outside import outside_digests
from hvcore.replication.experiment.provenance import provenance
from hvcore.replication.experiment.runs import Row, Run
from hvcore.replication.experiment.versions import read_versioned, write_versioned
from hvcore.replication.plugins.scopes import EditedError, unedited


def perform(job: Settings) -> list[Row]:
    """The rows of a job's runs."""
    kind = kind_named(job["kind"])
    return [row for run in job["runs"] for row in kind.rows(Run(**run))]


def _processor_seconds() -> float:
    """With those of child processes, in which a user's program runs."""
    times = os.times()
    return times.user + times.system + times.children_user + times.children_system


def _check_files(job: Settings) -> None:
    runs = [Run(**run) for run in job["runs"]]
    what = f"a file that the runs of {runs[0].algorithm} use"
    try:
        now = outside_digests(runs)
    except (ValueError, OSError) as error:  # it could be read when the job was planned
        raise EditedError(what) from error
    if now != job["outside"]:
        raise EditedError(what)


@contextmanager
def _as_planned(job: Settings) -> Iterator[None]:
    """Raise unless the user's files are, throughout, those that the batch is named after."""
    if "outside" not in job:
        yield
        return
    with unedited():
        _check_files(job)
        try:
            yield
        finally:
            _check_files(job)


def run_batch(job: Settings, path: Path) -> None:
    """Perform a job and store its rows. If a run fails, those before it are kept for the next attempt."""
    kind = kind_named(job["kind"])
    unfinished = path.with_suffix(".unfinished")
    earlier = read_versioned(unfinished) if unfinished.exists() else {"runs": []}
    finished: list[list[Row]] = earlier["runs"]
    start = _processor_seconds() - earlier.get("seconds", 0)
    try:
        with _as_planned(job):
            for run in job["runs"][len(finished) :]:
                finished.append(list(kind.rows(Run(**run))))
    except EditedError:
        raise  # no run of this attempt can be trusted
    except BaseException:
        if finished:
            write_versioned(unfinished, {"runs": finished, "seconds": _processor_seconds() - start})
        raise
    spent = {job["runs"][0]["algorithm"]: _processor_seconds() - start}
    rows = [row for rows in finished for row in rows]
    write_versioned(path, {"provenance": provenance(), "processor_seconds": spent, "rows": rows})
    unfinished.unlink(missing_ok=True)
