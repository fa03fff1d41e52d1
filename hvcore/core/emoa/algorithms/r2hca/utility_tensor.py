"""R2HCA-EMOA's utility tensor (section III-E of its paper).

Entry (s, a, j) is how far one can go from member s along direction j before member a covers
the ground: the greatest (a - s) / direction over the objectives, equation (2). It is fixed when
the younger of the two is born, under the normalisation of that moment.

The tensor is held as its two factors, the pairs' differences and the directions. They give the
same entries, and fit the processor's cache where the whole tensor does not. Beside them is the
least entry of each (s, j) over the members, with its owner, so that a step scans again only
where the owner has left.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.runtime.jit import borrowing_kernel, inlined, kernel, subroutine
from hvcore.core.runtime.native import Pointer, advance, lowest_bit, pointer
from hvcore.core.runtime.simd import Vector, bits, lane, lane_numbers, load, maximum, minimum, splat, store, where

_LANES = 8
NOBODY = -1


class UtilityTensor(NamedTuple):
    """Rows of directions and of members are padded to whole vectors."""

    inverse: Floats  # [objective, direction]: 1 / direction
    weights: Floats  # [direction]: 1, or 0 in the padding
    differences: Floats  # [s, objective, a]: a - s, or infinity where a is s or is vacant
    to_reference: Floats  # [s, direction]: equation (4)
    nearest: Floats  # [s, direction]: the least entry over the members
    owners: Floats  # [s, direction]: the member that has it
    to_child: Floats  # [s, direction]: the entries of a child that has not been admitted yet
    scores: Floats  # [s]: the score without that child, or NaN if it is out of date


def make_tensor(rows: int, directions: Floats) -> UtilityTensor:
    """An empty tensor for a population of that many rows."""
    count, objectives = directions.shape
    width = -(-count // _LANES) * _LANES
    padded_rows = -(-rows // _LANES) * _LANES
    inverse = np.ones((objectives, width))
    weights = np.zeros(width)
    inverse[:, :count] = 1.0 / np.maximum(directions.T, 1e-300)
    weights[:count] = 1.0
    differences = np.full((rows, objectives, padded_rows), np.inf)
    to_reference, nearest, owners, to_child = np.full((4, rows, width), np.inf)
    return UtilityTensor(inverse, weights, differences, to_reference, nearest, owners, to_child, np.full(rows, np.nan))


@inlined
def _entries(
    inverse: Pointer[float], width: int, gaps: Pointer[float], stride: int, objectives: int
) -> tuple[Vector, Vector]:
    """The least and greatest gap / direction over the objectives, for a vector of directions."""
    low = high = load(inverse, 0, _LANES) * gaps[0]
    for k in range(1, objectives):
        length = load(inverse, k * width, _LANES) * gaps[k * stride]
        low = minimum(low, length)
        high = maximum(high, length)
    return low, high


@borrowing_kernel
def set_reference(tensor: UtilityTensor, row: int, gaps: Floats) -> None:
    """Set a member's entries for the reference point, which lies `gaps` away."""
    objectives, width = tensor.inverse.shape
    tensor.scores[row] = np.nan
    for j in range(0, width, _LANES):
        low, _ = _entries(advance(pointer(tensor.inverse), j), width, pointer(gaps), 1, objectives)
        store(pointer(tensor.to_reference), row * width + j, low)


@borrowing_kernel
def place_child(tensor: UtilityTensor, f: Floats, child: int, span: Floats) -> None:
    """Fix the differences between row `child` and the other rows of `f`, in units of `span`."""
    for k in range(f.shape[1]):
        for i in range(len(f)):
            gap = (f[i, k] - f[child, k]) / span[k]
            tensor.differences[child, k, i] = gap
            tensor.differences[i, k, child] = -gap
        tensor.differences[child, k, child] = np.inf


@borrowing_kernel
def refresh(tensor: UtilityTensor, rows: int, child: int) -> None:
    """Compute the entries between a placed child and the others, in both directions: equation (9)."""
    objectives, width = tensor.inverse.shape
    stride = tensor.differences.shape[2]
    gaps = advance(pointer(tensor.differences), child * objectives * stride)
    tensor.scores[child] = np.nan
    for j in range(0, width, _LANES):
        nearest = owner = splat(np.inf, _LANES)
        for i in range(rows):
            if i != child:
                low, high = _entries(advance(pointer(tensor.inverse), j), width, advance(gaps, i), stride, objectives)
                store(pointer(tensor.to_child), i * width + j, splat(0.0, _LANES) - low)
                owner = where(high < nearest, splat(float(i), _LANES), owner)
                nearest = minimum(high, nearest)
        store(pointer(tensor.to_child), child * width + j, splat(np.inf, _LANES))
        store(pointer(tensor.nearest), child * width + j, nearest)
        store(pointer(tensor.owners), child * width + j, owner)


