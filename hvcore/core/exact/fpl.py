"""FPL: Fonseca, Paquete and Lopez-Ibanez's dimension sweep (thesis section 2.4.5), in O(n^(m-2) log n).

It improves on HSO in three ways. Points move in and out of slices through linked lists, and those found
dominated are marked and skipped. Each point keeps the volume up to its own slice, and a sweep
resumes from the lowest slice that has changed since. The base case is the 3-D sweep, and the
work count is the number of points that it places.

Departures: a point is marked when the 3-D sweep finds it dominated, not when two rounded volumes are
equal, and moving a marked point leaves the kept volumes valid. The base case too sweeps only what has
changed, unless `whole_base` is set, and it searches a bit set where the paper has a balanced tree.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.exact.fpl_base import BASE, PADDING, Base, sweep_base, sweep_change
from hvcore.core.exact.links import HEAD, after, before, link_after, relink, unlink
from hvcore.core.exact.ordering import MWW_FOR_FPL, Order, heuristic_order, in_given_order, in_order
from hvcore.core.exact.sweep import sweep_hypervolume
from hvcore.core.primitives.sorting import SORT_SCRATCH, sort_indices
from hvcore.core.runtime.jit import borrowing_kernel, inlined, subroutine
from hvcore.core.runtime.meter import Meter, spend
from hvcore.core.runtime.native import Pointer, advance, pointer

_LEAST_FOR_MWW = 5
_VALUES, _AREAS, _VOLUMES = range(3)  # the tables of floats


class _Lists(NamedTuple):
    """FPL's sorted lists. A level is an objective, counted from the innermost."""

    stride: int  # the nodes, with the head and the staircase's right end
    links: Pointer[int]  # [level]: a list
    values: Pointer[float]  # [level, node]
    areas: Pointer[float]  # [level, node]: the cross-section of the node's slice
    volumes: Pointer[float]  # [level, node]: the volume before that slice
    stale_from: Pointer[float]  # [level]: the least value whose slice has changed
    ref: Pointer[float]
    whole_base: bool
    base: Base  # a node's mark is the highest level up to which it is known to be dominated, or 0


@inlined
def _list(lists: _Lists, level: int) -> Pointer[int]:
    return advance(lists.links, level * (2 * lists.stride + PADDING))


@inlined
def _invalidate(lists: _Lists, node: int, level: int) -> None:
    lists.base.resume[0] = min(lists.base.resume[0], lists.base.position[node])
    for inner in range(BASE + 1, level):
        lists.stale_from[inner] = min(lists.stale_from[inner], lists.values[inner * lists.stride + node])


@inlined
def _take_out(lists: _Lists, node: int, level: int) -> None:
    for inner in range(BASE, level):
        unlink(_list(lists, inner), node)
    lists.base.left_at[node] = -1
    if lists.base.marks[node] < level:
        _invalidate(lists, node, level)


@inlined
def _extend(lists: _Lists, level: int, node: int) -> None:
    """Give a node the volume before it, and for now the cross-section of the slice before."""
    old = level * lists.stride + before(_list(lists, level), node)
    new = level * lists.stride + node
    lists.volumes[new] = lists.volumes[old] + lists.areas[old] * (lists.values[new] - lists.values[old])
    lists.areas[new] = lists.areas[old]


@inlined
def _put_back(lists: _Lists, node: int, level: int) -> None:
    for inner in range(BASE, level):
        relink(_list(lists, inner), node)
    if lists.base.marks[node] < level:
        _invalidate(lists, node, level)
    else:
        for inner in range(BASE + 1, level):
            _extend(lists, inner, node)
    _extend(lists, level, node)


@subroutine
def _sweep(lists: _Lists, level: int) -> float:
    """The hypervolume of the points in this level's list, in this objective and the inner ones."""
    links = _list(lists, level)
    start = level * lists.stride
    marks = lists.base.marks
    values = advance(lists.values, start)
    areas = advance(lists.areas, start)
    visited = 0
    node = after(links, HEAD)
    while node != HEAD:  # marks of inner levels held only for the points of an earlier sweep
        marks[node] = 0 if marks[node] < level else marks[node]  # branch-free
        visited += 1
        node = after(links, node)
    last = before(links, HEAD)
    while last != HEAD and values[last] >= lists.stale_from[level]:
        _take_out(lists, last, level)
        visited += level
        last = before(links, last)
    spend(lists.base.counters, 4 * visited + 32)

    node = after(links, last)
    swept = False
    while node != HEAD:
        _put_back(lists, node, level)
        if marks[node] < level:
            if level > BASE + 1:
                areas[node] = _sweep(lists, level - 1)
            elif lists.whole_base:
                lists.base.resume[0] = 0
                areas[node] = sweep_base(lists.base)
            elif swept:
                areas[node] += sweep_change(lists.base, node)
            else:
                areas[node] = sweep_base(lists.base)
                swept = True
            # It is the worst point so far at this level, so what dominates it inside does so here too.
            marks[node] += marks[node] == level - 1  # branch-free
        last = node
        node = after(links, node)
    lists.stale_from[level] = np.inf
    return lists.volumes[start + last] + areas[last] * (lists.ref[level] - values[last])


