"""Letting a progress bar see how far a long calculation is. Kernels write to arrays, and the bar reads those."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar


class Gauge:
    """`share()` gives the part of the latest calculation that is done, or it is None if that cannot tell."""

    share: Callable[[], float] | None = None


_GAUGE: ContextVar[Gauge | None] = ContextVar("gauge", default=None)
#: The gauge that watches this thread's calculations, or None.
present_gauge = _GAUGE.get


@contextmanager
def watched(gauge: Gauge) -> Iterator[None]:
    """The calculations of this block, on this thread, report to the gauge."""
    token = _GAUGE.set(gauge)
    try:
        yield
    finally:
        _GAUGE.reset(token)
        gauge.share = None


def offer_share(share: Callable[[], float]) -> None:
    """A calculation that is about to start says how to tell its progress."""
    if gauge := present_gauge():
        gauge.share = share
