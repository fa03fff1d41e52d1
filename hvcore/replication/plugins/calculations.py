"""A user's hypervolume, least contributor or subset scheme: checked first, and then timed.

Such code counts no work, and may start threads or programs, so its processor time includes theirs. Its limit goes
by the clock, which also ends code that only waits.
"""

import math
import signal
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from numbers import Integral, Real
from typing import Any

import numpy as np

from hvcore.api.calculation import Measurement
from hvcore.api.contributions import contributions
from hvcore.api.subsets import Selection
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.core.runtime.meter import EFFORT_PER_SECOND
from hvcore.replication.plugins.loading import check_call, load, seed_globals
from hvcore.replication.plugins.roles import Plugin
from hvcore.replication.plugins.stopwatch import Stopwatch

#: The relative difference from `auto` that an exact answer may have.
AGREEMENT = 1e-8

_ARGUMENTS = {"subset": ["points", "ref", "k", "rng"]}
# Subtracting two hypervolumes, as most methods do, leaves an error of about this share of the whole.
_CANCELLATION = 1e-13
_SHORT_SECONDS = 1e-3
_MOST_REPEATS = 5


class _Alarm(BaseException):
    """Not an `Exception`, so that the user's own handlers let it pass."""


def check_calculation(plugin: Plugin, options: Mapping[str, Any]) -> None:
    """Raise for a target or an option that a run would fail on."""
    check_call(plugin.target, _ARGUMENTS.get(plugin.role, ["points", "ref"]), options)


@contextmanager
def _limited(seconds: float) -> Iterator[None]:
    def ring(*_: Any) -> None:
        raise _Alarm

    before = signal.signal(signal.SIGALRM, ring)
    try:
        signal.setitimer(signal.ITIMER_REAL, min(seconds, 1e8))
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)


def _checked_then_timed(
    prepare: Callable[[], Callable[[], Any]], check: Callable[[Any], float], time_limit: float
) -> tuple[Any, Measurement]:
    """`check` raises, or gives the value to record. The first call is not timed, as it may compile or import."""

    def once() -> tuple[Any, float]:
        call = prepare()
        watch = Stopwatch()
        with _limited(time_limit), watch.running():
            answer = call()
        return answer, watch.seconds

    try:
        answer, _ = once()
        check(answer)
        answer, seconds = once()
        if seconds < _SHORT_SECONDS:
            repeats = [once() for _ in range(_MOST_REPEATS)]
            seconds = min(seconds, *(again for _, again in repeats))
    except _Alarm:
        return None, Measurement(math.nan, 0, 0, time_limit, timed_out=True)
    return answer, Measurement(check(answer), 0, int(seconds * EFFORT_PER_SECOND), seconds, timed_out=False)


def _on_copies(
    plugin: Plugin, options: Mapping[str, Any], points: Floats, ref: Floats, seed: int = 0, k: int | None = None
) -> Callable[[], Callable[[], Any]]:
    function = load(plugin.target)

    def prepare() -> Callable[[], Any]:
        seed_globals(seed)
        arguments: list[Any] = [points.copy(), ref.copy()]
        if k is not None:
            arguments += [k, np.random.default_rng(seed)]
        return lambda: function(*arguments, **options)

    return prepare


def time_hypervolume(
    plugin: Plugin, options: Mapping[str, Any], points: Floats, ref: Floats, time_limit: float
) -> Measurement:
    """Time a function that returns the volume."""

    def check(answer: Any) -> float:
        expected = hypervolume(points, ref)
        if not isinstance(answer, Real) or not math.isclose(answer, expected, rel_tol=AGREEMENT):
            raise ArithmeticError(f"{plugin.target} gave {answer!r} for {len(points)} points, and auto {expected}")
        return float(answer)

    _, measured = _checked_then_timed(_on_copies(plugin, options, points, ref), check, time_limit)
    return measured


def time_least_contributor(
    plugin: Plugin, options: Mapping[str, Any], points: Floats, ref: Floats, time_limit: float
) -> Measurement:
    """Time a function that returns a row's index. Any row of the least contribution, within rounding, is right."""

    def check(answer: Any) -> float:
        if not isinstance(answer, Integral) or not 0 <= int(answer) < len(points):
            raise ValueError(f"{plugin.target} must return an index below {len(points)}, not {answer!r}")
        exact = contributions(points, ref)
        chosen = exact[int(answer)]
        least = exact.min()
        if chosen > least * (1 + AGREEMENT) + _CANCELLATION * hypervolume(points, ref):
            raise ArithmeticError(
                f"{plugin.target} chose row {answer} of {len(points)}, which contributes {chosen}, "
                f"but row {exact.argmin()} contributes {least}"
            )
        return float(chosen)

    _, measured = _checked_then_timed(_on_copies(plugin, options, points, ref), check, time_limit)
    return measured


def time_subset(
    plugin: Plugin, options: Mapping[str, Any], points: Floats, ref: Floats, k: int, seed: int, time_limit: float
) -> Selection:
    """Time a function that returns the indices of `k` rows."""

    def check(answer: Any) -> float:
        kept = np.asarray(answer)
        valid = kept.shape == (k,) and kept.dtype.kind in "iu" and kept.min() >= 0 and kept.max() < len(points)
        if not valid or len(np.unique(kept)) < k:
            raise ValueError(f"{plugin.target} must return {k} different indices below {len(points)}, not {answer!r}")
        return hypervolume(points[np.sort(kept)], ref)

    kept, measured = _checked_then_timed(_on_copies(plugin, options, points, ref, seed, k), check, time_limit)
    return Selection(np.empty(0, np.int64) if kept is None else np.sort(kept), *measured, [])
