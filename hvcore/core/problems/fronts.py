"""Test fronts on known surfaces.

The thesis's four (section 3.1) come from uniform DTLZ position variables, which crowds the
points toward small values of the first objectives. The other three are uniform on their
surfaces, and harder.
"""

from hvcore.base.arrays import Floats, Words
from hvcore.core.problems.dtlz import DTLZ7_INTERVALS, dtlz1, dtlz2, dtlz5, dtlz7
from hvcore.core.problems.sampling import onto_intervals, unit_cube, unit_surface


def spherical(size: int, objectives: int, stream: Words) -> Floats:
    """DTLZ2's front: the unit sphere."""
    return dtlz2.at_optimal_distance(unit_cube(size, objectives - 1, stream))


def linear(size: int, objectives: int, stream: Words) -> Floats:
    """DTLZ1's front: objectives that sum to 0.5."""
    return dtlz1.at_optimal_distance(unit_cube(size, objectives - 1, stream))


def degenerate(size: int, objectives: int, stream: Words) -> Floats:
    """DTLZ5's curve."""
    return dtlz5.at_optimal_distance(unit_cube(size, objectives - 1, stream))


def discontinuous(size: int, objectives: int, stream: Words) -> Floats:
    """DTLZ7's patches."""
    return dtlz7.at_optimal_distance(onto_intervals(unit_cube(size, objectives - 1, stream), DTLZ7_INTERVALS))


def sphere(size: int, objectives: int, stream: Words) -> Floats:
    """Uniform on the unit sphere."""
    return unit_surface(size, objectives, curved=True, stream=stream)


def simplex(size: int, objectives: int, stream: Words) -> Floats:
    """Uniform on the plane where the objectives sum to 1."""
    return unit_surface(size, objectives, curved=False, stream=stream)


def inverted(size: int, objectives: int, stream: Words) -> Floats:
    """One minus `sphere`."""
    return 1.0 - sphere(size, objectives, stream)
