"""SMS-EMOA and FV-MOEA with every volume by the faithful WFG, as in Figure 5 of the R2HCA-EMOA paper."""

from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.bounding import Bounding, frame
from hvcore.core.emoa.engine.fronts import survival_by_volume
from hvcore.core.emoa.engine.generational import generational_loop
from hvcore.core.emoa.engine.layers import at_risk
from hvcore.core.emoa.engine.scaling import rescaled
from hvcore.core.emoa.engine.search import Population
from hvcore.core.emoa.engine.steady_state import steady_state_loop
from hvcore.core.exact.wfg import wfg_exclusive
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import kernel, subroutine
from hvcore.core.runtime.native import keep_alive, pointer
from hvcore.core.subset.choice import first_least, take

Volumes: TypeAlias = Literal["tuned", "wfg"]


class SmsState(NamedTuple):
    """What lasts from step to step."""

    ranks: Ints
    bounding: Bounding


@kernel
def _shared(points: Floats, present: Ints, first: int, second: int, ref: Floats, counters: Ints) -> float:
    """What both points dominate, and no other that is present. `first` must be present."""
    rows = np.empty((len(present), len(ref)))
    count = 1
    for k in range(len(ref)):
        rows[0, k] = max(points[first, k], points[second, k])
    for other in present:
        if other != first:
            for k in range(len(ref)):
                rows[count, k] = points[other, k]
            count += 1
    return wfg_exclusive(rows, ref, counters)


@subroutine
def _contributions(points: Floats, ref: Floats, counters: Ints) -> Floats:
    present = np.arange(len(points))
    values = np.empty(len(points))
    for point in range(len(points)):
        values[point] = _shared(points, present, point, point, ref, counters)
    return values


@subroutine
def _reduce(points: Floats, ref: Floats, keep: int, counters: Ints) -> Ints:
    present = np.arange(len(points))
    values = _contributions(points, ref, counters)
    for count in range(len(points), keep, -1):
        removed = take(pointer(present), count, first_least(pointer(values), pointer(present), count))
        for point in present[: count - 1]:
            values[point] += _shared(points, present[: count - 1], int(point), removed, ref, counters)
    keep_alive(values)
    return present[:keep]


@subroutine
def _discard(state: SmsState, population: Population, child: int) -> int:
    rows = at_risk(state.bounding, population.f, state.ranks, child)
    if len(rows) == 1 and state.ranks[rows[0]] == 0:
        return int(rows[0])  # an outlier, which has no volume to measure
    members = rows_of(population.f, rows)
    least, span = frame(state.bounding, members, len(rows) < len(population.f))
    front = rescaled(members, least, span)
    ref = np.full(front.shape[1], state.bounding.reference)
    return int(rows[_contributions(front, ref, population.counters).argmin()])


#: Each step finds all contributions of the worst front afresh.
run_sms_emoa = steady_state_loop(_discard, __name__)
#: Each removal updates all that are left.
run_fv_moea = generational_loop(survival_by_volume(_reduce), __name__)
