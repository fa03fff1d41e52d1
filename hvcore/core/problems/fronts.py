"""Test fronts on known surfaces.

The thesis's four (section 3.1) come from uniform DTLZ position variables, which crowds the
points toward small values of the first objectives. The other three are uniform on their
surfaces, and harder.
"""

from hvcore.base.arrays import Floats, Words
from hvcore.core.problems.dtlz import DTLZ7_INTERVALS, at_optimal_distance, dtlz
from hvcore.core.problems.sampling import onto_intervals, unit_cube, unit_surface


def _from_dtlz(name: str, positions: Floats) -> Floats:
    objectives = positions.shape[1] + 1
    return at_optimal_distance(dtlz(name, objectives, objectives), positions)


def spherical(size: int, objectives: int, stream: Words) -> Floats:
    """DTLZ2's front: the unit sphere."""
    return _from_dtlz("dtlz2", unit_cube(size, objectives - 1, stream))


def linear(size: int, objectives: int, stream: Words) -> Floats:
    """DTLZ1's front: objectives that sum to 0.5."""
    return _from_dtlz("dtlz1", unit_cube(size, objectives - 1, stream))


def degenerate(size: int, objectives: int, stream: Words) -> Floats:
    """DTLZ5's curve."""
    return _from_dtlz("dtlz5", unit_cube(size, objectives - 1, stream))


def discontinuous(size: int, objectives: int, stream: Words) -> Floats:
    """DTLZ7's patches."""
    return _from_dtlz("dtlz7", onto_intervals(unit_cube(size, objectives - 1, stream), DTLZ7_INTERVALS))


def sphere(size: int, objectives: int, stream: Words) -> Floats:
    """Uniform on the unit sphere."""
    return unit_surface(size, objectives, True, stream)


def simplex(size: int, objectives: int, stream: Words) -> Floats:
    """Uniform on the plane where the objectives sum to 1."""
    return unit_surface(size, objectives, False, stream)


def inverted(size: int, objectives: int, stream: Words) -> Floats:
    """One minus `sphere`."""
    return 1.0 - sphere(size, objectives, stream)
