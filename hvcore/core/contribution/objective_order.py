"""The heuristics that order the objectives of each of IHSO's slices (thesis Paper 3, section IV-A).

- `rank`: first those in which the fewest members beat the point;
- `reverse_rank`: first those in which the most do;
- `dominated`: find the member that beats the point in the most objectives, and take first those in
  which it does not, by rank within each group;
- `mww`: first those whose slices have the least worst-case work. Only the slices that IHSO would measure count.
"""

from typing import Literal, get_args

from hvcore.core.contribution.slicing_frames import (
    COUNT,
    INNER,
    LEFT,
    Slicer,
    fill_frame,
    members_of,
    next_slice,
    objectives_of,
    slice_of,
    sort_members,
)
from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, wide

Heuristic = Literal["none", "rank", "reverse_rank", "dominated", "mww"]
HEURISTICS: tuple[str, ...] = get_args(Heuristic)
_NONE, _RANK, _REVERSE_RANK, _DOMINATED, _MWW = range(5)

# With fewer objectives left a heuristic costs more than it saves (Paper 6, section III).
_LEAST_OBJECTIVES = 5


@inlined
def _strongest_rival(slicer: Slicer, point: Pointer[float], frame: Pointer[int]) -> Pointer[float]:
    members = members_of(frame)
    objectives = objectives_of(frame)
    best = 0
    most = -1
    for i in range(frame[COUNT]):
        wins = 0
        for j in range(frame[LEFT]):
            wins += slicer.rows[members[i] + objectives[j]] < point[objectives[j]]  # branch-free
        if wins > most:
            best = i
            most = wins
    return advance(slicer.rows, members[best])


@inlined
def _worst_case_work(slicer: Slicer, point: Pointer[float], frame: Pointer[int], first: int) -> float:
    trial = slice_of(frame)
    left = wide(frame[LEFT])
    fill_frame(trial, objectives_of(frame), left, members_of(frame), frame[COUNT])
    objectives = objectives_of(trial)
    objectives[0], objectives[first] = objectives[first], objectives[0]
    sort_members(slicer, trial)
    work = 0.0
    edge = point[objectives[0]]
    end = next_slice(slicer, point, trial, edge)
    while end > edge:
        binomial = 1.0
        for j in range(left - 2):
            binomial *= (trial[INNER] + j) / (j + 1)
        work += binomial
        edge = end
        end = next_slice(slicer, point, trial, edge)
    return work


@subroutine
def order_objectives(slicer: Slicer, point: Pointer[float], frame: Pointer[int]) -> bool:
    """Reorder a new frame's objectives, and tell whether another is now first."""
    objectives = objectives_of(frame)
    members = members_of(frame)
    left = wide(frame[LEFT])
    count = wide(frame[COUNT])
    if slicer.heuristic == _NONE or left < _LEAST_OBJECTIVES or count == 0:
        return False
    keys = slicer.floats
    first = objectives[0]
    rival = _strongest_rival(slicer, point, frame) if slicer.heuristic == _DOMINATED else point
    for j in range(left):
        if slicer.heuristic == _MWW:
            keys[j] = _worst_case_work(slicer, point, frame, j)
            continue
        k = objectives[j]
        rank = 0
        for i in range(count):
            rank += slicer.rows[members[i] + k] < point[k]  # branch-free
        penalty = count + 1 if rival[k] < point[k] else 0  # more than any rank
        keys[j] = -rank if slicer.heuristic == _REVERSE_RANK else rank + penalty
    for j in range(1, left):
        while j > 0 and keys[j - 1] > keys[j]:
            keys[j - 1], keys[j] = keys[j], keys[j - 1]
            objectives[j - 1], objectives[j] = objectives[j], objectives[j - 1]
            j -= 1
    passes = 2 if slicer.heuristic == _DOMINATED else 1
    spend(slicer.counters, passes * left * (count + 8))
    return objectives[0] != first
