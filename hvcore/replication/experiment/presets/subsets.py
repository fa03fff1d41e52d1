"""Choosing a subset of a front: how good it is, and how long it takes."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, TypeAlias

from hvcore.api.problems import make_front
from hvcore.api.subsets import Selection, check_subset_options, measure_subset
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Positive, Within
from hvcore.core.problems.names import FRONTS
from hvcore.core.subset.names import SUBSET_METHODS
from hvcore.replication.experiment.presets.timing import ladder
from hvcore.replication.experiment.runs import Kind, Row, Run, derive_seed, uncounted
from hvcore.replication.plugins.calculations import time_subset
from hvcore.replication.plugins.roles import plugin_of

Percent: TypeAlias = Annotated[int, Within(1, 99)]


def kept_of(size: int, percent: int) -> int:
    """That share of the points, rounded down, but at least one."""
    return max(size * percent // 100, 1)


def _measure(run: Run, front: Floats, ref: Floats, k: int, seed: int, time_limit: float) -> Selection:
    if plugin := plugin_of(run.use):
        return time_subset(plugin, run.options, front, ref, k, seed, time_limit)
    return measure_subset(front, ref, k, method=run.use, seed=seed, time_limit=time_limit, **run.options)


def choose_subsets(
    run: Run,
    *,
    front: str,
    objectives: Annotated[int, Within(2)],
    points: Count,
    kept_percent: Percent,
    time_limit: Positive,
    sampled_as: str | None = None,
    offset: Positive = 1.0,
    repeats: Count = 1,
    start: Count | None = None,
    per_decade: Count = 8,
    points_share: Positive = 1.0,
) -> Iterator[Row]:
    """One row for each size, with means over the `repeats`. The reference point is the worst values plus `offset`.

    `ratio` is the subset's hypervolume over the front's. `seconds_first` is the time to a method's first checkpoint.
    `sampled_as` is another kind of front to use under this one's name.
    """
    for size in ladder(start, math.ceil(points * points_share), per_decade):
        sample = make_front(sampled_as or front, size, objectives, seed=run.seed)
        ref = sample.max(axis=0) + offset
        k = kept_of(size, kept_percent)
        found = [_measure(run, sample, ref, k, derive_seed(run.seed, i), time_limit) for i in range(repeats)]
        timed_out = any(each.timed_out for each in found)
        counted = {
            "ratio": math.fsum(each.hypervolume for each in found) / repeats / hypervolume(sample, ref),
            "work": sum(each.work for each in found) // repeats,
            "effort": sum(each.effort for each in found) // repeats,
        } | uncounted(run)
        times = {
            "seconds": round(sum(each.seconds for each in found) / repeats, 8),
            "seconds_first": round(sum(each.trace[0].seconds for each in found if each.trace) / repeats, 8),
        }
        yield {"points": size} | (dict.fromkeys(counted) if timed_out else counted) | times | {"timed_out": timed_out}
        if timed_out:
            return


def _cost(run: Run) -> float:
    return 0.02 + float(run.arguments["time_limit"] / 10 * run.arguments.get("points_share", 1) ** 3)


SUBSET_TIMING = Kind(
    choose_subsets,
    _cost,
    rehearsal={"points": 6, "start": None, "points_share": 1, "repeats": 1},
    methods=SUBSET_METHODS,
    plugs=("subset",),
    check_method=check_subset_options,
    names={"front": FRONTS, "sampled_as": FRONTS},
    seeded_by=("front", "objectives"),
    timed=True,
)

SUBSET_QUALITY = replace(SUBSET_TIMING, cost=lambda _: 0.1, timed=False)
