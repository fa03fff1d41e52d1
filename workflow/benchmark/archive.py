"""Keeping the benchmark's results in the repository, from where the manual takes its figures."""

from collections.abc import Sequence
from pathlib import Path

from hvcore.base.files import write_bytes
from hvcore.replication.runs.folders import ARCHIVED_RACES
from hvcore.replication.stages.folders import replacing_folder
from workflow.benchmark.report import write_report
from workflow.benchmark.works import record_files


def regenerate(archive: Path, scratch: Path) -> None:
    """Write to `scratch` all that follows from the records in `archive`. That is every file but `limits.md`."""
    write_report(record_files(archive), scratch)


def archive_races(folder: Path, pages: Sequence[Path]) -> None:
    """Replace the archived results by the records in `folder`, and by these files of it."""
    records = [path.with_suffix(suffix) for path in record_files(folder) for suffix in (".csv", ".json")]
    with replacing_folder(ARCHIVED_RACES) as draft:
        for path in [*records, *pages]:
            write_bytes(draft / path.relative_to(folder), path.read_bytes())
