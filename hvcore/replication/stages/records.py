"""Gathering an experiment's rows, from the store and from the archive, into its records."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import cast

import numpy as np
import pandas as pd

from hvcore.base.arrays import Floats
from hvcore.base.files import write_bytes, write_text
from hvcore.base.tables import points_csv
from hvcore.replication.migrate import read_description
from hvcore.replication.plugins.opened import changed_among
from hvcore.replication.plugins.scopes import EditedError
from hvcore.replication.runs.formats import RECORDS
from hvcore.replication.runs.kinds.scoring import thinned
from hvcore.replication.runs.model import Experiment, Settings
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.provenance import distinct
from hvcore.replication.runs.records import read_records, write_records
from hvcore.replication.runs.run import Row, runs_of
from hvcore.replication.runs.store import Entry, fetch, latest
from hvcore.replication.stages.folders import replacing_folder
from hvcore.replication.stages.pool import read_pool

_POINTS_BESIDE_CORNERS = 500


def _archived(path: Path, reused: Settings) -> list[Row]:
    read_records(path)
    # As text, so that every digit is copied as it stands.
    table = pd.read_csv(path, dtype=str, keep_default_na=False, encoding="utf-8-sig")
    rows = [dict(zip(table.columns, values, strict=True)) for values in table.itertuples(index=False)]
    taken = {(name, str(seed)) for name, about in reused.items() for seed in about["seeds"]}
    return [row for row in rows if (row.get("algorithm", ""), row["seed"]) in taken]


def _processor_seconds(earlier: Settings, reused: Settings, entries: Sequence[Entry]) -> dict[str, float]:
    """The sum for each algorithm. There is none if some of its rows predate this measure, as it would be too low."""
    spent: defaultdict[str, float] = defaultdict(float)
    for name, about in reused.items():
        spent[name] += earlier["processor_seconds"].get(name, math.nan) * about["share"]
    for entry in entries:
        spent[entry.algorithm] += entry.seconds
    return {name: round(seconds, 2) for name, seconds in spent.items() if not math.isnan(seconds)}


def _in_order(rows: list[Row], experiment: Experiment) -> list[Row]:
    """Rows in the order of their runs. Where cells share their seeds, archived rows come first in each repetition."""
    kind = kind_named(experiment.kind)

    def identity(algorithm: str, number: object, seed: object) -> tuple[str, str]:
        return algorithm, str(number if kind.seeded_by else seed)

    runs = (run for each in runs_of(experiment, kind).values() for run in each)
    places = {identity(run.algorithm, run.number, run.seed): place for place, run in enumerate(runs)}
    return sorted(rows, key=lambda row: places[identity(row.get("algorithm", ""), row["run"], row["seed"])])


def _outline(pool: Floats) -> Floats:
    """A sample of a pool with the same ideal point and nadir. In many objectives the whole would take megabytes."""
    if len(pool) <= _POINTS_BESIDE_CORNERS:
        return pool
    extremes = pool[[*pool.argmin(axis=0), *pool.argmax(axis=0)]]
    return np.unique(np.vstack([extremes, thinned(pool, _POINTS_BESIDE_CORNERS)]), axis=0)


def _write_pooled(job: Settings) -> None:
    """Each pool as a front file. Those of an archive are copied."""
    with replacing_folder(job["folder"]) as draft:
        for name, origin in job["origins"].items():
            if origin.suffix == ".csv":
                write_bytes(draft / name, origin.read_bytes())
            else:
                pool = read_pool(origin)
                write_text(draft / name, points_csv(_outline(pool) if name in job["for_corners"] else pool, "f"))


def _opened(earlier: Settings, entries: Sequence[Entry]) -> dict[str, dict[str, str]]:
    """The data files of each algorithm. Its rows must all be from those that are there now."""
    opened = {name: dict(states) for name, states in earlier.items()}
    for entry in (each for each in entries if each.opened):
        if path := changed_among(entry.opened):
            raise EditedError(path)
        opened.setdefault(entry.algorithm, {}).update(entry.opened)
    return opened


def merge(job: Settings, packs: Sequence[Path], archived: Sequence[Path], path: Path) -> dict[str, str]:
    """Write the records, algorithm by algorithm, in the order of the runs. Returns the data files behind them."""
    reused = job["reused"]
    earlier = read_description(archived[0]) if archived else defaultdict(dict)
    rows = _archived(archived[0], reused) if archived else []
    keys = job["keys"].split()
    results = dict(fetch(latest(packs), keys))
    rows += [row for key in keys for row in cast(list[Row], results[key].content)]
    entries = [results[key].entry for key in keys]

    def of_reused(field: str) -> Settings:
        return {name: value for name, value in earlier[field].items() if name in reused}

    stamps = {name: sorted({*of_reused("stamps").get(name, []), *new}) for name, new in job["stamps"].items()}
    opened = _opened(of_reused("opened"), entries)
    seconds = _processor_seconds(earlier, reused, entries)
    about = job["about"] | {
        "opened": opened,
        "stamps": stamps,
        "kept": dict(Counter(of_reused("kept")) + Counter(job["kept"])),
        "provenance": distinct([*earlier["provenance"], *(each for entry in entries for each in entry.provenance)]),
        # In the algorithms' order, whichever of them came from an archive.
        "processor_seconds": {name: seconds[name] for name in stamps if name in seconds},
    }
    _write_pooled(job["pooled"])
    write_records(path, _in_order(rows, Experiment.from_dict(about["experiment"])), about, version=RECORDS)
    return {name: state for states in opened.values() for name, state in states.items()}
