"""Estimates of contributions, each from samples in a tight box around it (Bader, Deb and Zitzler's SHV).

A batch of samples lies on a lattice of 2^15 steps a side, in 16-bit lanes. The lattice is shifted
at random for each batch, so every sample is exactly uniform.
"""

import math
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Noise, Shorts, Words
from hvcore.base.jit import kernel, subroutine
from hvcore.base.meter import WORK, spend
from hvcore.base.native import Pointer, advance, count_bits, keep_alive, lowest_bit, pointer
from hvcore.base.noise import NOISE_STEP, fill_noise, make_source
from hvcore.base.random import uniform
from hvcore.base.simd import as_int16, bits, lane_numbers, least_lane, load, maximum, minimum, splat, store

BATCH = 100

_LANES = 128  # a batch, as a power of two
_GROUP = 16  # points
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


@subroutine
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


@subroutine
def _count_hits(boxes: Boxes, place: int, count: int, sides: Pointer[float], stream: Words) -> tuple[int, int]:
    """How many of a batch of samples in a box no other of the `count` points dominates, and how many were tried."""
    objectives, stride = boxes.columns.shape
    fill_noise(boxes.source, boxes.noise, objectives * _LANES // 2)
    samples, steps = pointer(boxes.noise.view(np.int16)), pointer(boxes.steps)
    farthest = advance(steps, objectives * stride)
    for q in range(stride):
        farthest[q] = _LAST * (q == place)
    for k in range(objectives):
        store(samples, k * _LANES, load(samples, k * _LANES, _LANES) & _LAST)
        column, scale, shift = advance(pointer(boxes.columns), k * stride), (_LAST + 1) / sides[k], uniform(stream)
        for q in range(0, count, _GROUP):  # the last step of the lattice that each point leaves uncovered
            reach = (load(column, q, _GROUP) - column[place]) * scale + shift
            last = as_int16(minimum(maximum(reach, splat(0.0, _GROUP)), splat(_LAST + 1.0, _GROUP))) - 1
            store(steps, k * stride + q, last)
            store(farthest, q, maximum(load(farthest, q, _GROUP), last))
    # A lane's sign bit says that its sample is covered.
    everything = splat(np.int16(-1), _LANES)
    covered, tried = splat(np.int16(BATCH - 1), _LANES) - lane_numbers(everything), 0
    for start in range(0, count, _GROUP):
        reaching = bits(load(farthest, start, _GROUP) < _LAST) & ((1 << min(count - start, _GROUP)) - 1)
        while reaching:
            q, inside = start + lowest_bit(reaching), everything
            for k in range(objectives):
                inside = inside & (splat(steps[k * stride + q], _LANES) - load(samples, k * _LANES, _LANES))
            covered, reaching, tried = covered | inside, reaching & (reaching - 1), tried + 1
        if least_lane(covered ^ everything) >= 0:
            return 0, tried
    store(samples, 0, covered)
    missed = count_bits(bits(load(samples, 0, 64) < 0)) + count_bits(bits(load(samples, 64, 64) < 0))
    return _LANES - missed, tried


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
