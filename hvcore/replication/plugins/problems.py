"""A problem by its name, or made of a user's function or one of pymoo's problems."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from hvcore.api.fronts import read_fronts
from hvcore.api.problems import get_problem
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Finite, Natural, check_options, options_of, required_options
from hvcore.core.problems.problem import Problem
from hvcore.replication.plugins import pymoo_problems
from hvcore.replication.plugins.loading import CONFIG, check_call, load


def is_own(options: Mapping[str, Any] | None) -> bool:
    """Whether these are the options of a user's problem."""
    return "function" in (options or {}) or "pymoo" in (options or {})


def target_of(options: Mapping[str, Any]) -> str:
    """The function behind a user's problem."""
    return str(options.get("function", pymoo_problems.TARGET))


def _with_known(
    problem: Problem, name: str, front: Floats | None, ideal: list[float] | None, nadir: list[float] | None
) -> Problem:
    """The front's extremes stand in for `ideal` and `nadir`."""
    if front is not None:
        ideal = front.min(axis=0).tolist() if ideal is None else ideal
        nadir = front.max(axis=0).tolist() if nadir is None else nadir
    low, high = (None if each is None else np.array(each, float) for each in (ideal, nadir))
    sizes = {each.shape[-1] for each in (low, high, front) if each is not None}
    if len(sizes) > 1:
        raise ValueError("ideal, nadir and front must have the same number of objectives")
    if sizes - {problem.objectives}:
        raise ValueError(f"{name} has {sizes.pop()} objectives, not {problem.objectives}")
    if low is not None and high is not None and not (low < high).all():
        raise ValueError(f"ideal must be below nadir in every objective, not {low.tolist()} and {high.tolist()}")
    return replace(problem, name=name, ideal=low, nadir=high, _sampler=None if front is None else lambda *_: front)


def own_problem(
    name: str,
    count: int | None,
    folder: Path,
    *,
    function: str,
    lower: list[Finite],
    upper: list[Finite],
    objectives: Count | None = None,
    constraints: Natural = 0,
    ideal: list[Finite] | None = None,
    nadir: list[Finite] | None = None,
    front: str | None = None,
    vectorised: bool = False,
    binary: bool = False,
) -> Problem:
    """`front` is a file with points of the true front. If nothing tells the objectives' `count`, a call does."""
    check_call(function, ["x"], {}, folder)
    points = None if front is None else np.vstack(read_fronts(folder / front))
    known = [np.shape(each)[-1] for each in (ideal, nadir, points) if each is not None]
    count = count or objectives or (known[0] if known else None)
    made = Problem.from_function(
        load(function, folder),
        lower,
        upper,
        objectives=count,
        vectorised=vectorised,
        binary=binary,
        constraints=constraints,
    )
    return _with_known(made, name, points, ideal, nadir)


def problem_of_pymoo(
    name: str,
    count: int | None,
    folder: Path,
    *,
    pymoo: str,
    options: dict[str, Any] | None = None,
    ideal: list[Finite] | None = None,
    nadir: list[Finite] | None = None,
    front: str | None = None,
) -> Problem:
    """It has `count` objectives only if it lets them be chosen. A `front` of the user's goes over pymoo's."""
    made, points = pymoo_problems.pymoo_problem(pymoo, count, options or {})
    if front is not None:
        points = np.vstack(read_fronts(folder / front))
    return _with_known(made, name, points, ideal, nadir)


def problem_named(
    name: str, objectives: int | None, variables: int | None, options: Mapping[str, Any] | None, folder: Path = CONFIG
) -> Problem:
    """The library's problem, or the user's if the options name a function or a problem of pymoo."""
    if options is None or not is_own(options):
        return get_problem(name, objectives, variables, **options or {})
    make: Callable[..., Problem] = own_problem if "function" in options else problem_of_pymoo
    check_options(name, options_of(make), options)
    if missing := [each for each in required_options(make) if each not in options]:
        raise TypeError(f"{name} needs the options {' and '.join(missing)}")
    problem = make(name, objectives, folder, **options)
    if variables not in (None, problem.variables):
        raise ValueError(f"{name} has bounds for {problem.variables} variables, not {variables}")
    return problem
