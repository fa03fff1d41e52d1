"""Estimates of contributions, each from samples in a tight box around it (Bader, Deb and Zitzler's SHV).

A batch of samples lies on a lattice of 2^15 steps a side, in 16-bit lanes. The lattice is shifted
at random for each batch, so every sample is exactly uniform.
"""

import math
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Noise, Shorts, Words
from hvcore.base.jit import borrowing_kernel, inlined, kernel
from hvcore.base.meter import WORK, spend
from hvcore.base.native import Pointer, advance, count_bits, keep_alive, lowest_bit, pointer, wide
from hvcore.base.noise import NOISE_STEP, fill_noise, make_source
from hvcore.base.random import uniform
from hvcore.base.simd import as_int16, bits, load, maximum, minimum, splat, store

BATCH = 100

_LANES = 128  # a batch, as a power of two
_HALF = 64
_GROUP = 16  # points
_SAMPLES_PER_POINT = 3  # trying that many samples costs as much as trying a point
_LAST = (1 << 15) - 1


class Boxes(NamedTuple):
    """A front, and what its estimates need."""

    points: Floats
    ref: Floats
    walls: Ints  # [p, q]: the one objective in which q is worse than p, -1 if there is none, or -2 if there are more
    sides: Floats  # [p, objective]
    source: Words
    noise: Noise
    columns: Floats  # [objective, place]: the points still present
    steps: Shorts  # the same as steps of a lattice, with a last row for the greatest


