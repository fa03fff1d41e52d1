"""The expected volume that a candidate with independent normal objectives adds to some points.

A place is gained with the chance that the candidate dominates it, which is a product of distribution functions. Over a
free box that gives a product of their integrals, so a candidate needs only one integral for each objective and level.

All that lies below a box's upper corner is free too. The product of the integrals up to that corner therefore bounds
the box's share from above and the total from below. So the subtraction in a thin side loses nothing that counts.
"""

import math

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.nearby.free_space import LOWER, UPPER, free_space
from hvcore.core.nearby.normal_integrals import LANES, integrals, log_integral
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, claim, keep_alive, pointer, wide
from hvcore.core.runtime.simd import Vector, load, splat, store
from hvcore.core.runtime.threads import Team, share_out
from hvcore.core.runtime.vector_maths import divide

_NEGLIGIBLE = 70.0  # a box whose bound is e to this power times less than another's adds no digit
_SAFE = 1e-270  # a sum above this, times the most that its factors could magnify, has lost nothing by underflow


@inlined
def _side(table: Pointer[float], boxes: Ranks, box: int, k: int, levels: int) -> Vector:
    """The rise of a table of [objective, level, lane] along one side of a box."""
    own = advance(table, k * levels * LANES)
    return load(own, wide(boxes[box, k, UPPER]) * LANES, LANES) - load(own, wide(boxes[box, k, LOWER]) * LANES, LANES)


@inlined
def _add(sums: Pointer[float], row: int, terms: Vector) -> None:
    store(sums, row * LANES, load(sums, row * LANES, LANES) + terms)


