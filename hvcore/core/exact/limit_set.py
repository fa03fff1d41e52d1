"""WFG's `limitset` and `nds` as two plain steps (thesis Paper 7, Figure 5)."""

from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance

_INCOMPARABLE, _NO_BETTER, _BETTER = range(3)


@inlined
def _relation(new: Pointer[float], old: Pointer[float], objectives: int) -> int:
    """How two points compare. The comparison stops at the first objective that shows them to be incomparable."""
    worse = better = False
    for k in range(objectives):
        worse |= new[k] > old[k]
        better |= new[k] < old[k]
        if worse and better:
            return _INCOMPARABLE
    return _BETTER if better else _NO_BETTER


@inlined
def _copy(rows: Pointer[float], source: int, target: int, objectives: int) -> None:
    for k in range(objectives):
        rows[target * objectives + k] = rows[source * objectives + k]


@subroutine
def limit_then_filter(
    point: Pointer[float], others: int, stride: int, objectives: int, out: Pointer[float], counters: Pointer[int]
) -> int:
    """Write the non-dominated ones of the rows after `point`, each limited by it; return their number."""
    for i in range(others):
        for k in range(objectives):
            out[i * objectives + k] = max(point[k], point[(i + 1) * stride + k])
    kept = 0
    compared = 0
    for i in range(others):
        survivors = 0
        relation = _INCOMPARABLE
        for j in range(kept):
            relation = _relation(advance(out, i * objectives), advance(out, j * objectives), objectives)
            compared += 1
            if relation == _NO_BETTER:  # the kept rows do not dominate each other, so none has been dropped yet
                break
            if relation == _INCOMPARABLE:
                if survivors < j:
                    _copy(out, j, survivors, objectives)
                survivors += 1
        if relation != _NO_BETTER:
            _copy(out, i, survivors, objectives)
            kept = survivors + 1
    spend(counters, others * (objectives + 4) + compared * (objectives + 8) + 16 * kept + 32)
    return kept
