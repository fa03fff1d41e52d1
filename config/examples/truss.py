"""An example of a problem: the volume and the displacement of a truss of four bars (Stadler and Dauer, 1992)."""

from collections.abc import Sequence
from math import sqrt

LENGTH = 200.0
FORCE = 10.0
ELASTICITY = 2e5


def objectives(areas: Sequence[float]) -> tuple[float, float]:
    """Both are minimised."""
    a, b, c, d = areas
    volume = LENGTH * (2 * a + sqrt(2) * b + sqrt(2) * c + d)
    return volume, FORCE * LENGTH / ELASTICITY * (2 / a + 2 * sqrt(2) / b - 2 * sqrt(2) / c + 2 / d)