@kernel
def make_boxes(points: Floats, ref: Floats, stream: Words) -> Boxes:
    """Compare all pairs of the points."""
    size, objectives = points.shape
    walls = np.empty((size, size), np.int64)
    for p in range(size):
        for q in range(size):
            worse = wall = 0
            for k in range(objectives):
                worse += points[q, k] > points[p, k]
                wall += k * (points[q, k] > points[p, k])
            walls[p, q] = -2 if worse > 1 or p == q else wall if worse else -1
    noise = np.empty(objectives * _LANES // 2 + NOISE_STEP, np.uint32)
    stride = -(-size // _GROUP) * _GROUP
    columns, steps = np.zeros((objectives, stride)), np.empty((objectives + 1, stride), np.int16)
    return Boxes(points, ref, walls, np.empty_like(points), make_source(stream), noise, columns, steps)


@borrowing_kernel
def _fit_box(boxes: Boxes, p: int, rows: Ints, units: Floats) -> float:
    """Set the sides of a point's box, and return its volume in `units`."""
    points, volume = boxes.points, 1.0
    for k in range(len(units)):
        boxes.sides[p, k] = boxes.ref[k] - points[p, k]
    for q in rows:
        k = boxes.walls[p, q]
        if k == -1:
            return 0.0
        if k >= 0:
            boxes.sides[p, k] = min(boxes.sides[p, k], points[q, k] - points[p, k])
    for k in range(len(units)):
        volume *= boxes.sides[p, k] / units[k] if boxes.sides[p, k] > 0.0 else 0.0
    return volume


@inlined
def _fit_steps(boxes: Boxes, place: int, count: int, sides: Pointer[float], stream: Words) -> None:
    """For each point and objective, find the last step of a box's lattice that the point leaves uncovered."""
    objectives, stride = boxes.columns.shape
    steps = pointer(boxes.steps)
    farthest = advance(steps, objectives * stride)
    for q in range(stride):
        farthest[q] = _LAST * (q == place)
    for k in range(objectives):
        column, scale, shift = advance(pointer(boxes.columns), k * stride), (_LAST + 1) / sides[k], uniform(stream)
        corner = column[place]
        for q in range(0, count, _GROUP):
            reach = (load(column, q, _GROUP) - corner) * scale + shift
            last = as_int16(minimum(maximum(reach, splat(0.0, _GROUP)), splat(_LAST + 1.0, _GROUP))) - 1
            store(steps, k * stride + q, last)
            store(farthest, q, maximum(load(farthest, q, _GROUP), last))


@inlined
def _covered_by(steps: Pointer[int], stride: int, samples: Pointer[int], objectives: int) -> int:
    """The bits of those among 64 samples that one point covers."""
    inside = splat(np.int16(-1), _HALF)
    for k in range(objectives):
        inside = inside & (splat(steps[k * stride], _HALF) - load(samples, k * _LANES, _HALF))
    return int(bits(inside < 0))


@inlined
def _still_free(
    free: int, points: int, steps: Pointer[int], stride: int, samples: Pointer[int], objectives: int
) -> int:
    """Those of the `free` among 64 samples that none of a group's `points` covers. Both are sets of bits."""
    # A point is tried on all samples at once while many are free, and then a sample on all points at once.
    while points and count_bits(free) > _SAMPLES_PER_POINT * count_bits(points):
        free &= ~_covered_by(advance(steps, lowest_bit(points)), stride, samples, objectives)
        points &= points - 1
    untried = free if points else 0
    while untried:
        sample, inside = lowest_bit(untried), splat(np.int16(-1), _GROUP)
        for k in range(objectives):
            inside = inside & (load(steps, k * stride, _GROUP) - samples[k * _LANES + sample])
        free ^= wide(bits(inside < 0) & points != 0) << sample
        untried &= untried - 1
    return free


@borrowing_kernel
def _count_hits(boxes: Boxes, place: int, count: int, sides: Pointer[float], stream: Words) -> tuple[int, int]:
    """How many of a batch of samples in a box no other of the `count` points dominates, and how many were tried."""
    objectives, stride = boxes.columns.shape
    fill_noise(boxes.source, boxes.noise, objectives * _LANES // 2)
    samples, steps = pointer(boxes.noise.view(np.int16)), pointer(boxes.steps)
    for k in range(objectives):
        store(samples, k * _LANES, load(samples, k * _LANES, _LANES) & _LAST)
    _fit_steps(boxes, place, count, sides, stream)
    low, high, tried = -1, (1 << BATCH - _HALF) - 1, 0
    for start in range(0, count, _GROUP):
        group = advance(steps, start)
        reaching = bits(load(group, objectives * stride, _GROUP) < _LAST) & ((1 << min(count - start, _GROUP)) - 1)
        low = _still_free(low, reaching, group, stride, samples, objectives)
        high = _still_free(high, reaching, group, stride, advance(samples, _HALF), objectives)
        tried += count_bits(reaching)
        if not low | high:
            break
    return count_bits(low) + count_bits(high), tried


@kernel
def estimate_contributions(boxes: Boxes, rows: Ints, batches: int, stream: Words, counters: Ints) -> Floats:
    """The contributions among `rows`, as shares of their bounding box. The work is the samples drawn.

    After one batch each, a batch goes to the point whose estimate it is expected to improve most.
    """
    points, units = boxes.points, np.zeros(len(boxes.ref))
    for i, p in enumerate(rows):
        for k in range(len(units)):
            units[k], boxes.columns[k, i] = max(units[k], boxes.ref[k] - points[p, k]), points[p, k]
    volumes, gains, estimates = np.empty(len(rows)), np.empty(len(rows)), np.zeros(len(points))
    hits, drawn = np.zeros(len(rows), np.int64), np.zeros(len(rows), np.int64)
    for i in range(len(rows)):
        volumes[i] = _fit_box(boxes, rows[i], rows, units)
        gains[i] = np.inf if volumes[i] > 0.0 else 0.0
    for _ in range(batches):
        i = 0
        for other in range(len(rows)):
            i = other if gains[other] > gains[i] else i
        if gains[i] == 0.0:
            break
        found, tried = _count_hits(boxes, i, len(rows), advance(pointer(boxes.sides), rows[i] * len(units)), stream)
        spend(pointer(counters), len(units) * (3 * tried + len(rows)) + 6 * tried + 100)
        hits[i], drawn[i] = hits[i] + found, drawn[i] + BATCH
        chance = (hits[i] + 1) / (drawn[i] + 2)
        gains[i] = volumes[i] * math.sqrt(chance * (1.0 - chance) / ((drawn[i] + 3.0) * (drawn[i] + 4.0)))
        estimates[rows[i]] = volumes[i] * hits[i] / drawn[i]
        counters[WORK] += BATCH
    spend(pointer(counters), len(rows) * (2 * len(rows) + batches))
    keep_alive(boxes)
    return estimates
