"""WFG: While, Bradstreet and Barone, A Fast Way of Calculating Exact Hypervolumes (thesis Paper 7).

The hypervolume is a sum of exclusive volumes. Each is a point's own box less the hypervolume
of the later points limited by it, from which the dominated ones are dropped. The worst case
is 2^n - 1 boxes for n points, and the work count is the number of boxes, as in equation (8).
A base case counts one for each of its points.

The variants are those of the paper's Figure 7:

- `basic`: the pseudo-code of Figure 5, with the points in the order given;
- `sorted`: each set is first sorted to improve in one objective. Limiting by its first point makes that objective
  the same in all, so each level takes the next, from the last downwards;
- `sliced`: that objective is also sliced off, down to a 2-D sweep;
- `sliced_3d`, the default: the same, down to the 3-D sweep.

Without `shortcuts` it does only the published steps. With them it counts the same boxes, but limits and filters in
one pass, compares four objectives at once, rules out most rows of up to four without a search, and has a formula for
two points.
"""

from typing import Literal, NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.exact.limit_set import limit_then_filter
from hvcore.core.exact.sweep import sweep_2d, sweep_3d, sweep_scratch
from hvcore.core.primitives.sorting import sort_indices
from hvcore.core.runtime.jit import borrowing_kernel, inlined, kernel, subroutine
from hvcore.core.runtime.meter import WORK, Meter, spend
from hvcore.core.runtime.native import Pointer, advance, count_bits, keep_alive, pointer
from hvcore.core.runtime.simd import Vector, bits, load, maximum, splat, where

Variant = Literal["basic", "sorted", "sliced", "sliced_3d"]

# The objectives of each variant's base case, or 0 if it does not slice.
_BASE_CASES = {"basic": 0, "sorted": 0, "sliced": 2, "sliced_3d": 3}

# Rows are read in vectors of this many objectives, the last of which may run past the end.
_SHORT = 4


class _OutOfRoom(Exception):
    """The recursion went deeper than its memory allows."""


class _Job(NamedTuple):
    sorts: bool
    base_case: int
    shortcuts: bool
    ref: Pointer[float]
    floats: Pointer[float]
    ints: Pointer[int]
    counters: Pointer[int]


@inlined
def _sort_improving(job: _Job, rows: Pointer[float], size: int, objectives: int, key: int) -> None:
    """Order the rows from worst to best in the objective `key`."""
    sort_indices(advance(rows, key), objectives, size, job.ints, job.floats, advance(job.ints, size))
    copy = advance(rows, size * objectives)
    for i in range(size * objectives):
        copy[i] = rows[i]
    for i in range(size):
        source = job.ints[size - 1 - i] * objectives
        for k in range(objectives):
            rows[i * objectives + k] = copy[source + k]


@inlined
def _is_covered(limited: Vector, rows: Pointer[float], size: int, objectives: int) -> bool:
    """Whether a short row is no worse than `limited`. One nearly always is, so this has no branch."""
    wanted = (1 << objectives) - 1
    covered = False
    for j in range(size):
        covered |= bits(load(rows, j * objectives, _SHORT) <= limited) & wanted == wanted
    return covered


@inlined
def _differs(new: Pointer[float], old: Pointer[float], objectives: int) -> tuple[bool, bool]:
    """Whether `new` is worse than `old` anywhere, and whether it is better anywhere."""
    worse = better = 0
    for start in range(0, objectives, _SHORT):
        first, second = load(new, start, _SHORT), load(old, start, _SHORT)
        wanted = (1 << min(objectives - start, _SHORT)) - 1
        worse |= bits(second < first) & wanted
        better |= bits(first < second) & wanted
    return worse != 0, better != 0


@inlined
def _limit_set(
    point: Pointer[float], others: int, stride: int, objectives: int, out: Pointer[float], counters: Pointer[int]
) -> int:
    """Write the non-dominated ones of the rows after `point`, each limited by it; return their number."""
    kept = 0
    compared = 0
    own = load(point, 0, _SHORT)
    walls = splat(np.inf, _SHORT)
    wanted = (1 << min(objectives, _SHORT)) - 1
    for i in range(1, others + 1):
        if objectives <= _SHORT:
            # A row that is worse than the point in one objective alone dominates all that are worse still there.
            limited = maximum(own, load(point, i * stride, _SHORT))
            if bits(walls <= limited) & wanted or _is_covered(limited, out, kept, objectives):
                continue
            if count_bits(bits(own < limited) & wanted) == 1:
                walls = where(own < limited, limited, walls)
        new = advance(out, kept * objectives)
        for k in range(objectives):
            new[k] = max(point[k], point[i * stride + k])
        dominated = False
        survivors = 0
        for j in range(kept):
            old = advance(out, j * objectives)
            worse, better = _differs(new, old, objectives)
            compared += 1
            if not better:
                # The kept rows do not dominate each other, so none has been dropped yet.
                dominated = True
                break
            if worse:
                if survivors < j:
                    for k in range(objectives):
                        out[survivors * objectives + k] = old[k]
                survivors += 1
        if not dominated:
            if survivors < kept:
                for k in range(objectives):
                    out[survivors * objectives + k] = new[k]
            kept = survivors + 1
    spend(counters, (others + compared) * (objectives + 4) + 16 * kept + 32)
    return kept


