"""Work counts, time limits and Ctrl-C for kernels.

A kernel reports its *effort*, in units of roughly one comparison, to an array of counters.
Every few milliseconds' worth it calls back into Python, where signals are handled and the
clock is read. Its *work* is whatever step the algorithm's paper counts. Both depend on the
input alone.
"""

import math
from collections.abc import Callable
from concurrent.futures import CancelledError

import numpy as np

from hvcore.base.arrays import Ints
from hvcore.core.runtime.callback import call_python
from hvcore.core.runtime.clock import running_seconds
from hvcore.core.runtime.jit import inlined, portable
from hvcore.core.runtime.native import Pointer

WORK, _EFFORT, _NEXT_POLL, _CALLBACK = range(4)
_POLL_INTERVAL = 1 << 23
_FRESH = np.array((0, 0, _POLL_INTERVAL, 0), dtype=np.int64)

#: The kernels count effort so that this much takes about a second.
EFFORT_PER_SECOND = 2e9
_LONG_POLLS = 128


class TimeLimitExceeded(TimeoutError):
    """A calculation used up the processor time that `time_limit` allowed it."""


class IntractableError(ValueError):
    """The method chosen could not finish this input in any reasonable time or memory."""


class _Watch:
    """The Python side of a poll. It is apart from `Meter` so that they form no cycle."""

    __slots__ = ("cancelled", "deadline", "polls", "time_limit", "when_long")

    def __init__(self, time_limit: float | None, when_long: Callable[[], None] | None) -> None:
        self.cancelled = False
        self.polls = 0
        self.when_long = when_long
        self.time_limit = time_limit
        self.deadline = math.inf

    def __call__(self) -> None:
        if self.cancelled:
            raise CancelledError
        if running_seconds() > self.deadline:
            raise TimeLimitExceeded(f"stopped at the time limit of {self.time_limit:g} s")
        self.polls += 1
        if self.polls == _LONG_POLLS and self.when_long is not None:
            self.when_long()


class Meter:
    """The counters of one calculation on one thread. `when_long` is called once, after about half a second."""

    __slots__ = ("_watch", "counters")

    def __init__(self, time_limit: float | None = None, when_long: Callable[[], None] | None = None) -> None:
        self._watch = _Watch(time_limit, when_long)
        self.counters = _FRESH.copy()
        self.counters[_CALLBACK] = id(self._watch)
        if time_limit is not None:
            self.start_clock()

    def start_clock(self) -> None:
        """Count the time limit from now, in the calling thread's processor time without compilation."""
        if self._watch.time_limit is not None:
            self._watch.deadline = running_seconds() + self._watch.time_limit

    @property
    def work(self) -> int:
        """The steps that the algorithm has counted."""
        return int(self.counters[WORK])

    @property
    def effort(self) -> int:
        """The elementary operations reported so far."""
        return int(self.counters[_EFFORT])

    @property
    def time_limit(self) -> float | None:
        """The processor seconds allowed."""
        return self._watch.time_limit

    def cancel(self) -> None:
        """From another thread, make the kernel raise at its next poll."""
        self._watch.cancelled = True

    def absorb(self, other: "Meter") -> None:
        """Add the counts of a helper thread."""
        self.counters[:_NEXT_POLL] += other.counters[:_NEXT_POLL]


def _let_signals_in() -> None:
    """Python runs its pending signal handlers on entering any function."""


#: The callbacks of `new_counters`: one that lets Ctrl-C stop a kernel, and none at all.
INTERRUPTIBLE = id(_let_signals_in)
UNPOLLED = 0


@portable
def new_counters(callback: int) -> Ints:
    """Counters without a `Meter`, which would take much of a short call's time to make."""
    counters = np.zeros(_CALLBACK + 1, np.int64)
    counters[_NEXT_POLL] = _POLL_INTERVAL if callback else 1 << 62
    counters[_CALLBACK] = callback
    return counters


@portable
def report(counters: Ints, work: int, effort: int) -> None:
    """Add the counts of a kernel that is too brief to need polls."""
    counters[WORK] += work
    counters[_EFFORT] += effort


@inlined
def spend(counters: Pointer[int], effort: int) -> None:
    """Report effort, and let Python stop the kernel if a poll is due."""
    counters[_EFFORT] += effort
    if counters[_EFFORT] >= counters[_NEXT_POLL]:
        counters[_NEXT_POLL] = counters[_EFFORT] + _POLL_INTERVAL
        call_python(counters[_CALLBACK])
