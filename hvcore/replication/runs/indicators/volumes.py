"""The hypervolume, to the experiment's reference point and to the one that suits the population's size."""

from hvcore.base.arrays import Floats
from hvcore.core.emoa.engine.scaling import reference_value
from hvcore.replication.runs.indicators.indicator import Indicator, Scoring


def _to_reference(points: Floats, scoring: Scoring) -> float:
    return scoring.volume(points, scoring.reference)


def _to_lattice_point(points: Floats, scoring: Scoring) -> float:
    return scoring.volume(points, reference_value(scoring.population, points.shape[1]))


HYPERVOLUME = Indicator(measure=_to_reference, title="hypervolume", larger_is_better=True)
LATTICE = Indicator(
    measure=_to_lattice_point, title="hypervolume", qualifier="to the reference point 1 + 1/H", larger_is_better=True
)
