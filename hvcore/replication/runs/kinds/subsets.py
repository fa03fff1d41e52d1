"""Choosing a subset of a front: how good it is, and how long it takes."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, TypeAlias

from hvcore.api.subsets import Selection, check_subset_options, measure_subset
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Positive, Within
from hvcore.core.subset.names import SUBSET_METHODS
from hvcore.replication.plugins.calculations import time_subset
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.runs.general.fronts import Rung, mean_row, on_fronts
from hvcore.replication.runs.run import Row, Run, derive_seed

Percent: TypeAlias = Annotated[int, Within(1, 99)]


def kept_of(size: int, percent: int) -> int:
    """That share of the points, rounded down, but at least one."""
    return max(size * percent // 100, 1)


def _select(run: Run, front: Floats, ref: Floats, k: int, seed: int, time_limit: float) -> Selection:
    if plugin := plugin_of(run.use):
        return time_subset(plugin, run.options, front, ref, k, seed, time_limit)
    return measure_subset(front, ref, k, method=run.use, seed=seed, time_limit=time_limit, **run.options)


def _subsets(
    run: Run, rung: Rung, *, kept_percent: Percent, time_limit: Positive, offset: Positive = 1.0, repeats: Count = 1
) -> Iterator[Row]:
    """Means over the `repeats`. The reference point is the worst values plus `offset`.

    `ratio` is the subset's hypervolume over the front's. `seconds_first` is the time to a method's first checkpoint.
    """
    front = rung.front()
    ref = front.max(axis=0) + offset
    k = kept_of(rung.points, kept_percent)
    found = [_select(run, front, ref, k, derive_seed(run.seed, i), time_limit) for i in range(repeats)]
    ratio = math.fsum(each.hypervolume for each in found) / repeats / hypervolume(front, ref)
    seconds_first = sum(each.trace[0].seconds for each in found if each.trace) / repeats
    yield mean_row(found, {"ratio": ratio}, seconds_first=seconds_first)


def _cost(run: Run) -> float:
    return 0.02 + float(run.arguments["time_limit"] / 10 * run.arguments.get("points_share", 1) ** 3)


SUBSET_TIMING = on_fronts(
    _subsets,
    without=["budget"],
    cost=_cost,
    methods=SUBSET_METHODS,
    plugs=("subset",),
    check_method=check_subset_options,
)
SUBSET_QUALITY = replace(SUBSET_TIMING, cost=lambda _: 0.1, timed=False)
