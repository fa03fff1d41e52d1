"""The processor time of a user's code, which may start threads and programs.

A built-in method's seconds are processor time too, so that one column holds one measure. Waiting does not count.
"""

import resource
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

import psutil

from hvcore.core.runtime.clock import running_seconds


def _of_children() -> float:
    """The processor time of the programs that this process started, whether they have ended or still run."""
    running = 0.0
    for child in psutil.Process().children(recursive=True):
        with suppress(psutil.NoSuchProcess):
            times = child.cpu_times()
            running += times.user + times.system + times.children_user + times.children_system
    ended = resource.getrusage(resource.RUSAGE_CHILDREN)
    return running + ended.ru_utime + ended.ru_stime


def _compiling() -> float:
    """This thread's processor time in numba's compiler, to a microsecond."""
    return time.thread_time() - running_seconds()


class Stopwatch:
    """The processor time of the blocks that it runs in, over all threads and child programs, less numba's compiler.

    For code that works `alone` it looks at the calling thread only, as finding the children takes milliseconds.
    """

    def __init__(self, *, alone: bool = False) -> None:
        self._clock = time.thread_time if alone else time.process_time
        self._of_children: Callable[[], float] = (lambda: 0.0) if alone else _of_children
        self._children_before = self._of_children()
        self._own = 0.0

    @contextmanager
    def running(self) -> Iterator[None]:
        """Count the time of this block."""
        compiling = _compiling()
        start = self._clock()
        yield
        self._own += self._clock() - start - (_compiling() - compiling)

    @property
    def seconds(self) -> float:
        """The total so far."""
        return max(self._own, 0.0) + max(self._of_children() - self._children_before, 0.0)
