"""Gathering an experiment's batches, and what it reuses from the archive, into its records."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from hvcore.experiment.model import Settings
from hvcore.experiment.provenance import distinct
from hvcore.experiment.records import read_records, write_records
from hvcore.experiment.runs import Row
from hvcore.experiment.versions import read_versioned


def _archived(path: Path, algorithms: Sequence[str]) -> tuple[list[Row], list[Settings]]:
    about = read_records(path).about
    # As text, so that every digit is copied as it stands.
    table = pd.read_csv(path, dtype=str, keep_default_na=False, encoding="utf-8-sig")
    rows = [dict(zip(table.columns, values, strict=True)) for values in table.itertuples(index=False)]
    return [row for row in rows if row.get("algorithm", "") in algorithms], about["provenance"]


def merge(job: Settings, batches: Sequence[Path], archived: Sequence[Path], path: Path) -> None:
    """Write the records, algorithm by algorithm, in the order of the runs."""
    rows, sources = _archived(archived[0], job["reused"]) if archived else ([], [])
    for batch in map(read_versioned, batches):
        rows += batch["rows"]
        sources.append(batch["provenance"])
    order = list(job["about"]["runs"])
    rows.sort(key=lambda row: order.index(row.get("algorithm", "")))
    write_records(path, rows, job["about"] | {"provenance": distinct(sources)})
