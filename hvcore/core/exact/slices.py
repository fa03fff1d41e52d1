"""The list of points in a slice, as HSO and its relatives keep it (`insert` in Paper 1, Figure 2).

A list holds offsets of rows. In a slice of the objectives from k on, it is sorted in objective k.
"""

from hvcore.core.runtime.jit import inlined
from hvcore.core.runtime.native import Pointer, advance


@inlined
def covers(first: Pointer[float], second: Pointer[float], start: int, stop: int) -> bool:
    """Whether `first` is no worse than `second` in these objectives."""
    for k in range(start, stop):  # noqa: SIM110 (numba has no generator expressions)
        if first[k] > second[k]:
            return False
    return True


@inlined
def is_covered(rows: Pointer[float], members: Pointer[int], size: int, row: int, k: int, objectives: int) -> bool:
    """Whether a member is no worse than `row` from objective k on."""
    for i in range(size):
        if rows[members[i] + k] > rows[row + k]:
            break
        if covers(advance(rows, members[i]), advance(rows, row), k + 1, objectives):
            return True
    return False


@inlined
def insert(rows: Pointer[float], members: Pointer[int], size: int, row: int, k: int, objectives: int) -> int:
    """Add `row`, drop the members that it dominates from objective k on, and return the new size."""
    point = advance(rows, row)
    place = 0
    while place < size and rows[members[place] + k] < point[k]:
        place += 1
    waiting = row
    for i in range(place, size):
        member = members[i]
        if not covers(point, advance(rows, member), k + 1, objectives):
            members[place] = waiting
            waiting = member
            place += 1
    members[place] = waiting
    return place + 1
