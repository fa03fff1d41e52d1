"""Gathering an experiment's rows, from the store and from the archive, into its records."""

import math
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import cast

import pandas as pd

from hvcore.base.files import write_bytes, write_text
from hvcore.base.tables import points_csv
from hvcore.replication.runs.model import Experiment, Settings
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.provenance import distinct
from hvcore.replication.runs.records import read_records, write_records
from hvcore.replication.runs.run import Row, runs_of
from hvcore.replication.runs.store import Entry, fetch, latest
from hvcore.replication.stages.folders import replacing_folder
from hvcore.replication.stages.pool import read_pool


def _archived(path: Path, reused: Settings) -> list[Row]:
    # As text, so that every digit is copied as it stands.
    table = pd.read_csv(path, dtype=str, keep_default_na=False, encoding="utf-8-sig")
    rows = [dict(zip(table.columns, values, strict=True)) for values in table.itertuples(index=False)]
    taken = {(name, str(seed)) for name, about in reused.items() for seed in about["seeds"]}
    return [row for row in rows if (row.get("algorithm", ""), row["seed"]) in taken]


def _processor_seconds(earlier: Settings, reused: Settings, entries: Sequence[Entry]) -> dict[str, float]:
    """The sum for each algorithm. There is none if some of its rows predate this measure, as it would be too low."""
    spent: defaultdict[str, float] = defaultdict(float)
    for name, about in reused.items():
        spent[name] += earlier.get("processor_seconds", {}).get(name, math.nan) * about["share"]
    for entry in entries:
        spent[entry.algorithm] += entry.seconds
    return {name: round(seconds, 2) for name, seconds in spent.items() if not math.isnan(seconds)}


def _in_order(rows: list[Row], experiment: Experiment) -> list[Row]:
    """As if all were made at once. Where cells share their seeds, archived rows come first in each repetition."""
    kind = kind_named(experiment.kind)

    def identity(algorithm: str, number: object, seed: object) -> tuple[str, str]:
        return algorithm, str(number if kind.seeded_by else seed)

    runs = (run for each in runs_of(experiment, kind).values() for run in each)
    places = {identity(run.algorithm, run.number, run.seed): place for place, run in enumerate(runs)}
    return sorted(rows, key=lambda row: places[identity(row.get("algorithm", ""), row["run"], row["seed"])])


def _write_pooled(job: Settings) -> None:
    """Each pool as a front file. Those of an archive are copied."""
    with replacing_folder(Path(job["folder"])) as draft:
        for name, origin in job["origins"].items():
            if origin.endswith(".csv"):
                write_bytes(draft / name, Path(origin).read_bytes())
            else:
                write_text(draft / name, points_csv(read_pool(Path(origin)), "f"))


def merge(job: Settings, packs: Sequence[Path], archived: Sequence[Path], path: Path) -> None:
    """Write the records, algorithm by algorithm, in the order of the runs."""
    earlier: Settings = {"provenance": []}
    rows: list[Row] = []
    if archived:
        earlier = read_records(archived[0]).about
        rows = _archived(archived[0], job["reused"])
    keys = job["keys"].split()
    results = dict(fetch(latest(packs), keys))
    rows += [row for key in keys for row in cast(list[Row], results[key].content)]
    entries = [results[key].entry for key in keys]
    sources = distinct([*earlier["provenance"], *(each for entry in entries for each in entry.provenance)])
    spent = _processor_seconds(earlier, job["reused"], entries)
    rows = _in_order(rows, Experiment.from_dict(job["about"]["experiment"]))
    _write_pooled(job["pooled"])
    write_records(path, rows, job["about"] | {"provenance": sources, "processor_seconds": spent})
