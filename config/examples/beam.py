"""An example of a problem with constraints: a steel cantilever of rectangular section, with a load at its tip."""

from collections.abc import Sequence

LENGTH = 100.0  # cm
LOAD = 500.0  # N
ELASTICITY = 2.1e7  # N/cm^2
MOST_STRESS = 25_000.0  # N/cm^2
MOST_SLENDERNESS = 10.0
LEAST_HEIGHT = 0.1  # cm, to which the second variable adds


def evaluate(x: Sequence[float]) -> tuple[list[float], list[float]]:
    """The volume and the tip's deflection, and then two constraints that hold at or below 0."""
    width = x[0]
    height = LEAST_HEIGHT + x[1]
    deflection = 4 * LOAD * LENGTH**3 / (ELASTICITY * width * height**3)
    stress = 6 * LOAD * LENGTH / (width * height**2)
    constraints = [stress / MOST_STRESS - 1, height / width / MOST_SLENDERNESS - 1]
    return [LENGTH * width * height, deflection], constraints
