"""Performing a batch of runs."""

from pathlib import Path

from hvcore.experiment.model import Settings
from hvcore.experiment.provenance import provenance
from hvcore.experiment.runs import Row, Run
from hvcore.experiment.versions import write_versioned
from hvcore.studies.names import kind_named


def perform(job: Settings) -> list[Row]:
    """The rows of a job's runs."""
    kind = kind_named(job["kind"])
    return [row for run in job["runs"] for row in kind.rows(Run(**run))]


def run_batch(job: Settings, path: Path) -> None:
    """Perform a job and store its rows."""
    write_versioned(path, {"provenance": provenance(), "rows": perform(job)})
