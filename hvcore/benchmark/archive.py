"""Keeping the benchmark's results in the repository, from where the manual takes its figures."""

from collections.abc import Sequence
from pathlib import Path

from hvcore.base.files import write_bytes
from hvcore.benchmark.works import GOALS
from hvcore.replication.runs.folders import ARCHIVED_RACES
from hvcore.replication.stages.folders import replacing_folder


def record_files(folder: Path) -> list[Path]:
    """Those of all races, in the order of the goals."""
    return [folder / "records" / f"{goal.work}_{objectives}.csv" for goal in GOALS for objectives in goal.objectives]


def archive_races(folder: Path, pages: Sequence[Path]) -> None:
    """Replace the archived results by the records in `folder`, and by these files of it."""
    records = [path.with_suffix(suffix) for path in record_files(folder) for suffix in (".csv", ".json")]
    with replacing_folder(ARCHIVED_RACES) as draft:
        for path in [*records, *pages]:
            write_bytes(draft / path.relative_to(folder), path.read_bytes())
