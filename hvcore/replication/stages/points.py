"""Choosing, from an experiment's populations, the points that its figures of fronts show.

Rendering reads no population, since an archive has none. The column `shows` is `front`, `pooled_front`,
`median_run`, or in two objectives `attained_<percent>`.
"""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import cast

import pandas as pd

from hvcore.base.arrays import Floats
from hvcore.replication.report.measures import select
from hvcore.replication.report.published import rows_of
from hvcore.replication.runs.general.outcome import Outcome
from hvcore.replication.runs.general.problems import problem_of
from hvcore.replication.runs.kinds.scoring import thinned
from hvcore.replication.runs.model import Experiment, Settings
from hvcore.replication.runs.records import read_records, write_records
from hvcore.replication.runs.run import Row
from hvcore.replication.runs.store import fetch, latest
from hvcore.replication.stages.pool import pool_of
from hvcore.stats.attainment import attainment_surface

_FRONT_POINTS = 600
_PERCENTS = (25, 50, 75)


def _rows(about: Row, points: Floats) -> Iterator[Row]:
    for point in points.tolist():
        yield about | {f"f{k}": float(f"{value:.6g}") for k, value in enumerate(point, 1)}


def _attained(about: Row, populations: Sequence[Floats]) -> Iterator[Row]:
    """A run without a feasible member counts, and attains nothing."""
    feasible = [each for each in populations if len(each)]
    for percent in _PERCENTS:
        needed = math.ceil(percent * len(populations) / 100)
        if needed <= len(feasible):
            surface = attainment_surface(feasible, 100 * (needed - 0.5) / len(feasible))
            yield from _rows(about | {"shows": f"attained_{percent}"}, surface)


def _of_algorithm(about: Row, runs: pd.DataFrame, populations: Sequence[Floats]) -> Iterator[Row]:
    """The median is by hypervolume. Of two middle runs it is the better."""
    best_first = runs.reset_index(drop=True).sort_values("hypervolume", ascending=False, kind="stable")
    middle = best_first.iloc[(len(runs) - 1) // 2]
    yield from _rows(about | {"shows": "median_run", "run": int(middle["run"])}, populations[cast(int, middle.name)])
    if populations[0].shape[1] == 2:
        yield from _attained(about, populations)


def write_points(job: Settings, records: Path, packs: Sequence[Path], archived: Sequence[Path], path: Path) -> None:
    """An algorithm with runs from the archive has the archive's points, or none."""
    experiment = Experiment.from_dict(job["experiment"])
    table = read_records(records).table
    earlier = read_records(archived[0]).table if archived else None
    if earlier is not None and "run" in earlier:
        earlier = earlier.astype({"run": "Int64"})  # it has gaps, and would come back with decimals
    index = latest(packs)
    rows: list[Row] = []
    for cell in experiment.cells:
        everyone: list[Floats] = []
        has_archived = False
        for name, runs in select(table, cell).groupby("algorithm", sort=False):
            about = cell | {"algorithm": name}
            keys = [job["outcomes"].get(f"{name} {seed}") for seed in runs["seed"]]
            if all(keys):
                finals = {key: cast(Outcome, result.content).final.f for key, result in fetch(index, keys)}
                everyone += finals.values()
                rows += _of_algorithm(about, runs, [finals[key] for key in keys])
            elif earlier is not None:
                has_archived = True
                rows += rows_of(select(earlier, about).astype(object).where(earlier.notna(), None))
        problem = problem_of(experiment.settings_of(cell) | cell)
        about = cell | {"algorithm": None, "shows": "front"}
        if problem.has_front:
            rows += _rows(about, thinned(problem.front(_FRONT_POINTS), _FRONT_POINTS))
        elif everyone and not has_archived:
            rows += _rows(about | {"shows": "pooled_front"}, thinned(pool_of(everyone), _FRONT_POINTS))
        elif earlier is not None:
            pooled = select(earlier, cell | {"shows": "pooled_front"})
            rows += rows_of(pooled.astype(object).where(earlier.notna(), None))
    write_records(path, rows, {"records": experiment.id}, columns=[*experiment.cells[0], "algorithm", "shows", "f1"])
