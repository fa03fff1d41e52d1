"""Performing a batch of runs."""

import os
from pathlib import Path

from hvcore.experiment.model import Settings
from hvcore.experiment.provenance import provenance
from hvcore.experiment.runs import Row, Run
from hvcore.experiment.versions import read_versioned, write_versioned
from hvcore.studies.names import kind_named


def perform(job: Settings) -> list[Row]:
    """The rows of a job's runs."""
    kind = kind_named(job["kind"])
    return [row for run in job["runs"] for row in kind.rows(Run(**run))]


def _processor_seconds() -> float:
    """With those of child processes, in which a user's program runs."""
    return sum(os.times()[:4])


def run_batch(job: Settings, path: Path) -> None:
    """Perform a job and store its rows. If a run fails, those before it are kept for the next attempt."""
    kind, unfinished = kind_named(job["kind"]), path.with_suffix(".unfinished")
    earlier = read_versioned(unfinished) if unfinished.exists() else {"runs": []}
    finished: list[list[Row]] = earlier["runs"]
    start = _processor_seconds() - earlier.get("seconds", 0)
    try:
        for run in job["runs"][len(finished) :]:
            finished.append(list(kind.rows(Run(**run))))
    except BaseException:
        if finished:
            write_versioned(unfinished, {"runs": finished, "seconds": _processor_seconds() - start})
        raise
    spent = {job["runs"][0]["algorithm"]: _processor_seconds() - start}
    rows = [row for rows in finished for row in rows]
    write_versioned(path, {"provenance": provenance(), "processor_seconds": spent, "rows": rows})
    unfinished.unlink(missing_ok=True)
