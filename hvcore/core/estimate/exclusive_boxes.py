"""Estimates of contributions, each from samples in a tight box around it (Bader, Deb and Zitzler's SHV).

A batch of samples lies on a lattice of 2^15 steps a side, in 16-bit lanes. The lattice is shifted
at random for each batch, so every sample is exactly uniform.
"""

import math
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Noise, Shorts, Words
from hvcore.core.primitives.noise import NOISE_STEP, fill_noise, make_source
from hvcore.core.primitives.random import uniform
from hvcore.core.runtime.jit import borrowing_kernel, inlined, kernel
from hvcore.core.runtime.meter import WORK, spend
from hvcore.core.runtime.native import Pointer, advance, count_bits, keep_alive, lowest_bit, pointer, wide
from hvcore.core.runtime.simd import (
    Vector,
    as_int16,
    bits,
    lane_numbers,
    least_lane,
    load,
    maximum,
    minimum,
    splat,
    store,
    where,
)

BATCH = 100

_LANES = 128  # a batch, as a power of two
_HALF = 64
_GROUP = 16  # points
_COARSE = 8  # bits dropped from a step, so that a sum of steps fits a lane
_SAMPLES_PER_POINT = 5  # trying that many samples costs as much as trying a point
_LAST = (1 << 15) - 1

# In place of a wall.
_NOWHERE_WORSE = -1
_NO_WALL = -2

# The columns of the lattice.
_DENSITY = 0  # steps for a unit of length
_SHIFT = 1


class Boxes(NamedTuple):
    """A front, and what its estimates need."""

    points: Floats
    ref: Floats
    walls: Ints  # [p, q]: the objective in which q is worse than p, if there is just one
    sides: Floats  # [p, objective]
    source: Words
    noise: Noise
    samples: Shorts  # a view of it, as [objective, lane]
    columns: Floats  # [objective, place]: the points still present
    lattice: Floats  # [objective, column]: that of the current batch
    steps: Shorts  # [objective, place in a group]: those points as steps of the lattice


