"""The share of uniform samples in the bounding box that some point dominates (section VI-B of the HypE paper)."""

import math

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.core.estimate.credit import make_hits
from hvcore.core.estimate.sampled import gather
from hvcore.core.estimate.sampler import BLOCK, aim, make_sampler
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.meter import Meter


@kernel
def _count_hits(points: Floats, refs: Floats, samples: int, stream: Words, counters: Ints) -> int:
    sampler = make_sampler(points, refs, stream)
    if not aim(sampler):
        return 0
    total = 0
    hits = make_hits(BLOCK, sampler.words)
    for start in range(0, samples, BLOCK):
        _, held = gather(sampler, hits, min(BLOCK, samples - start), len(points), counters)
        total += held
    return total


def share_of_hits(hits: int, samples: int) -> tuple[float, float]:
    """The share of hits and its standard error.

    The error counts one more hit and one more miss than were seen, so that a run of either is not called exact.
    """
    chance = (hits + 1) / (samples + 2)
    return hits / samples, math.sqrt(chance * (1 - chance) / samples)


def box(points: Floats, refs: Floats, samples: int, stream: Words, meter: Meter) -> tuple[float, float]:
    """The dominated share of the box by uniform samples, and its standard error."""
    return share_of_hits(_count_hits(points, refs, samples, stream, meter.counters), samples)
