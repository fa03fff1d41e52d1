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
    """Whether it is one."""
    module = sys.modules.get("pymoo.core.problem")
    return module is not None and isinstance(problem, module.Problem)


@dataclass(frozen=True)
class _Evaluation:
    problem: Any
    binary: bool

    def __call__(self, x: Floats) -> Floats:
        f, g, h = self.problem.evaluate(x.astype(bool) if self.binary else x, return_values_of=["F", "G", "H"])
        return np.column_stack([f, g, np.abs(h) - _EQUALITY_TOLERANCE])


def from_pymoo(problem: Any) -> Problem:
    """Its variables must be real numbers with bounds, or bits. Its equalities follow its inequalities."""
    name = type(problem).__name__
    kind = np.dtype(problem.vtype or float).kind
    if getattr(problem, "vars", None) or kind not in "fb":
        raise ValueError(f"{name} has integer or mixed variables, and the optimisers search only real ones or bits")
    if not problem.has_bounds():
        raise ValueError(f"{name} needs the bounds xl and xu")
    made = Problem.from_function(
        _Evaluation(problem, binary=kind == "b"),
        np.asarray(problem.xl, float),
        np.asarray(problem.xu, float),
        objectives=problem.n_obj,
        vectorised=True,
        binary=kind == "b",
        constraints=problem.n_ieq_constr + problem.n_eq_constr,
    )
    return replace(made, name=name)
