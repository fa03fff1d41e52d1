"""Timing a hypervolume algorithm."""

import math
from collections.abc import Callable, Iterator

from hvcore.api.calculation import Measurement
from hvcore.api.volumes import hypervolume, measure_hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.options import Positive, check_options, options_of
from hvcore.core.exact.names import HYPERVOLUME_ALGORITHMS
from hvcore.core.runtime.meter import IntractableError
from hvcore.replication.plugins.calculations import AGREEMENT, time_hypervolume
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.runs.general.fronts import Rung, mean_row, on_fronts
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import Row, Run

_SHORT_EFFORT = 1e6
_MOST_REPEATS = 7


def check_answer(run: Run, front: Floats, value: float, by_auto: Callable[[], float]) -> None:
    """A wrong answer is never timed."""
    if run.use != "auto" and not math.isclose(value, expected := by_auto(), rel_tol=AGREEMENT):
        raise ArithmeticError(f"{run.use} gave {value} for {len(front)} points, and auto {expected}")


def measure_volume(run: Run, front: Floats, time_limit: float) -> Measurement:
    """Time the run's algorithm and check its answer. The reference point is the worst values plus 1."""
    ref = front.max(axis=0) + 1.0
    if plugin := plugin_of(run.use):
        return time_hypervolume(plugin, run.options, front, ref, time_limit)

    def once() -> Measurement:
        return measure_hypervolume(front, ref, algorithm=run.use, time_limit=time_limit, **run.options)

    try:
        first = once()
    except IntractableError:
        return Measurement(math.nan, work=0, effort=0, seconds=time_limit, timed_out=True)
    if first.timed_out:
        return first
    # A single short call mostly measures cold caches.
    repeats = min(int(_SHORT_EFFORT // (first.effort + 1)), _MOST_REPEATS)
    best = min([first, *(once() for _ in range(repeats))], key=lambda measurement: measurement.seconds)
    check_answer(run, front, best.value, lambda: hypervolume(front, ref))
    return best


def _volume(run: Run, rung: Rung, *, time_limit: Positive) -> Iterator[Row]:
    found = measure_volume(run, rung.front(), time_limit)
    yield mean_row([found], {"hypervolume": found.value})


def _check_method(use: str, options: Settings) -> None:
    known = {name: kind for name, kind in options_of(HYPERVOLUME_ALGORITHMS[use]).items() if name != "threads"}
    check_options(use, known, options)


def _cost(run: Run) -> float:
    return 0.02 + 2.0 * float(run.arguments.get("budget") or run.arguments["time_limit"] / 100)


TIMING = on_fronts(
    _volume,
    cost=_cost,
    methods=HYPERVOLUME_ALGORITHMS,
    plugs=("hypervolume",),
    check_method=_check_method,
)
