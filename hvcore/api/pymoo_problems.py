"""A problem of pymoo as one of ours. This does not import pymoo: whoever has such a problem has done that."""

import sys
from dataclasses import dataclass, replace
from typing import Any, Protocol

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.problems.problem import Problem

# pymoo counts an equality as met within this.
_EQUALITY_TOLERANCE = 1e-4


class PymooProblem(Protocol):
    """An instance of `pymoo.core.problem.Problem`."""

    n_var: int
    n_obj: int


def is_pymoo(problem: object) -> bool:
    """Whether this is an instance of pymoo's `Problem`."""
    module = sys.modules.get("pymoo.core.problem")
    return module is not None and isinstance(problem, module.Problem)


@dataclass(frozen=True)
class _Evaluation:
    problem: Any
    binary: bool
    names: tuple[str, ...]  # of the variables, if the problem takes a dict for each vector

    def __call__(self, x: Floats) -> Floats:
        given = x.astype(bool) if self.binary else x
        if self.names:
            given = np.array([dict(zip(self.names, row, strict=True)) for row in given], object)
        f, g, h = self.problem.evaluate(given, return_values_of=["F", "G", "H"])
        values = np.column_stack([f, g, np.abs(h) - _EQUALITY_TOLERANCE])
        # NaN is a failed evaluation here. pymoo's own MW6 gives it at a bound, and its user cannot mend that.
        values[np.isnan(values)] = np.inf
        return values


def from_pymoo(problem: Any) -> Problem:
    """A problem of pymoo, whose variables must be all real numbers with bounds, or all bits.

    Named variables keep the order of its `vars`. Its equalities follow its inequalities.
    """
    name = type(problem).__name__
    named = getattr(problem, "vars", None) or {}
    types = [each.vtype for each in named.values()] or [problem.vtype or float]
    kinds = {np.dtype(each).kind for each in types}
    if kinds not in ({"f"}, {"b"}):
        raise ValueError(f"{name} has integer or mixed variables, and the optimisers search only real ones or bits")
    binary = kinds == {"b"}
    if binary:
        lower, upper = np.zeros(problem.n_var), np.ones(problem.n_var)
    elif named:
        if unbounded := [key for key, each in named.items() if None in tuple(each.bounds)]:
            raise ValueError(f"{name} needs bounds for its variable {unbounded[0]!r}")
        lower, upper = np.array([each.bounds for each in named.values()], float).T
    elif problem.has_bounds():
        lower, upper = np.asarray(problem.xl, float), np.asarray(problem.xu, float)
    else:
        raise ValueError(f"{name} needs the bounds xl and xu")
    made = Problem.from_function(
        _Evaluation(problem, binary, tuple(named)),
        lower,
        upper,
        objectives=problem.n_obj,
        vectorised=True,
        binary=binary,
        constraints=problem.n_ieq_constr + problem.n_eq_constr,
    )
    return replace(made, name=name)
