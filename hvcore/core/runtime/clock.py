"""A clock that leaves out the compiling and loading of kernels."""

import threading
import time
from typing import Any

from numba.core import event

_COMPILER_LOCK = "numba:compiler_lock"


class _Compiling(threading.local):
    depth = 0  # a kernel's callees are compiled within it
    started = 0.0
    seconds = 0.0


_compiling = _Compiling()


class _Listener(event.Listener):
    """Times each thread's compiling and loading, for all of which numba holds its compiler's lock."""

    def on_start(self, _event: Any) -> None:
        if _compiling.depth == 0:
            _compiling.started = time.thread_time()
        _compiling.depth += 1

    def on_end(self, _event: Any) -> None:
        if _compiling.depth == 1:
            _compiling.seconds += time.thread_time() - _compiling.started
        _compiling.depth = max(_compiling.depth - 1, 0)


event.register(_COMPILER_LOCK, _Listener())


def running_seconds() -> float:
    """The calling thread's processor time. Only differences of its readings have a meaning."""
    return time.thread_time() - _compiling.seconds
