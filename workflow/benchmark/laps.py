"""Timing calls against each other. Each runs in a child process, because no peer can be interrupted."""

import math
import multiprocessing
import time
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

#: A contestant is stopped once it has taken this many times as long as the best so far.
CUT_OFF = 4.0

_GRACE = 0.05
_LEAST_SAMPLE = 0.03


class Lap(NamedTuple):
    """One contestant's best time, and its answer. If that is None the time is a lower bound."""

    seconds: float
    answer: Any


def lap(call: Callable[[], Any], limit: float) -> Lap:
    """The fastest of as many calls as fit in a few hundredths of a second, unless the first exceeds `limit`."""
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)

    def repeat() -> None:
        best = math.inf
        end = time.perf_counter() + _LEAST_SAMPLE
        while best == math.inf or time.perf_counter() < end:
            start = time.perf_counter()
            answer = call()
            best = min(best, time.perf_counter() - start)
        sender.send(Lap(best, answer))

    child = context.Process(target=repeat)
    child.start()
    sender.close()
    try:
        return receiver.recv() if receiver.poll(limit + _GRACE + _LEAST_SAMPLE) else Lap(limit, None)
    except EOFError:
        raise RuntimeError("a contestant ended without an answer") from None
    finally:
        child.kill()
        child.join()
        receiver.close()


def heat(calls: Mapping[str, Callable[[], Any]], limit: float) -> dict[str, Lap]:
    """A lap of each call, fastest first. Putting the likely winner first in `calls` saves time."""
    laps = {}
    for name, call in calls.items():
        laps[name] = lap(call, limit)
        if laps[name].answer is not None:
            limit = min(limit, CUT_OFF * laps[name].seconds)
    return dict(sorted(laps.items(), key=lambda item: (item[1].answer is None, item[1].seconds)))
