"""Paper 2's greedy reduction, which takes the hypervolume of the front without each point in turn.

When its budget is used up it takes a shortcut: all the rest are removed by the latest contributions.

Departure: a difference of two hypervolumes cannot tell close contributions apart. Where the least are that
close, IHSO decides among them, so that ties fall as they do for the other variants.
"""

import itertools

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.contribution import ihso
from hvcore.core.exact.hso import hso_mww
from hvcore.core.primitives.ties import TIE
from hvcore.core.subset.choice import Choice

_ROUNDING = 1e-11


def all_but_least(present: Ints, values: Floats, k: int) -> Ints:
    """The k of `present` with the greatest `values`."""
    return np.sort(present[np.argsort(values, kind="stable")[len(present) - k :]])


def _least(choice: Choice, front: Floats, lost: Floats, volume: float) -> int:
    close = np.flatnonzero(~(lost > lost.min() * (1 + TIE) + _ROUNDING * volume))
    if len(close) == 1:
        return int(close[0])
    exact = ihso.contributions_of(close, front, choice.ref, choice.meter)
    return int(close[np.argmax(exact <= exact.min() * (1 + TIE))])


def reduce_naively(choice: Choice, rounds: int | None, seconds: float | None) -> Ints:
    """Greedy reduction by whole hypervolumes. The trace has the shortcut's subset after each round."""
    present = np.arange(len(choice.points))
    for done in itertools.count(1):
        front = choice.points[present]
        volume = hso_mww(front, choice.ref, choice.meter)
        lost = np.array([volume - hso_mww(np.delete(front, i, 0), choice.ref, choice.meter) for i in range(len(front))])
        least = _least(choice, front, lost, volume)
        present = np.delete(present, least)
        kept = all_but_least(present, np.delete(lost, least), choice.k)
        choice.record(done, kept)
        if len(present) == choice.k or done == rounds or (seconds and choice.seconds >= seconds):
            break
    return kept
