"""The processor time that a thread has spent on anything but compiling and loading kernels."""

import threading
import time
from typing import Any

from numba.core import event


class _Compiling(threading.local):
    depth = 0  # a kernel's callees are compiled within it
    started = 0.0
    seconds = 0.0


_compiling = _Compiling()


class _Listener(event.Listener):
    """numba holds its compiler's lock for all of that work."""

    def on_start(self, _event: Any) -> None:
        if _compiling.depth == 0:
            _compiling.started = time.thread_time()
        _compiling.depth += 1

    def on_end(self, _event: Any) -> None:
        if _compiling.depth == 1:
            _compiling.seconds += time.thread_time() - _compiling.started
        _compiling.depth = max(_compiling.depth - 1, 0)


event.register("numba:compiler_lock", _Listener())


def running_seconds() -> float:
    """A clock for the calling thread. Only differences of its readings have a meaning."""
    return time.thread_time() - _compiling.seconds
