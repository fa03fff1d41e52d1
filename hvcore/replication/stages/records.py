"""Gathering an experiment's batches, and what it reuses from the archive, into its records."""

import math
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from hvcore.replication.experiment.model import Settings
from hvcore.replication.experiment.provenance import distinct
from hvcore.replication.experiment.records import read_records, write_records
from hvcore.replication.experiment.runs import Row
from hvcore.replication.experiment.versions import read_versioned


def _archived(path: Path, algorithms: Sequence[str]) -> list[Row]:
    # As text, so that every digit is copied as it stands.
    table = pd.read_csv(path, dtype=str, keep_default_na=False, encoding="utf-8-sig")
    rows = [dict(zip(table.columns, values, strict=True)) for values in table.itertuples(index=False)]
    return [row for row in rows if row.get("algorithm", "") in algorithms]


def _processor_seconds(earlier: Settings, reused: Sequence[str], batches: Sequence[Settings]) -> dict[str, float]:
    """The sum for each algorithm. There is none if some of its rows predate this measure, as it would be too low."""
    parts = [(name, earlier.get("processor_seconds", {}).get(name, math.nan)) for name in reused]
    for batch in batches:
        unknown = {row.get("algorithm", ""): math.nan for row in batch["rows"]}
        parts += batch.get("processor_seconds", unknown).items()
    spent: defaultdict[str, float] = defaultdict(float)
    for name, seconds in parts:
        spent[name] += seconds
    return {name: round(seconds, 2) for name, seconds in spent.items() if not math.isnan(seconds)}


def merge(job: Settings, batches: Sequence[Path], archived: Sequence[Path], path: Path) -> None:
    """Write the records, algorithm by algorithm, in the order of the runs."""
    earlier: Settings = {"provenance": []}
    rows: list[Row] = []
    if archived:
        earlier = read_records(archived[0]).about
        rows = _archived(archived[0], job["reused"])
    made = [read_versioned(batch) for batch in batches]
    rows += [row for batch in made for row in batch["rows"]]
    sources = distinct([*earlier["provenance"], *(batch["provenance"] for batch in made)])
    spent = _processor_seconds(earlier, job["reused"], made)
    order = list(job["about"]["runs"])
    rows.sort(key=lambda row: order.index(row.get("algorithm", "")))
    write_records(path, rows, job["about"] | {"provenance": sources, "processor_seconds": spent})
