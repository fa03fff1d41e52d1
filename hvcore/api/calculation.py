"""What the exact calculations share: choosing an algorithm by name, running it and timing it."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from hvcore.api.boxes import Units
from hvcore.base.arrays import Floats
from hvcore.base.names import NameTable
from hvcore.base.options import Count, Positive, check_options, check_value, options_of
from hvcore.core.exact.forecast import refuse_if_hopeless
from hvcore.core.primitives.box import Boxed
from hvcore.core.runtime.clock import running_seconds
from hvcore.core.runtime.meter import Meter, TimeLimitExceeded


class Measurement(NamedTuple):
    """One timed calculation. `work` and `effort` depend on the input alone, unless it timed out."""

    value: float  #: NaN if it timed out
    work: int  #: the steps that the algorithm's paper counts
    effort: int  #: a rough count of elementary operations, comparable between algorithms
    seconds: float  #: processor time of the calling thread, without input checks or compilation
    timed_out: bool


def chosen_method(
    table: NameTable, algorithm: str, threads: int, time_limit: float | None, options: dict[str, Any]
) -> Callable[..., Any]:
    """The named method, after checking its `options` and adding `threads` to them if it has any use for that."""
    method = table[algorithm]
    if options:
        check_options(algorithm, options_of(method), options)
    if time_limit is not None:
        check_value("time_limit", time_limit, Positive)
    if type(threads) is not int or threads != 1:
        check_value("threads", threads, Count)
        if "threads" in options_of(method):
            options["threads"] = threads
    return method


def calculate(
    name: str, method: Callable[..., Any], box: Boxed, time_limit: float | None, options: dict[str, Any]
) -> Any:
    """Run a method. A paper's algorithm with no time limit is refused if it proves hopeless."""
    if name == "auto" or time_limit is not None:
        return method(box.points, box.ref, Meter(time_limit), **options)

    def run(points: Floats, meter: Meter) -> Any:
        return method(points, box.ref, meter, **options)

    return run(box.points, Meter(when_long=lambda: refuse_if_hopeless(name, run, box.points)))


def measure(
    method: Callable[[Floats, Floats, Meter], float], box: Boxed, units: Units, time_limit: float | None
) -> Measurement:
    """Time a method on this thread. A time-out is reported, not raised."""
    if not len(box.points):
        return Measurement(value=0.0, work=0, effort=0, seconds=0.0, timed_out=False)
    method(box.points[:1], box.ref, Meter())  # compiles or loads the kernel
    meter = Meter(time_limit)
    start = running_seconds()
    try:
        value = method(box.points, box.ref, meter)
    except TimeLimitExceeded:
        return Measurement(math.nan, meter.work, meter.effort, running_seconds() - start, timed_out=True)
    seconds = running_seconds() - start
    return Measurement(units.volume(value), meter.work, meter.effort, seconds, timed_out=False)
