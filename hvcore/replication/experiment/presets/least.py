"""Timing the search for the least contributor, whose time varies so much that a run takes many samples."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Literal

import numpy as np

from hvcore.api.problems import make_front
from hvcore.api.volumes import Measurement, measure_least_contribution
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Positive, Within, check_options, options_of
from hvcore.core.contribution.names import LEAST_CONTRIBUTOR_ALGORITHMS
from hvcore.core.primitives.random import make_stream, shuffled
from hvcore.replication.experiment.presets.timing import TIMING, is_last_rung, ladder
from hvcore.replication.experiment.runs import Row, Run, derive_seed, uncounted
from hvcore.replication.plugins.calculations import AGREEMENT, time_least_contributor
from hvcore.replication.plugins.roles import plugin_of

_QUANTILES = 100


def _measure(run: Run, front: Floats, offset: float, time_limit: float) -> Measurement:
    ref = front.max(axis=0) + offset
    if plugin := plugin_of(run.use):
        return time_least_contributor(plugin, run.options, front, ref, time_limit)
    found = measure_least_contribution(front, ref, algorithm=run.use, time_limit=time_limit, **run.options)
    if not found.timed_out and run.use != "auto":
        expected = measure_least_contribution(front, ref).value
        if not math.isclose(found.value, expected, rel_tol=AGREEMENT):
            raise ArithmeticError(f"{run.use} gave {found.value} for {len(front)} points, and auto {expected}")
    return found


def time_least(
    run: Run,
    *,
    front: str,
    objectives: Annotated[int, Within(2)],
    points: Annotated[int, Within(2)],
    fronts: Count,
    time_limit: Positive,
    offset: Positive = 1.0,
    scaled: bool = False,
    start: Annotated[int, Within(2)] | None = None,
    per_decade: Count = 8,
    budget: Positive | None = None,
    points_share: Positive = 1.0,
) -> Iterator[Row]:
    """One row for each size, with means over so many `fronts`. If `scaled`, each objective runs from 0 to 1."""
    efforts: list[float] = []
    for size in ladder(start, max(math.ceil(points * points_share), 2), per_decade):
        samples = [make_front(front, size, objectives, seed=derive_seed(run.seed, i)) for i in range(fronts)]
        if scaled:
            samples = [(each - each.min(axis=0)) / np.ptp(each, axis=0) for each in samples]
        found = [_measure(run, sample, offset, time_limit) for sample in samples]
        timed_out = any(each.timed_out for each in found)
        counted = {
            "contribution": math.fsum(each.value for each in found) / fronts,
            "work": sum(each.work for each in found) // fronts,
            "effort": sum(each.effort for each in found) // fronts,
        }
        seconds = round(sum(each.seconds for each in found) / fronts, 8)
        yield (
            {"points": size}
            | (dict.fromkeys(counted) if timed_out else counted)
            | {"seconds": seconds, "timed_out": timed_out}
            | uncounted(run)
        )
        efforts.append(counted["effort"])
        if timed_out or is_last_rung(efforts, budget):
            return


def spread_of_times(
    run: Run,
    *,
    front: str,
    objectives: Annotated[int, Within(2)],
    points: Count,
    vary: Literal["order", "front"],
    samples: Count,
    time_limit: Positive,
    sample_share: Positive = 1.0,
    points_share: Positive = 1.0,
) -> Iterator[Row]:
    """Up to 101 quantiles of the time, over random orders of one front's points or over different fronts."""
    size = math.ceil(points * points_share)
    found = []
    fixed = make_front(front, size, objectives, seed=run.seed)
    for seed in (derive_seed(run.seed, i) for i in range(max(math.ceil(samples * sample_share), 2))):
        sample = (
            fixed[shuffled(size, make_stream(seed))]
            if vary == "order"
            else make_front(front, size, objectives, seed=seed)
        )
        found.append(_measure(run, sample, 1.0, time_limit))
    work = sorted(each.work for each in found)
    seconds = sorted(each.seconds for each in found)
    timed_out = any(each.timed_out for each in found)
    last = len(found) - 1
    for place in sorted({round(last * i / _QUANTILES) for i in range(_QUANTILES + 1)}):
        measured = {"work": None if timed_out else work[place], "seconds": round(seconds[place], 8)}
        yield {"points": size, "quantile": round(place / last, 6)} | measured | {"timed_out": timed_out}


LEAST_TIMING = replace(
    TIMING,
    perform=time_least,
    cost=lambda run: TIMING.cost(run) * run.arguments["fronts"],
    rehearsal=TIMING.rehearsal | {"fronts": 1},
    methods=LEAST_CONTRIBUTOR_ALGORITHMS,
    plugs=("least_contributor",),
    check_method=lambda use, options: check_options(use, options_of(LEAST_CONTRIBUTOR_ALGORITHMS[use]), options),
)

LEAST_SPREAD = replace(
    LEAST_TIMING,
    perform=spread_of_times,
    cost=lambda run: (
        run.arguments["samples"] * run.arguments.get("sample_share", 1) * run.arguments["time_limit"] / 1000
    ),
    rehearsal={"points": 4, "points_share": 1, "samples": 2},
    plugs=(),
    shares=("sample_share",),
    whole_by="seconds",
)
