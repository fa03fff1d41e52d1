"""Uniform samples in the box of equation (18) of the HypE paper, each given as the set of its dominators."""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints, Noise, Words
from hvcore.core.estimate.alias import AT_ONCE, AliasTables, fill_table, make_tables, narrow, noise_needed
from hvcore.core.estimate.cuts import Cuts, apply_cuts, lift_cuts, make_cuts
from hvcore.core.primitives.noise import NOISE_STEP, fill_noise, make_source
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import borrowing_kernel, inlined, kernel
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, pointer, wide
from hvcore.core.runtime.simd import bits, load, store

#: The most samples in one call of `draw`.
BLOCK = 512

_LANES = 16


class Sampler(NamedTuple):
    """What draws the dominators of samples. A set has `words` words, and bit i stands for row i of `points`."""

    points: Floats
    refs: Floats
    active: Bools  # the points that are in the box and have not been removed
    members: Ints  # the active points as a set, as `aim` last saw them
    lower: Floats
    upper: Floats
    words: int
    orders: Ints  # [objective, place]: the rows by ascending value
    cuts: Cuts  # for some objectives
    tables: AliasTables  # for the others
    columns: Floats  # [objective, row], where samples are compared with the points instead: infinity unless active
    source: Words
    noise: Noise
    work: Ints
    sample: Floats


@kernel
def make_sampler(points: Floats, refs: Floats, stream: Words) -> Sampler:
    """A sampler for the space below any of `refs`. Call `aim` before drawing."""
    size, objectives = points.shape
    upper = refs[0].copy()
    active = np.ones(size, np.bool_)
    for k in range(objectives):
        for i in range(len(refs)):
            upper[k] = max(upper[k], refs[i, k])
        for i in range(size):
            active[i] &= points[i, k] < upper[k]
    words = 2 * ((size + 127) // 128)
    tables = make_tables(size, objectives if len(refs) == 1 else 0)
    orders = np.empty((objectives, size), np.int64)
    for k in range(objectives):
        for place, row in enumerate(order_by(points, k)):
            orders[k, place] = row
    columns = np.full((objectives - len(tables.cuts), 64 * words), np.inf)
    cuts = make_cuts(points, orders, active & (len(columns) == 0), upper, words, BLOCK)
    noise = np.empty(max(AT_ONCE * BLOCK, objectives) + NOISE_STEP, np.uint32)
    work = np.empty(3 * tables.cuts.shape[1], np.int64)
    source = make_source(stream)
    lower = upper.copy()
    sample = np.empty(objectives)
    members = np.empty(words, np.int64)
    return Sampler(
        points, refs, active, members, lower, upper, words, orders, cuts, tables, columns, source, noise, work, sample
    )


@kernel
def aim(sampler: Sampler) -> bool:
    """Fit the box to the active points, and tell whether there are any. A point once removed must stay so."""
    points = sampler.points
    active = sampler.active
    cut = 0
    if not active.any():
        return False
    sampler.members[:] = 0
    for i in range(len(points)):
        sampler.members[i >> 6] |= wide(active[i]) << (i & 63)
    for k in range(points.shape[1]):
        place = 0
        while not active[sampler.orders[k, place]]:
            place += 1
        lower = points[sampler.orders[k, place], k]
        sampler.lower[k] = lower
        if len(sampler.columns):
            for i in range(len(points)):
                sampler.columns[k, i] = points[i, k] if active[i] else np.inf
        elif cut < len(sampler.cuts.objectives) and sampler.cuts.objectives[cut] == k:
            lift_cuts(sampler.cuts, cut, place)
            cut += 1
        else:
            order = sampler.orders[k]
            upper = sampler.upper[k]
            fill_table(sampler.tables, k - cut, points[:, k], order, active, lower, upper, sampler.work)
    return True


@inlined
def find_dominators(
    columns: Pointer[float], shape: tuple[int, ...], size: int, sample: Pointer[float], out: Pointer[int]
) -> None:
    """Add to an empty set the rows that weakly dominate a sample. `columns` has that shape, as [objective, row]."""
    objectives, stride = shape
    for start in range(0, size, _LANES):
        covering = load(columns, start, _LANES) <= sample[0]
        for k in range(1, objectives):
            covering &= load(columns, k * stride + start, _LANES) <= sample[k]
        out[start >> 6] |= bits(covering) << (start & 63)


@borrowing_kernel
def _draw_by_comparison(sampler: Sampler, count: int, out: Pointer[int]) -> None:
    lower = sampler.lower
    upper = sampler.upper
    refs = sampler.refs
    sample = sampler.sample
    columns = pointer(sampler.columns)
    shape = sampler.columns.shape
    for i in range(count * sampler.words):
        out[i] = 0
    for i in range(count):
        fill_noise(sampler.source, sampler.noise, len(sample))
        for k in range(len(sample)):
            sample[k] = lower[k] + (sampler.noise[k] + 0.5) * 2.0**-32 * (upper[k] - lower[k])
        for ref in range(len(refs)):
            below = True
            for k in range(len(sample)):
                below &= sample[k] <= refs[ref, k]
            if below:
                find_dominators(columns, shape, len(sampler.points), pointer(sample), advance(out, i * sampler.words))
                break


@borrowing_kernel
def draw(sampler: Sampler, count: int, out: Pointer[int], counters: Pointer[int]) -> None:
    """Write the dominators of `count` samples, at most a `BLOCK`. A sample below no reference point has none.

    They are independent as a whole, but their order is not random.
    """
    size, objectives = sampler.points.shape
    if len(sampler.columns):
        _draw_by_comparison(sampler, count, out)
        spend(counters, count * objectives * (8 + size // 4 + len(sampler.refs)))
        return
    draws = objectives - len(sampler.cuts.objectives)
    for first in range(0, draws, AT_ONCE):
        some = min(AT_ONCE, draws - first)
        fill_noise(sampler.source, sampler.noise, noise_needed(some, count))
        narrow(sampler.tables, first, some, sampler.noise, count, out)
    if not draws:
        for word in range(0, sampler.words, 2):
            everyone = load(pointer(sampler.members), word, 2)
            for i in range(count):
                store(out, i * sampler.words + word, everyone)
    steps = count * draws
    if draws < objectives:
        steps += count + apply_cuts(sampler.cuts, sampler.source, count, out)
    spend(counters, steps * sampler.words)
