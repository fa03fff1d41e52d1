"""The distances to the true front."""

from collections.abc import Callable

from hvcore.api.indicators import epsilon_additive, gd, igd, igd_plus
from hvcore.base.arrays import Floats
from hvcore.replication.runs.indicators.indicator import Indicator, Scoring


def _distance(function: Callable[[Floats, Floats], float], title: str) -> Indicator:
    def measure(points: Floats, scoring: Scoring) -> float:
        return function(scoring.members(points), scoring.front())

    return Indicator(measure=measure, title=title, larger_is_better=False, needs_front=True)


def _generational(points: Floats, scoring: Scoring) -> float:
    return gd(scoring.members(points), scoring.front(), form="root" if scoring.convention == "platemo" else "mean")


GD = Indicator(measure=_generational, title="GD", larger_is_better=False, needs_front=True)
IGD = _distance(igd, "IGD")
IGD_PLUS = _distance(igd_plus, "IGD+")
EPSILON = _distance(epsilon_additive, "additive epsilon indicator")