@inlined
def _weighted_power(lengths: Vector, weights: Vector, objectives: int) -> Vector:
    for _ in range(objectives):
        weights = weights * lengths
    return weights


@inlined
def _total(sums: Vector) -> float:
    total = 0.0
    for i in range(_LANES):
        total += lane(sums, i)
    return total


@inlined
def _is_any_less(first: Pointer[float], second: Pointer[float], start: int, stop: int) -> bool:
    less = 0
    for at in range(start, stop, _LANES):
        less |= bits(load(first, at, _LANES) < load(second, at, _LANES))
    return less != 0


@kernel
def score_all(tensor: UtilityTensor) -> Floats:
    """Equation (7) for every row, after `refresh`, without the common factor 1 / directions."""
    objectives, width = tensor.inverse.shape
    scores = np.empty(len(tensor.nearest))
    for i in range(len(scores)):
        cut = _is_any_less(pointer(tensor.to_child), pointer(tensor.nearest), i * width, (i + 1) * width)
        scores[i] = tensor.scores[i]
        if not cut and not np.isnan(scores[i]):
            continue
        sums = splat(0.0, _LANES)
        for j in range(0, width, _LANES):
            at = i * width + j
            lengths = minimum(load(pointer(tensor.nearest), at, _LANES), load(pointer(tensor.to_child), at, _LANES))
            lengths = minimum(lengths, load(pointer(tensor.to_reference), at, _LANES))
            sums = sums + _weighted_power(lengths, load(pointer(tensor.weights), j, _LANES), objectives)
        scores[i] = _total(sums)
        if not cut:
            tensor.scores[i] = scores[i]
    return scores


@kernel
def score_front(tensor: UtilityTensor, front: Ints) -> Floats:
    """Equation (7) for some rows among themselves: the extraction of equations (10) to (12)."""
    objectives, width = tensor.inverse.shape
    stride = tensor.differences.shape[2]
    scores = np.empty(len(front))
    for i in range(len(front)):
        sums = splat(0.0, _LANES)
        gaps = advance(pointer(tensor.differences), front[i] * objectives * stride)
        for j in range(0, width, _LANES):
            inverse = advance(pointer(tensor.inverse), j)
            lengths = load(pointer(tensor.to_reference), front[i] * width + j, _LANES)
            for other in front:
                _, high = _entries(inverse, width, advance(gaps, other), stride, objectives)
                lengths = minimum(lengths, high)
            sums = sums + _weighted_power(lengths, load(pointer(tensor.weights), j, _LANES), objectives)
        scores[i] = _total(sums)
    return scores


@subroutine
def _rescan(
    gaps: Pointer[float], stride: int, inverse: Pointer[float], width: int, objectives: int
) -> tuple[float, float]:
    """One member's least entry in one direction, and its owner."""
    nearest = owner = splat(np.inf, _LANES)
    for start in range(0, stride, _LANES):
        high = load(gaps, start, _LANES) * inverse[0]
        for k in range(1, objectives):
            high = maximum(high, load(gaps, k * stride + start, _LANES) * inverse[k * width])
        owner = where(high < nearest, lane_numbers(high) + start, owner)
        nearest = minimum(high, nearest)
    best = 0
    for i in range(1, _LANES):
        best = i if lane(nearest, i) < lane(nearest, best) else best
    return lane(nearest, best), lane(owner, best)


@borrowing_kernel
def admit(tensor: UtilityTensor, rows: int, child: int, leaver: int) -> None:
    """After `refresh`, make the child a member in place of `leaver`, which may be `NOBODY`."""
    objectives, width = tensor.inverse.shape
    stride = tensor.differences.shape[2]
    nearest = pointer(tensor.nearest)
    owners = pointer(tensor.owners)
    for i in range(rows):
        if i == leaver:
            continue
        gaps = advance(pointer(tensor.differences), i * objectives * stride)
        if leaver != NOBODY:
            for k in range(objectives):
                gaps[k * stride + leaver] = np.inf
        for j in range(0, width, _LANES):
            at = i * width + j
            old = load(nearest, at, _LANES)
            new = load(pointer(tensor.to_child), at, _LANES)
            owner = load(owners, at, _LANES)
            if bits(new < old):  # seldom, as a child is the nearest to few members
                owner = where(new < old, splat(float(child), _LANES), owner)
                store(nearest, at, minimum(new, old))
                store(owners, at, owner)
                tensor.scores[i] = np.nan
            orphans = bits(owner == leaver)
            while orphans:
                offset = lowest_bit(orphans)
                orphans &= orphans - 1
                tensor.scores[i] = np.nan
                inverse = advance(pointer(tensor.inverse), j + offset)
                nearest[at + offset], owners[at + offset] = _rescan(gaps, stride, inverse, width, objectives)
