"""Timing a hypervolume algorithm on a front, at one size or up a ladder of sizes.

A ladder ends by the effort that the kernel counts and not by the clock, so the same rows are
recorded on every machine. The time limit is a backstop.
"""

import itertools
import math
from collections.abc import Iterator
from typing import Annotated

from hvcore.api.problems import make_front
from hvcore.api.volumes import Measurement, hypervolume, measure_hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Positive, Within, check_options, options_of
from hvcore.core.exact.names import HYPERVOLUME_ALGORITHMS
from hvcore.core.problems.names import FRONTS
from hvcore.core.runtime.meter import EFFORT_PER_SECOND, IntractableError
from hvcore.replication.experiment.model import Settings
from hvcore.replication.experiment.runs import Kind, Row, Run, uncounted
from hvcore.replication.plugins import calculations
from hvcore.replication.plugins.calculations import AGREEMENT
from hvcore.replication.plugins.roles import plugin_of

_SHORT_EFFORT = 1e6
_MOST_REPEATS = 7
_OVERSHOOT = 3.0
_LEAST_STEP = 1.1


def ladder(start: int | None, points: int, per_decade: int) -> list[int]:
    """Sizes from `start` to `points`, evenly spaced on a log scale."""
    rungs = (round(10 ** (step / per_decade)) for step in itertools.count())
    below = itertools.takewhile(lambda size: size * _LEAST_STEP <= points, rungs)
    return sorted({size for size in below if start is not None and size >= start} | {points})


def is_last_rung(efforts: list[float], budget: float | None) -> bool:
    """Whether the latest size has used up `budget` seconds' worth of effort, or the next would far exceed it."""
    if budget is None:
        return False
    allowed = budget * EFFORT_PER_SECOND
    growth = efforts[-1] / max(efforts[-2], 1) if len(efforts) > 1 else 1.0
    return efforts[-1] >= allowed or efforts[-1] * growth > _OVERSHOOT * allowed


def measure(run: Run, front: Floats, time_limit: float) -> Measurement:
    """Time the run's algorithm and check its answer. The reference point is the worst values plus 1."""
    ref = front.max(axis=0) + 1.0
    if plugin := plugin_of(run.use):
        return calculations.time_hypervolume(plugin, run.options, front, ref, time_limit)

    def once() -> Measurement:
        return measure_hypervolume(front, ref, algorithm=run.use, time_limit=time_limit, **run.options)

    try:
        first = once()
    except IntractableError:
        return Measurement(math.nan, 0, 0, time_limit, True)
    if first.timed_out:
        return first
    # A single short call mostly measures cold caches.
    repeats = min(int(_SHORT_EFFORT // (first.effort + 1)), _MOST_REPEATS)
    best = min([first, *(once() for _ in range(repeats))], key=lambda measurement: measurement.seconds)
    if run.use != "auto" and not math.isclose(best.value, expected := hypervolume(front, ref), rel_tol=AGREEMENT):
        raise ArithmeticError(f"{run.use} gave {best.value} for {len(front)} points, and auto {expected}")
    return best


def _as_row(measurement: Measurement) -> Row:
    value, work, effort, seconds, timed_out = measurement
    counted = {"hypervolume": value, "work": work, "effort": effort}
    return (dict.fromkeys(counted) if timed_out else counted) | {"seconds": round(seconds, 8), "timed_out": timed_out}


def time_hypervolume(
    run: Run,
    *,
    front: str,
    objectives: Annotated[int, Within(2)],
    points: Count,
    time_limit: Positive,
    start: Count | None = None,
    per_decade: Count = 8,
    budget: Positive | None = None,
    points_share: Positive = 1.0,
) -> Iterator[Row]:
    """One row for each size up to `points_share` of `points`."""
    efforts: list[float] = []
    for size in ladder(start, math.ceil(points * points_share), per_decade):
        measurement = measure(run, make_front(front, size, objectives, seed=run.seed), time_limit)
        yield {"points": size} | _as_row(measurement) | uncounted(run)
        efforts.append(measurement.effort)
        if measurement.timed_out or is_last_rung(efforts, budget):
            return


def _check_method(use: str, options: Settings) -> None:
    known = {name: kind for name, kind in options_of(HYPERVOLUME_ALGORITHMS[use]).items() if name != "threads"}
    check_options(use, known, options)


def _cost(run: Run) -> float:
    return 0.02 + 2.0 * float(run.arguments.get("budget") or run.arguments["time_limit"] / 100)


TIMING = Kind(
    time_hypervolume,
    _cost,
    rehearsal={"points": 4, "start": None, "points_share": 1},
    methods=HYPERVOLUME_ALGORITHMS,
    plugs=("hypervolume",),
    check_method=_check_method,
    names={"front": FRONTS},
    seeded_by=("front", "objectives"),
    timed=True,
)
