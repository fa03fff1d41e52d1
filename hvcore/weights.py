"""Weights: densities on the objective space that say where a search should look.

>>> near = normal([0.7, 0.3], sd=0.05, direction=[1, 1], sd_along=0.5)
>>> both = mixture([near, smoothed(box([0, 0.6], [0.2, 1]), sd=0.02)], shares=[3, 1])
>>> both.sample(1000, seed=1).shape
(1000, 2)

Wherever a weight is asked for, a mapping will do: its `kind` names a function here, and its other
keys are the arguments. A vector may be one number for all objectives, if another argument tells how many.
"""

from hvcore.core.weights.fronts import along_front, predicted_density
from hvcore.core.weights.toolkit import (
    box,
    desirability,
    epsilon_constraint,
    exponential,
    mixture,
    normal,
    ridge,
    smoothed,
    tchebycheff,
)
from hvcore.core.weights.weight import Weight

__all__ = [
    "Weight",
    "along_front",
    "box",
    "desirability",
    "epsilon_constraint",
    "exponential",
    "mixture",
    "normal",
    "predicted_density",
    "ridge",
    "smoothed",
    "tchebycheff",
]
