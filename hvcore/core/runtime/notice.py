"""Telling someone at a terminal why a first call is slow."""

import sys
import time
from typing import Any

from numba.core import event

_PATIENCE = 2.0  # seconds
_NOTICE = "hvcore: compiling its kernels, which are then kept on disk. `hvcore compile` does all of them in advance."


class _Notice(event.Listener):
    """numba reports each function that it compiles, callees too, and none that it loads from the cache."""

    def __init__(self) -> None:
        self.depth = 0
        self.latest = 0.0
        self.seconds = 0.0  # of all kernels together, since one call may need several
        self.given = False

    def _count(self, compilation: Any, step: int) -> None:
        module = compilation.data["dispatcher"].py_func.__module__ or ""
        if not module.startswith("hvcore."):
            return
        now = time.monotonic()
        if self.depth:
            self.seconds += now - self.latest
        self.latest = now
        self.depth += step
        if self.seconds > _PATIENCE and not self.given:
            self.given = True
            if sys.stderr is not None and sys.stderr.isatty():
                print(_NOTICE, file=sys.stderr, flush=True)

    def on_start(self, compilation: Any) -> None:
        self._count(compilation, 1)

    def on_end(self, compilation: Any) -> None:
        self._count(compilation, -1)


NOTICE = _Notice()
