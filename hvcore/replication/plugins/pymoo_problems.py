"""A problem of pymoo by its name. pymoo is imported only when the configuration names one."""

import inspect
import json
from functools import cache
from math import comb
from typing import Any
from unittest.mock import patch

import numpy as np

from hvcore.api.problems import get_problem as get_own_problem
from hvcore.api.pymoo_problems import from_pymoo
from hvcore.base.arrays import Floats
from hvcore.core.problems.problem import Problem
from hvcore.replication.plugins.pymoo_search import seeded_generators

#: What stands for pymoo's problems among the code that a run depends on.
TARGET = "pymoo.problems:get_problem"

_MOST_FRONT_POINTS = 5000


def _built(name: str, objectives: int | None, options: dict[str, Any]) -> Any:
    """With that many objectives, if the problem lets them be chosen. Only the call tells."""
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


def _front(problem: Any) -> Floats | None:
    """A job downloads nothing, so a front that pymoo would first fetch is not known."""
    from pymoo.util.ref_dirs import get_reference_directions

    if (name := type(problem).__name__.lower()).startswith("wfg"):  # pymoo would search for minutes
        return get_own_problem(name, problem.n_obj).front(_MOST_FRONT_POINTS)
    arguments = {}
    if "ref_dirs" in inspect.signature(problem._calc_pareto_front).parameters:
        sizes = ((each, comb(each + problem.n_obj - 1, each)) for each in range(1, 1000))
        divisions = max(each for each, size in sizes if size <= _MOST_FRONT_POINTS)
        arguments["ref_dirs"] = get_reference_directions("das-dennis", problem.n_obj, n_partitions=divisions)
    offline = patch("urllib.request.urlretrieve", side_effect=OSError)
    try:
        with offline, patch.object(np.random, "default_rng", seeded_generators(0)):
            front = problem.pareto_front(**arguments)
    except Exception:  # which is also how pymoo says that it has none for these sizes
        return None
    usable = front is not None and np.shape(front)[1:] == (problem.n_obj,) and len(front) > 1
    return np.array(front, float) if usable else None


@cache
def _with_front(name: str, objectives: int | None, options: str) -> tuple[Problem, Floats | None]:
    problem = _built(name, objectives, json.loads(options))
    return from_pymoo(problem), _front(problem)


def pymoo_problem(name: str, objectives: int | None, options: dict[str, Any]) -> tuple[Problem, Floats | None]:
    """The problem, and points of its true front if pymoo has them."""
    return _with_front(name, objectives, json.dumps(options))
