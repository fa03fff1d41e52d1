"""Computing the tests of significance that tables and figures read."""

from pathlib import Path

from hvcore.replication.report.builders.names import TESTS
from hvcore.replication.report.statistics import COLUMNS, with_all_columns
from hvcore.replication.runs.folders import Folder
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.records import write_records
from hvcore.replication.runs.run import Row
from hvcore.replication.stages.source import read_source


def tested(job: Settings, folder: Folder) -> list[Row]:
    """A row for each test, from the records in `folder`."""
    return list(TESTS[job["build"]](read_source(job, job, folder), **job["options"]))


def write_statistics(job: Settings, folder: Folder, path: Path) -> None:
    """Write an entry's tests, with a description such as records have."""
    about = {"records": [each["id"] for each in job["experiments"]], "where": job["where"], "options": job["options"]}
    write_records(path, with_all_columns(tested(job, folder)), about, columns=COLUMNS)
