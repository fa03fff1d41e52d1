"""Who dominates a weight's samples: equation (5) and Algorithm 4 of the weighted hypervolume paper."""

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints, Words
from hvcore.core.estimate.credit import credit, keep_hits, make_hits
from hvcore.core.estimate.sampler import find_dominators
from hvcore.core.estimate.slicing import share_weights
from hvcore.core.runtime.jit import borrowing_kernel, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import advance, pointer
from hvcore.core.weights.sampling import Tables, draw_samples

_BLOCK = 2048


@subroutine
def _as_columns(points: Floats) -> Floats:
    """The points as columns, padded to an even number of words with NaN, which dominates nothing."""
    columns = np.full((points.shape[1], 128 * ((len(points) + 127) // 128)), np.nan)
    for i in range(len(points)):
        for k in range(points.shape[1]):
            columns[k, i] = points[i, k]
    return columns


@borrowing_kernel
def _fill_sets(columns: Floats, size: int, samples: Floats, refs: Floats, sets: Ints, counters: Ints) -> None:
    """Each sample's dominators as bits, or none if it is below no reference point."""
    count, objectives = samples.shape
    words = sets.shape[1]
    out = pointer(sets)
    for i in range(count * words):
        out[i] = 0
    for i in range(count):
        for ref in range(len(refs)):
            below = True
            for k in range(objectives):
                below &= samples[i, k] <= refs[ref, k]
            if below:
                sample = advance(pointer(samples), i * objectives)
                find_dominators(pointer(columns), columns.shape, size, sample, advance(out, i * words))
                break
    spend(pointer(counters), count * objectives * (16 + size // 4 + len(refs)))


@kernel
def are_dominated(points: Floats, refs: Floats, samples: Floats, counters: Ints) -> Bools:
    """Whether each sample lies between some point and some reference point."""
    columns = _as_columns(points)
    dominated = np.zeros(len(samples), np.bool_)
    sets = np.empty((min(len(samples), 64), columns.shape[1] // 64), np.int64)
    for start in range(0, len(samples), 64):
        block = samples[start : start + 64]
        _fill_sets(columns, len(points), block, refs, sets, counters)
        for i in range(len(block)):
            for word in range(sets.shape[1]):
                dominated[start + i] |= sets[i, word] != 0
    return dominated


@kernel
def weighted_fitness(
    points: Floats, refs: Floats, k: int, tables: Tables, samples: int, stream: Words, counters: Ints
) -> Floats:
    """HypE's I_h^k under a weight, from fresh samples, times their number."""
    columns = _as_columns(points)
    weights = share_weights(len(points), k)
    sums = np.zeros(len(points))
    hits = make_hits(_BLOCK, columns.shape[1] // 64)
    block = np.empty((_BLOCK, points.shape[1]))
    for start in range(0, samples, _BLOCK):
        count = min(_BLOCK, samples - start)
        draw_samples(tables, block[:count], stream)
        _fill_sets(columns, len(points), block[:count], refs, hits.sets, counters)
        credit(hits, keep_hits(hits, 0, count, k), weights, sums)
    return sums