@kernel
def _add_boxes(values: Floats, boxes: Ranks, normals: Floats, claimed: Ints, sums: Floats, counters: Ints) -> None:
    """Add the boxes' shares to the groups of candidates that no other thread has `claimed`.

    `normals` has [group, row, lane], with rows for the means and then the deviations. So has `sums`, with a row for the
    value, and if the slopes are wanted one for each of those of `normals`.
    """
    objectives, levels = values.shape
    with_slopes = sums.shape[1] > 1
    length = values.size * LANES
    memory = np.empty((3 if with_slopes else 1) * length + (objectives + 1) * LANES)
    # A vector that straddles two cache lines takes twice as long to load.
    before = advance(pointer(memory), -(np.int64(memory.ctypes.data) // 8) % 8)
    table = advance(before, objectives * LANES)
    chances, densities = advance(table, length), advance(table, 2 * length)
    one = splat(1.0, LANES)
    for group in range(len(normals)):
        if not claim(advance(pointer(claimed), group), np.int64(counters.ctypes.data)):
            continue
        for k in range(objectives):
            mean = load(pointer(normals), (2 * group * objectives + k) * LANES, LANES)
            sd = load(pointer(normals), ((2 * group + 1) * objectives + k) * LANES, LANES)
            inverse_sd = divide(one, sd)
            for level in range(levels):
                integral, chance, density = integrals(splat(values[k, level], LANES) - mean, sd, inverse_sd)
                store(table, (k * levels + level) * LANES, integral)
                if with_slopes:
                    store(chances, (k * levels + level) * LANES, chance * -1.0)
                    store(densities, (k * levels + level) * LANES, density)
        own = advance(pointer(sums), group * sums.shape[1] * LANES)
        total = splat(0.0, LANES)
        for box in range(len(boxes)):
            volume = one
            for k in range(objectives):
                volume = volume * _side(table, boxes, box, k, levels)
            total += volume
        _add(own, 0, total)
        for box in range(len(boxes) if with_slopes else 0):
            product = one
            for k in range(objectives):
                store(before, k * LANES, product)
                product = product * _side(table, boxes, box, k, levels)
            product = one
            for k in range(objectives - 1, -1, -1):
                others = load(before, k * LANES, LANES) * product
                _add(own, 1 + k, others * _side(chances, boxes, box, k, levels))
                _add(own, 1 + objectives + k, others * _side(densities, boxes, box, k, levels))
                product = product * _side(table, boxes, box, k, levels)
        spend(pointer(counters), 64 * values.size + 2 * boxes.size)
    keep_alive(memory)


@inlined
def _add_scaled_box(table: Floats, boxes: Ranks, box: int, weight: float, scratch: Floats, sums: Floats) -> None:
    """Add a box whose bound is `weight`, from a table of `log_integral` by [objective, level]."""
    objectives = len(table)
    for k in range(objectives):
        scratch[k, 0] = math.exp(table[k, boxes[box, k, LOWER], 0] - table[k, boxes[box, k, UPPER], 0])
        scratch[k, 1] = weight
        weight *= 1.0 - scratch[k, 0]
    sums[0] += weight
    after = 1.0
    for k in range(objectives if len(sums) > 1 else 0, 0, -1):
        lower, upper = boxes[box, k - 1, LOWER], boxes[box, k - 1, UPPER]
        ratio = scratch[k - 1, 0]
        others = scratch[k - 1, 1] * after
        sums[k] -= others * (table[k - 1, upper, 1] - ratio * table[k - 1, lower, 1])
        sums[objectives + k] += others * (table[k - 1, upper, 2] - ratio * table[k - 1, lower, 2])
        after *= 1.0 - ratio


@kernel
def _add_boxes_in_logarithms(
    values: Floats, boxes: Ranks, normals: Floats, claimed: Ints, sums: Floats, scales: Floats, counters: Ints
) -> None:
    """Add the boxes' shares to each candidate's row of `sums`, in units of e to the power of its place in `scales`."""
    objectives, levels = values.shape
    table = np.empty((objectives, levels, 3))
    scratch = np.empty((objectives, 2))
    for row in range(len(normals)):
        if not claim(advance(pointer(claimed), row), np.int64(counters.ctypes.data)):
            continue
        for k in range(objectives):
            for level in range(levels):
                found = log_integral(values[k, level] - normals[row, k], normals[row, objectives + k])
                table[k, level, 0], table[k, level, 1], table[k, level, 2] = found
        own = sums[row]
        for box in range(len(boxes)):
            bound = 0.0
            for k in range(objectives):
                bound += table[k, boxes[box, k, UPPER], 0]
            if bound > scales[row]:
                for i in range(len(own)):
                    own[i] *= math.exp(scales[row] - bound)
                scales[row] = bound
            if bound - scales[row] > -_NEGLIGIBLE:
                _add_scaled_box(table, boxes, box, math.exp(bound - scales[row]), scratch, own)
        spend(pointer(counters), 128 * values.size + 2 * boxes.size)


def _plain_sums(points: Floats, ref: Floats, normals: Floats, width: int, counters: Ints, team: Team | None) -> Floats:
    groups = -(-len(normals) // LANES)
    padded = np.ones((groups * LANES, normals.shape[1]))
    padded[: len(normals)] = normals
    grouped = np.ascontiguousarray(padded.reshape(groups, LANES, normals.shape[1]).transpose(0, 2, 1))
    sums = np.zeros((groups, width, LANES))
    values, batches = free_space(points, ref, counters)
    for boxes in batches:
        share_out(_add_boxes, (values, boxes, grouped, np.zeros(groups, np.int64), sums), counters, team)
    return sums.transpose(0, 2, 1).reshape(-1, width)[: len(normals)]


def _logarithms(points: Floats, ref: Floats, normals: Floats, width: int, counters: Ints, team: Team | None) -> Floats:
    sums = np.zeros((len(normals), width))
    scales = np.full(len(normals), -np.inf)
    values, batches = free_space(points, ref, counters)
    for boxes in batches:
        claimed = np.zeros(len(normals), np.int64)
        share_out(_add_boxes_in_logarithms, (values, boxes, normals, claimed, sums, scales), counters, team)
    np.divide(sums[:, 1:], sums[:, :1], out=sums[:, 1:], where=sums[:, :1] > 0)
    sums[:, 0] = np.log(sums[:, 0]) + scales
    return sums


@kernel
def _doubtful_rows(sums: Floats, normals: Floats, ref: Floats) -> Ints:
    """The candidates whose plain sums may have overflowed or underflowed on the way."""
    rows = np.empty(len(sums), np.int64)
    count = 0
    for row in range(len(sums)):
        magnified = 1.0
        for k in range(len(ref)):
            magnified *= max(ref[k] - normals[row, k], 1.0) + normals[row, len(ref) + k]
        rows[count] = row
        count += not _SAFE * magnified < sums[row, 0] < np.inf
    return rows[:count]


@np.errstate(all="ignore")
def expected_gains(
    points: Floats, ref: Floats, normals: Floats, counters: Ints, team: Team | None, *, log: bool, slopes: bool
) -> Floats:
    """For each row of means and then deviations, the expected gain or its logarithm, and then its slopes by those.

    The points lie strictly below `ref`. A candidate that leaves the range of doubles is done again in logarithms.
    """
    width = 1 + normals.shape[1] * slopes
    sums = np.ascontiguousarray(_plain_sums(points, ref, normals, width, counters, team))
    rows = _doubtful_rows(sums, normals, ref)
    if log:
        sums[:, 1:] /= sums[:, :1]
        sums[:, 0] = np.log(sums[:, 0])
    if len(rows):
        again = _logarithms(points, ref, normals[rows], width, counters, team)
        if not log:
            again[:, 0] = np.exp(again[:, 0])
            again[:, 1:] *= again[:, :1]
        sums[rows] = again
    return sums
