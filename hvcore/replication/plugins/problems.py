"""A problem by its name, or made of a user's function or one of pymoo's problems."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from hvcore.api.problems import get_problem
from hvcore.api.ranking import is_nondominated
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Finite, Natural, check_options, options_of, required_options
from hvcore.core.problems.problem import Problem
from hvcore.replication.plugins import pymoo_problems
from hvcore.replication.plugins.front_files import read_sets
from hvcore.replication.plugins.loading import CONFIG, check_call, load

# Published corners are rounded, or come from another sample. This share of the range is the usual reference's margin.
_CORNER_TOLERANCE = 0.1
_CHECKED_POINTS = 1000


def is_own(options: Mapping[str, Any] | None) -> bool:
    """Whether these are the options of a user's problem."""
    return "function" in (options or {}) or "pymoo" in (options or {})


def target_of(options: Mapping[str, Any]) -> str:
    """The function behind a user's problem."""
    return str(options.get("function", pymoo_problems.TARGET))


def _front_in(path: Path) -> Floats:
    """The non-dominated points of a file. Any other is no part of a front, and must not set its nadir."""
    points = np.vstack(read_sets(path, is_front=True).sets)
    if not len(points) or not np.isfinite(points).all():
        raise ValueError(f"the front in {path} must have points, and all of them finite")
    return points[is_nondominated(points)]


def _check_corners(front: Floats, ideal: Floats, nadir: Floats) -> None:
    """Raise if the front reaches far out of the box. A wider box is no fault, as the front may be a sample."""
    margin = _CORNER_TOLERANCE * (nadir - ideal)
    least, greatest = front.min(axis=0), front.max(axis=0)
    for name, corner, reached, beyond in (
        ("nadir", nadir, greatest, greatest - nadir),
        ("ideal", ideal, least, ideal - least),
    ):
        if (beyond > margin).any():
            k = np.argmax(beyond > margin)
            raise ValueError(
                f"{name} contradicts the front: it is {corner[k]:g} in objective {k + 1}, and the front reaches "
                f"{reached[k]:g}. Correct it, or leave it out to have the front's own"
            )


def _with_known(
    problem: Problem, name: str, front: Floats | None, ideal: list[float] | None, nadir: list[float] | None
) -> Problem:
    """The problem, with what is given of its front over what it knows. A `front` brings its own extremes."""
    sizes = {np.shape(each)[-1] for each in (ideal, nadir, front) if each is not None}
    if len(sizes) > 1:
        raise ValueError("ideal, nadir and front must have the same number of objectives")
    if sizes - {problem.objectives}:
        raise ValueError(f"{name} has {sizes.pop()} objectives, not {problem.objectives}")
    if front is not None:
        extremes: dict[str, Any] = {"ideal": front.min(axis=0), "nadir": front.max(axis=0)}
        problem = replace(problem, _sampler=lambda *_: front, front_is_partial=False, **extremes)
    low = problem.ideal if ideal is None else np.array(ideal, float)
    high = problem.nadir if nadir is None else np.array(nadir, float)
    if low is not None and high is not None:
        if not (low < high).all():
            raise ValueError(f"ideal must be below nadir in every objective, not {low.tolist()} and {high.tolist()}")
        if problem.has_front and (ideal or nadir):
            _check_corners(problem.front(_CHECKED_POINTS), low, high)
    return replace(problem, name=name, ideal=low, nadir=high)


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
    """A user's function as a problem. `front` is a file. If nothing tells the objectives' `count`, a call does."""
    check_call(function, ["x"], {}, folder)
    points = None if front is None else _front_in(folder / front)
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
    """A problem of pymoo, with `count` objectives if it lets them be chosen. A user's `front` goes over its own."""
    made, points = pymoo_problems.pymoo_problem(pymoo, count, options or {})
    if front is not None:
        points = _front_in(folder / front)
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