@kernel
def make_boxes(points: Floats, ref: Floats, stream: Words) -> Boxes:
    """Compare all pairs of the points."""
    size, objectives = points.shape
    walls = np.empty((size, size), np.int64)
    for p in range(size):
        for q in range(size):
            worse = 0
            wall = 0
            for k in range(objectives):  # branch-free
                worse += points[q, k] > points[p, k]
                wall += k * (points[q, k] > points[p, k])
            if worse > 1 or p == q:
                wall = _NO_WALL
            elif worse == 0:
                wall = _NOWHERE_WORSE
            walls[p, q] = wall
    noise = np.empty(objectives * _LANES // 2 + NOISE_STEP, np.uint32)
    stride = (size + _GROUP - 1) // _GROUP * _GROUP
    columns = np.zeros((objectives, stride))
    lattice = np.empty((objectives, 2))
    steps = np.empty((objectives, _GROUP), np.int16)
    sides = np.empty_like(points)
    source = make_source(stream)
    return Boxes(points, ref, walls, sides, source, noise, noise.view(np.int16), columns, lattice, steps)


@borrowing_kernel
def _fit_box(boxes: Boxes, p: int, rows: Ints, units: Floats) -> float:
    """Set the sides of a point's box, and return its volume in `units`."""
    points = boxes.points
    volume = 1.0
    for k in range(len(units)):
        boxes.sides[p, k] = boxes.ref[k] - points[p, k]
    for q in rows:
        k = boxes.walls[p, q]
        if k == _NOWHERE_WORSE:
            return 0.0
        if k >= 0:  # a wall
            boxes.sides[p, k] = min(boxes.sides[p, k], points[q, k] - points[p, k])
    for k in range(len(units)):
        volume *= boxes.sides[p, k] / units[k] if boxes.sides[p, k] > 0.0 else 0.0
    return volume


@inlined
def _fit_steps(boxes: Boxes, place: int, start: int) -> tuple[int, Vector]:
    """For each point of a group and each objective, find the last step of the lattice that it leaves uncovered.

    Returns the bits of the points that reach into the box, and for each a key: lower if it is likely to cover
    more, and with its lane as the remainder.
    """
    objectives, stride = boxes.columns.shape
    steps = pointer(boxes.steps)
    lattice = pointer(boxes.lattice)
    farthest = splat(np.int16(0), _GROUP)
    total = splat(np.int16(0), _GROUP)
    for k in range(objectives):
        column = advance(pointer(boxes.columns), k * stride)
        reach = (load(column, start, _GROUP) - column[place]) * lattice[2 * k + _DENSITY] + lattice[2 * k + _SHIFT]
        passed = as_int16(minimum(maximum(reach, splat(0.5, _GROUP)), splat(_LAST + 1.0, _GROUP)))
        store(steps, k * _GROUP, passed - 1)
        farthest = maximum(farthest, passed - 1)
        total += passed >> _COARSE
    keys = minimum(total, splat(np.int16(_LAST // _GROUP - 1), _GROUP)) * _GROUP + lane_numbers(total)
    return bits(farthest < _LAST), keys


@inlined
def _covered_by(steps: Pointer[int], samples: Pointer[int], objectives: int) -> tuple[int, int]:
    """The bits of the samples that one point covers, in two words."""
    low, high = splat(np.int16(-1), _HALF), splat(np.int16(-1), _HALF)
    for k in range(objectives):
        step = splat(steps[k * _GROUP], _HALF)
        low &= step - load(samples, k * _LANES, _HALF)
        high &= step - load(samples, k * _LANES + _HALF, _HALF)
    return bits(low < 0), bits(high < 0)


@inlined
def _still_free(free: int, points: int, steps: Pointer[int], samples: Pointer[int], objectives: int) -> int:
    """Which of 64 samples are `free` and covered by none of a group's `points`. Both are sets of bits."""
    untried = free
    while untried:  # two at a time, which share the loads
        first = lowest_bit(untried)
        untried &= untried - 1
        second = lowest_bit(untried) if untried else first
        untried &= untried - 1
        one = splat(np.int16(-1), _GROUP)
        other = splat(np.int16(-1), _GROUP)
        for k in range(objectives):
            row = load(steps, k * _GROUP, _GROUP)
            one &= row - samples[k * _LANES + first]
            other &= row - samples[k * _LANES + second]
        free &= ~(wide(bits(one < 0) & points != 0) << first | wide(bits(other < 0) & points != 0) << second)
    return free


@borrowing_kernel
def _count_hits(boxes: Boxes, place: int, count: int, sides: Pointer[float], stream: Words) -> tuple[int, int]:
    """How many of a batch of samples in a box no other of the `count` points dominates, and how many were tried."""
    objectives = len(boxes.columns)
    fill_noise(boxes.source, boxes.noise, objectives * _LANES // 2)
    samples = pointer(boxes.samples)
    steps = pointer(boxes.steps)
    for k in range(objectives):
        store(samples, k * _LANES, load(samples, k * _LANES, _LANES) & _LAST)
        boxes.lattice[k, _DENSITY] = (_LAST + 1) / sides[k]
        boxes.lattice[k, _SHIFT] = uniform(stream)
    low = -1
    high = (1 << BATCH - _HALF) - 1
    tried = 0
    for start in range(0, count, _GROUP):
        points, keys = _fit_steps(boxes, place, start)
        points &= (1 << min(count - start, _GROUP)) - 1
        if start <= place < start + _GROUP:
            points &= ~(1 << place - start)
        tried += count_bits(points)
        # A point is tried on all samples at once while that covers many, and then a sample on all points at once.
        free = covered = count_bits(low) + count_bits(high)
        while points and min(free, covered) > _SAMPLES_PER_POINT:
            point = least_lane(keys) % _GROUP
            keys = where(lane_numbers(keys) == point, splat(np.int16(_LAST), _GROUP), keys)
            if points >> point & 1:
                first, second = _covered_by(advance(steps, point), samples, objectives)
                covered = count_bits(low & first) + count_bits(high & second)
                low &= ~first
                high &= ~second
                free -= covered
                points ^= 1 << point
        if points:
            low = _still_free(low, points, steps, samples, objectives)
            high = _still_free(high, points, steps, advance(samples, _HALF), objectives)
        if not low | high:
            break
    return count_bits(low) + count_bits(high), tried


@inlined
def _first_greatest(values: Floats) -> int:
    best = 0
    greatest = values[0]
    for i in range(1, len(values)):
        if values[i] > greatest:
            best = i
            greatest = values[i]
    return best


@kernel
def estimate_contributions(boxes: Boxes, rows: Ints, batches: int, stream: Words, counters: Ints) -> Floats:
    """The contributions among `rows`, as shares of their bounding box. The work is the samples drawn.

    After one batch each, a batch goes to the point whose estimate it is expected to improve most.
    """
    points = boxes.points
    units = np.zeros(len(boxes.ref))
    for i, p in enumerate(rows):
        for k in range(len(units)):
            units[k] = max(units[k], boxes.ref[k] - points[p, k])
            boxes.columns[k, i] = points[p, k]
    volumes = np.empty(len(rows))
    gains = np.empty(len(rows))
    estimates = np.zeros(len(points))
    hits = np.zeros(len(rows), np.int64)
    drawn = np.zeros(len(rows), np.int64)
    for i in range(len(rows)):
        volumes[i] = _fit_box(boxes, rows[i], rows, units)
        gains[i] = np.inf if volumes[i] > 0.0 else 0.0
    unseen = np.flatnonzero(gains)
    for batch in range(batches):
        i = unseen[batch] if batch < len(unseen) else _first_greatest(gains)
        if gains[i] == 0.0:
            break
        found, tried = _count_hits(boxes, i, len(rows), advance(pointer(boxes.sides), rows[i] * len(units)), stream)
        spend(pointer(counters), len(units) * (3 * tried + len(rows)) + 6 * tried + 100)
        hits[i] += found
        drawn[i] += BATCH
        chance = (hits[i] + 1) / (drawn[i] + 2)
        gains[i] = volumes[i] * math.sqrt(chance * (1.0 - chance) / ((drawn[i] + 3.0) * (drawn[i] + 4.0)))
        estimates[rows[i]] = volumes[i] * hits[i] / drawn[i]
        counters[WORK] += BATCH
    spend(pointer(counters), len(rows) * (2 * len(rows) + batches))
    keep_alive(boxes)
    return estimates
