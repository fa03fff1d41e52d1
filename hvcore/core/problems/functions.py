"""A user's function as one that maps rows of variables to rows of objectives, followed by any constraints.

These are classes so that they pickle whenever the function does.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats
from hvcore.base.inputs import as_floats


@dataclass(frozen=True)
class RowByRow:
    """For a function of one vector."""

    function: Callable[[Floats], ArrayLike]

    def __call__(self, x: Floats) -> ArrayLike:
        # Copied, because a function may return the same buffer every time.
        return [np.array(self.function(row)) for row in x]


@dataclass(frozen=True)
class Joined:
    """For a function that may return a pair: its objectives, and its constraints."""

    function: Callable[[Floats], Any]
    constraints: int
    name: str

    def __call__(self, x: Floats) -> Any:
        result = self.function(x)
        if not (isinstance(result, tuple | list) and len(result) == 2):
            return result
        f, g = (as_floats(part, f"the result of {self.name}") for part in result)
        if f.ndim < x.ndim:  # two numbers, or two rows
            return result
        shape = (*x.shape[:-1], self.constraints)
        if g.shape != shape and (*g.shape, 1) != shape:
            raise ValueError(f"{self.name} has {self.constraints} constraints, and gave the shape {g.shape} for them")
        return np.concatenate([f, g.reshape(shape)], axis=-1)


def total_violation(constraints: Floats) -> Floats:
    """For each row, the sum of its values above 0."""
    total: Floats = np.maximum(constraints, 0.0).sum(axis=-1)
    return total
