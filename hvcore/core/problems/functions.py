"""A user's function as one that maps rows of variables to rows of objectives, followed by any constraints.

These are classes so that they pickle whenever the function does.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Bools, Floats
from hvcore.base.inputs import as_floats


@dataclass(frozen=True)
class RowByRow:
    """A function of one vector, applied to each of many."""

    function: Callable[[Floats], ArrayLike]

    def __call__(self, x: Floats) -> ArrayLike:
        # Copied, because a function may return the same buffer every time.
        return [np.array(self.function(row)) for row in x]


@dataclass(frozen=True)
class Joined:
    """A function that may return a pair, with its objectives and its constraints put side by side."""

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


def has_failed(f: Floats, g: Floats) -> Bools:
    """Whether each evaluation, with the objectives `f` and the constraints `g`, gave no result.

    A value of +inf says so. NaN or -inf is more often a mistake, so it does only where a constraint is broken anyway.
    """
    is_infinite = np.isposinf(f).any(axis=-1) | np.isposinf(g).any(axis=-1)
    failed: Bools = is_infinite | (_is_undefined(f, g) & (g > 0).any(axis=-1))
    return failed


def is_mistaken(f: Floats, g: Floats) -> Bools:
    """Whether each evaluation has a NaN, or an objective of -inf, and has not failed."""
    return _is_undefined(f, g) & ~has_failed(f, g)


def _is_undefined(f: Floats, g: Floats) -> Bools:
    undefined: Bools = (np.isnan(f) | np.isneginf(f)).any(axis=-1) | np.isnan(g).any(axis=-1)  # type: ignore[assignment]
    return undefined


def total_violation(g: Floats) -> Floats:
    """For each row of constraints, the sum of its values above 0."""
    total: Floats = np.fmax(g, 0.0).sum(axis=-1)
    return total


def violation_with_failures(g: Floats, failed: Bools) -> Floats:
    """Each row's total violation, or inf where it failed within its constraints. So only a usable row has 0."""
    total = total_violation(g)
    return np.where(failed & (total == 0), np.inf, total)
