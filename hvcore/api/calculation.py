"""What the exact calculations share: choosing an algorithm by name, running it and timing it."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

from hvcore.api.boxes import checked_volume
from hvcore.base.arrays import Floats
from hvcore.base.names import NameTable
from hvcore.base.options import Count, Positive, check_options, check_value, options_of
from hvcore.core.exact.forecast import refuse_if_hopeless
from hvcore.core.primitives.box import Boxed
from hvcore.core.runtime.clock import running_seconds
from hvcore.core.runtime.meter import Meter, TimeLimitExceeded
from hvcore.core.runtime.progress import present_gauge
from hvcore.core.runtime.templates import kernel_of

#: A function of points inside a box, its corner, counters and a team, as `auto_volume` is.
Method: TypeAlias = Callable[..., Any]
#: The way from plain arrays into the box, through a method, and back to the caller's rows and units.
Driver: TypeAlias = Callable[..., Any]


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


def _steered(name: str, method: Callable[..., Any], time_limit: float | None, options: dict[str, Any]) -> Method:
    """An algorithm of a name table under a meter. A paper's, with no time limit, is refused if it proves hopeless."""
    limited = Meter(time_limit)  # one limit for all the parts of a reference set

    def calculate(points: Floats, ref: Floats, *_: object) -> Any:
        def run(points: Floats, meter: Meter) -> Any:
            return method(points, ref, meter, **options)

        if name == "auto" or time_limit is not None:
            return run(points, limited)
        return run(points, Meter(when_long=lambda: refuse_if_hopeless(name, run, points)))

    return calculate


class Calculation:
    """One driver, written once as `around(method)`, for every algorithm of a name table.

    Around `auto` it is compiled whole, and `hvcore.compiled` calls that too. Python interprets it where Python must
    steer the method: for a paper's algorithm, threads, a time limit or a progress bar.
    """

    def __init__(self, algorithms: NameTable, around: Callable[[Method], Driver], auto: Method) -> None:
        self._algorithms = algorithms
        self._around = around
        self.compiled = kernel_of(around.__module__, around.__name__, around(auto))

    def driver(self, algorithm: str, threads: int, time_limit: float | None, options: dict[str, Any]) -> Driver:
        """The driver for these choices, which it checks."""
        if algorithm == "auto" and not options and is_unsteered(threads, time_limit):
            return self.compiled
        method = chosen_method(self._algorithms, algorithm, threads, time_limit, options)
        return self._around(_steered(algorithm, method, time_limit, options))


def is_unsteered(threads: int, time_limit: float | None) -> bool:
    """Whether a call needs nothing of Python while it runs."""
    return type(threads) is int and threads == 1 and time_limit is None and present_gauge() is None


def measure(method: Callable[[Floats, Floats, Meter], float], box: Boxed, time_limit: float | None) -> Measurement:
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
    return Measurement(checked_volume(value, box.exponent), meter.work, meter.effort, seconds, timed_out=False)
