"""The names of the hypervolume estimators.

Each is a function of (points, refs, samples, stream, meter). The points are inside the unit cube, whose far
corner bounds `refs`, and some point is 0 in each objective. It returns the estimate and its standard error.
"""

from hvcore.base.names import NameTable

ESTIMATORS = NameTable(
    "estimator",
    __name__,
    {name: f"{name}:{name}" for name in ("auto", "box", "coverage", "directions", "bringmann_friedrich")},
)