@subroutine
def _volume(job: _Job, rows: Pointer[float], size: int, objectives: int, key: int, room: int) -> float:
    """The hypervolume of `rows`, which it may sort on `key`. `room` floats are free to use, the rows included."""
    job.counters[WORK] += size
    if size > 1 and objectives <= job.base_case:
        if objectives == 2:
            return sweep_2d(rows, 2, size, job.ref, job.floats, job.ints)
        return sweep_3d(rows, 3, size, job.ref, job.floats, job.ints, job.counters)
    if size == 2 and job.shortcuts:  # most sets are tiny, and the order of two points changes nothing
        first = second = both = 1.0
        for k in range(objectives):
            first *= job.ref[k] - rows[k]
            second *= job.ref[k] - rows[objectives + k]
            both *= job.ref[k] - max(rows[k], rows[objectives + k])
        job.counters[WORK] += 1
        spend(job.counters, 4 * objectives + 32)
        return first - both + second
    used = size * objectives
    if room < 2 * used:
        raise _OutOfRoom
    if job.sorts and size > 1:
        _sort_improving(job, rows, size, objectives, key)
    inner = objectives - 1 if job.base_case else objectives
    total = 0.0
    for i in range(size):
        point = advance(rows, i * objectives)
        exclusive = 1.0
        for k in range(inner):
            exclusive *= job.ref[k] - point[k]
        if i < size - 1:
            limited = advance(rows, used)
            if job.shortcuts:
                kept = _limit_set(point, size - 1 - i, objectives, inner, limited, job.counters)
            else:
                kept = limit_then_filter(point, size - 1 - i, objectives, inner, limited, job.counters)
            exclusive -= _volume(job, limited, kept, inner, max(key - 1, 0), room - used)
        if job.base_case:
            exclusive *= job.ref[inner] - point[inner]
        total += exclusive
    return total


@borrowing_kernel
def _wfg(
    rows: Floats,
    size: int,
    ref: Floats,
    sorts: bool,
    base_case: int,
    shortcuts: bool,
    floats: Floats,
    ints: Ints,
    counters: Ints,
) -> float:
    job = _Job(sorts, base_case, shortcuts, pointer(ref), pointer(floats), pointer(ints), pointer(counters))
    return _volume(job, pointer(rows), size, len(ref), len(ref) - 1, len(rows) - _SHORT)


@kernel
def wfg_exclusive(points: Floats, ref: Floats, counters: Ints) -> float:
    """What the first point alone dominates, by the default variant, in two objectives or more."""
    size, objectives = points.shape
    rows = np.empty((objectives + 3) * points.size + _SHORT)
    scratch = sweep_scratch(size)
    floats = np.empty(scratch)
    ints = np.empty(scratch, np.int64)
    box = 1.0
    for i in range(points.size):
        rows[i] = points[i // objectives, i % objectives]
    for k in range(objectives):
        box *= ref[k] - rows[k]
    job = _Job(
        sorts=True,
        base_case=3,
        shortcuts=True,
        ref=pointer(ref),
        floats=pointer(floats),
        ints=pointer(ints),
        counters=pointer(counters),
    )
    limited = advance(pointer(rows), points.size)
    kept = _limit_set(pointer(rows), size - 1, objectives, objectives, limited, job.counters)
    covered = _volume(job, limited, kept, objectives, objectives - 1, len(rows) - points.size - _SHORT)
    keep_alive((rows, floats, ints, ref))
    return max(box - covered, 0.0)


def wfg(points: Floats, ref: Floats, meter: Meter, *, variant: Variant = "sliced_3d", shortcuts: bool = True) -> float:
    """The hypervolume by one of WFG's variants."""
    size, objectives = points.shape
    sorts = variant != "basic"
    base_case = _BASE_CASES[variant] if objectives > 1 else 0  # one objective has nothing to slice
    floats = np.empty(sweep_scratch(size))
    ints = np.empty(len(floats), np.int64)
    # Slicing recurses once for each objective. Without it the depth depends on the points.
    depth = objectives + 2
    start = meter.counters.copy()
    while True:
        rows = np.empty(depth * points.size + _SHORT)
        rows[: points.size] = points.ravel()
        try:
            return _wfg(rows, size, ref, sorts, base_case, bool(shortcuts), floats, ints, meter.counters)
        except _OutOfRoom:
            depth *= 4
            meter.counters[:] = start
