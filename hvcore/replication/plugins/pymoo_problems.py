"""A problem of pymoo by its name. pymoo is imported only when the configuration names one."""

import json
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from hvcore.api.problems import get_problem as get_own_problem
from hvcore.api.pymoo_problems import from_pymoo
from hvcore.base.arrays import Floats
from hvcore.core.primitives.random import make_stream
from hvcore.core.problems.names import PROBLEMS
from hvcore.core.problems.problem import Problem
from hvcore.core.problems.sampling import spread_on_surface

#: What stands for pymoo's problems among the code that a run depends on.
TARGET = "pymoo.problems:get_problem"

_FRONT_POINTS = 5000
# pymoo's fronts include infeasible and partial ones, and downloads. So only the problems below have a known front.
# These have constraints that leave all of a built-in problem's front feasible. One of the same name has its front too.
_SAME_FRONT = {"c1dtlz1": "dtlz1", "c1dtlz3": "dtlz3", "dc2dtlz1": "dtlz1", "dc2dtlz3": "dtlz3"}
# pymoo calculates the fronts of these, and the tests hold them against what an optimiser finds.
_BY_DIRECTIONS = (
    "c2dtlz2",
    "c3dtlz4",
    "convex_dtlz2",
    "convex_dtlz4",
    "sdtlz1",
    "mw1",
    "mw2",
    "mw3",
    "mw4",
    "mw6",
    "mw8",
    "mw12",
)
_BY_COUNT = ("bnh", "truss2d")
# Any other option may move a front in a way that its formula does not follow.
_HARMLESS_OPTIONS = frozenset({"n_var", "n_obj", "k", "l", "alpha", "scale_factor"})
# C3-DTLZ4's front reaches the radius 2, and each distance variable can add a quarter to 1.
_C3_DISTANCE_VARIABLES = 4


def _built(name: str, objectives: int | None, options: dict[str, Any]) -> Any:
    """The problem, with that many objectives if it lets them be chosen. Only the call tells."""
    from pymoo.problems import get_problem

    try:
        try:
            problem = get_problem(name, **{"n_obj": objectives or 3} | options)
        except TypeError:
            problem = get_problem(name, **options)
    except Exception as error:  # pymoo raises this very class
        raise ValueError(f"pymoo cannot make the problem {name!r}: {error}") from None
    if unknown := [each for each in options if each in problem.data]:  # it keeps what it does not know
        raise TypeError(f"pymoo's {name} has no option {unknown[0]!r}")
    return problem


def _calculated_front(name: str, problem: Any) -> Floats | None:
    """The front that pymoo calculates, where it is known to be right."""
    if name == "c3dtlz4" and problem.n_var - problem.n_obj + 1 < _C3_DISTANCE_VARIABLES:
        return None
    if name.startswith("mw") and problem.n_var <= problem.n_obj:  # some then cannot reach their front
        return None
    if name in _BY_COUNT:
        return np.array(problem.pareto_front(n_points=_FRONT_POINTS), float)
    if name not in _BY_DIRECTIONS:
        return None
    directions = spread_on_surface(_FRONT_POINTS, problem.n_obj, make_stream(0), curved=False)
    if problem.n_obj > 2:
        directions[: problem.n_obj] = np.eye(problem.n_obj)  # they give the nadir
    with np.errstate(divide="ignore"):  # MW6 takes the angle of an axis from a quotient
        return np.array(problem.pareto_front(directions), float)


@cache
def _with_front(name: str, objectives: int | None, options: str) -> tuple[Problem, Floats | None]:
    given = json.loads(options)
    theirs = _built(name, objectives, given)
    problem = from_pymoo(theirs)
    name = name.lower()
    if not given.keys() <= _HARMLESS_OPTIONS:
        return problem, None
    if (own_name := _SAME_FRONT.get(name, name)) not in PROBLEMS:
        return problem, _calculated_front(name, theirs)
    own = get_own_problem(own_name, problem.objectives)
    known = {field: getattr(own, field) for field in ("ideal", "nadir", "_sampler", "front_is_partial")}
    return replace(problem, **known), None


def pymoo_problem(name: str, objectives: int | None, options: dict[str, Any]) -> tuple[Problem, Floats | None]:
    """The problem, with a built-in problem's front if it shares one, and otherwise any points of its true front."""
    return _with_front(name, objectives, json.dumps(options))