@borrowing_kernel
def _fpl(
    points: Floats,
    ref: Floats,
    whole_base: bool,
    links: Ranks,
    tables: Floats,
    words: Ints,
    scratch: Floats,
    counters: Ints,
) -> float:
    size, objectives = points.shape
    stride = size + 2
    values = tables[_VALUES]
    keys = advance(pointer(scratch), objectives)
    # The rows of `links` and `tables` that the base case's levels do not need serve the base case.
    base = Base(
        end=size + 1,
        links=pointer(links[BASE]),
        x=pointer(values[0]),
        y=pointer(values[1]),
        depth=pointer(tables[_AREAS, 0]),
        added=pointer(tables[_AREAS, 1]),
        position=pointer(links[0]),
        left_at=pointer(links[1]),
        marks=pointer(words[0]),
        steps=pointer(words[1]),
        resume=pointer(words[2]),
        counters=pointer(counters),
    )
    areas = pointer(tables[_AREAS])
    volumes = pointer(tables[_VOLUMES])
    lists = _Lists(
        stride, pointer(links), pointer(values), areas, volumes, pointer(scratch), pointer(ref), whole_base, base
    )
    rows = pointer(words[3])
    order = pointer(words[4])
    spare = pointer(words[5])
    sort_indices(pointer(points), objectives, size, rows, keys, spare)
    for level in range(objectives):
        for node in range(1, size + 1):
            values[level, node] = points[rows[node - 1], level]
    base.y[HEAD] = ref[1]
    base.x[base.end] = ref[0]
    base.y[base.end] = -np.inf
    for level in range(objectives - 1, BASE - 1, -1):
        sort_indices(advance(pointer(values[level]), 1), 1, size, order, keys, spare)
        values[level, HEAD] = keys[0]
        lists.stale_from[level] = -np.inf
        for i in range(size):
            link_after(_list(lists, level), before(_list(lists, level), HEAD), order[i] + 1)
    for i in range(size):
        base.position[order[i] + 1] = i
        base.depth[order[i] + 1] = ref[BASE] - keys[i]
    base.position[HEAD] = base.end
    for node in range(links.shape[1]):
        base.left_at[node] = -1
    spend(base.counters, 16 * size * objectives)
    return _sweep(lists, objectives - 1)


def _run(points: Floats, ref: Floats, meter: Meter, whole_base: bool) -> float:
    """FPL's hypervolume, with the last objective as the outermost."""
    size, objectives = points.shape
    if objectives <= 3:
        return sweep_hypervolume(points, ref, meter.counters)
    links = np.zeros((objectives, 2 * (size + 2) + PADDING), np.int32)
    tables = np.zeros((3, objectives, size + 2))
    words = np.zeros((5 + SORT_SCRATCH, size + 2), np.int64)
    scratch = np.empty(objectives + SORT_SCRATCH * size)
    return _fpl(points, ref, bool(whole_base), links, tables, words, scratch, meter.counters)


def fpl(points: Floats, ref: Floats, meter: Meter, *, order: Order = None, whole_base: bool = False) -> float:
    """The hypervolume by FPL. It sweeps the objectives in `order`, by default from last to first, as in the paper."""
    return _run(*in_given_order(points, ref, order, step=-1), meter, whole_base)


def fpl_mww(points: Floats, ref: Floats, meter: Meter, *, whole_base: bool = False) -> float:
    """FPL in the order of MWW, with FPL's own worst case, from five objectives (Paper 6, section IV-C)."""
    if len(ref) >= _LEAST_FOR_MWW:
        points, ref = in_order(points, ref, heuristic_order(points, MWW_FOR_FPL, meter.counters, len(ref))[::-1])
    return _run(points, ref, meter, whole_base)
