"""Timing the search for the least contributor, whose time varies so much that a run takes many samples."""

import math
from collections.abc import Iterator
from typing import Annotated, Literal

import numpy as np

from hvcore.api.calculation import Measurement
from hvcore.api.contributions import measure_least_contribution
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Positive, Within
from hvcore.core.contribution.names import LEAST_CONTRIBUTOR_ALGORITHMS
from hvcore.core.primitives.random import make_stream, shuffled
from hvcore.replication.plugins.calculations import time_least_contributor
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.runs.general.fronts import LADDER, Rung, mean_row, on_fronts, timed_row
from hvcore.replication.runs.kinds.timing import TIMING, check_answer
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import Row, Run, derive_seed

_QUANTILES = 100


def _measure_least(run: Run, front: Floats, offset: float, time_limit: float) -> Measurement:
    ref = front.max(axis=0) + offset
    if plugin := plugin_of(run.use):
        return time_least_contributor(plugin, run.options, front, ref, time_limit)
    found = measure_least_contribution(front, ref, algorithm=run.use, time_limit=time_limit, **run.options)
    if not found.timed_out:
        check_answer(run, front, found.value, lambda: measure_least_contribution(front, ref).value)
    return found


def _scaled(front: Floats) -> Floats:
    """In a user's front, an objective may have only one value."""
    ranges = np.ptp(front, axis=0)
    scaled: Floats = (front - front.min(axis=0)) / np.where(ranges > 0, ranges, 1.0)
    return scaled


def _means(
    run: Run,
    rung: Rung,
    *,
    points: Annotated[int, Within(2)],
    fronts: Count,
    time_limit: Positive,
    offset: Positive = 1.0,
    scaled: bool = False,
    start: Annotated[int, Within(2)] | None = None,
) -> Iterator[Row]:
    """Means over so many `fronts`, of two points or more. If `scaled`, each objective runs from 0 to 1."""
    samples = list(rung.fronts())
    if scaled:
        samples = [_scaled(each) for each in samples]
    found = [_measure_least(run, sample, offset, time_limit) for sample in samples]
    yield mean_row(found, {"contribution": math.fsum(each.value for each in found) / fronts})


def _kept(samples: int, share: float) -> int:
    return max(math.ceil(samples * share), 2)


def _quantiles(
    run: Run,
    rung: Rung,
    *,
    vary: Literal["order", "front"],
    samples: Count,
    time_limit: Positive,
    sample_share: Positive = 1.0,
    offset: Positive = 1.0,
) -> Iterator[Row]:
    """Up to 101 quantiles of the time, over random orders of one front's points or over different fronts."""
    count = _kept(samples, sample_share)
    if vary == "order":
        fixed = rung.front()
        streams = (make_stream(derive_seed(run.seed, i)) for i in range(count))
        fronts: Iterator[Floats] = (fixed[shuffled(rung.points, stream)] for stream in streams)
    else:
        fronts = rung.fronts()
    found = [_measure_least(run, front, offset, time_limit) for front in fronts]
    work = sorted(each.work for each in found)
    seconds = sorted(each.seconds for each in found)
    last = count - 1
    for place in sorted({round(last * i / _QUANTILES) for i in range(_QUANTILES + 1)}):
        measured = timed_row(found, {"work": work[place]}, {"seconds": seconds[place]})
        yield {"quantile": round(place / last, 6)} | measured


def _fronts_of_quantiles(given: Settings) -> int | None:
    return _kept(given["samples"], given.get("sample_share", 1)) if given["vary"] == "front" else None


def _cost_of_quantiles(run: Run) -> float:
    given = run.arguments
    return float(given["samples"] * given.get("sample_share", 1) * given["time_limit"] / 1000)


LEAST_TIMING = on_fronts(
    _means,
    fewest_points=2,
    fronts_of=lambda arguments: arguments["fronts"],
    cost=lambda run: TIMING.cost(run) * run.arguments["fronts"],
    methods=LEAST_CONTRIBUTOR_ALGORITHMS,
    plugs=("least_contributor",),
)
LEAST_SPREAD = on_fronts(
    _quantiles,
    without=LADDER,
    fronts_of=_fronts_of_quantiles,
    cost=_cost_of_quantiles,
    methods=LEAST_CONTRIBUTOR_ALGORITHMS,
    shares=("sample_share",),
    whole_by="seconds",
)
