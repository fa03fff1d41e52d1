"""The distances to the true front."""

from collections.abc import Callable

from hvcore.api.indicators import epsilon_additive, gd, igd, igd_plus
from hvcore.api.ranking import is_nondominated
from hvcore.base.arrays import Floats
from hvcore.replication.runs.indicators.indicator import Indicator, Scoring


def _distance(function: Callable[[Floats, Floats], float], title: str) -> Indicator:
    def measure(points: Floats, scoring: Scoring) -> float:
        scored = points if scoring.score_dominated else points[is_nondominated(points)]
        return function(scored, scoring.front())

    return Indicator(measure=measure, title=title, larger_is_better=False, needs_front=True)


GD = _distance(gd, "GD")
IGD = _distance(igd, "IGD")
IGD_PLUS = _distance(igd_plus, "IGD+")
EPSILON = _distance(epsilon_additive, "additive epsilon indicator")
