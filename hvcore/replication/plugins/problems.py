"""A problem by its name, or made of a user's function."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from hvcore.api.fronts import read_fronts
from hvcore.api.problems import get_problem
from hvcore.base.arrays import Floats
from hvcore.base.options import Finite, check_options, options_of, required_options
from hvcore.core.problems.problem import Problem
from hvcore.replication.plugins.loading import CONFIG, check_call, load


def is_own(options: Mapping[str, Any] | None) -> bool:
    """Whether these are the options of a user's problem."""
    return "function" in (options or {})


def _corners(
    front: Floats | None, ideal: list[float] | None, nadir: list[float] | None
) -> tuple[Floats, Floats] | tuple[None, None]:
    if front is not None:
        ideal = front.min(axis=0).tolist() if ideal is None else ideal
        nadir = front.max(axis=0).tolist() if nadir is None else nadir
    if ideal is None or nadir is None:
        return None, None
    low = np.array(ideal, float)
    high = np.array(nadir, float)
    if low.shape != high.shape or (front is not None and front.shape[1] != len(low)):
        raise ValueError("ideal, nadir and front must have the same number of objectives")
    if not (low < high).all():
        raise ValueError(f"ideal must be below nadir in every objective, not {low.tolist()} and {high.tolist()}")
    return low, high


def own_problem(
    name: str,
    objectives: int | None,
    folder: Path,
    *,
    function: str,
    lower: list[Finite],
    upper: list[Finite],
    ideal: list[Finite] | None = None,
    nadir: list[Finite] | None = None,
    front: str | None = None,
    vectorised: bool = False,
    binary: bool = False,
) -> Problem:
    """`front` is a file with points of the true front. Its extremes stand in for `ideal` and `nadir`."""
    check_call(function, ["x"], {}, folder)
    points = None if front is None else np.vstack(read_fronts(folder / front))
    low, high = _corners(points, ideal, nadir)
    if low is not None and objectives not in (None, len(low)):
        raise ValueError(f"{name} has {len(low)} objectives, not {objectives}")
    count = objectives if low is None else len(low)
    made = Problem.from_function(
        load(function, folder), lower, upper, objectives=count, vectorised=vectorised, binary=binary
    )
    return replace(made, name=name, ideal=low, nadir=high, _sampler=None if points is None else lambda *_: points)


def problem_named(
    name: str, objectives: int | None, variables: int | None, options: Mapping[str, Any] | None, folder: Path = CONFIG
) -> Problem:
    """The library's problem, or the user's if the options name a function."""
    if options is None or not is_own(options):
        return get_problem(name, objectives, variables, **options or {})
    check_options(name, options_of(own_problem), options)
    if missing := [each for each in required_options(own_problem) if each not in options]:
        raise TypeError(f"{name} needs the options {' and '.join(missing)}")
    problem = own_problem(name, objectives, folder, **options)
    if variables not in (None, problem.variables):
        raise ValueError(f"{name} has bounds for {problem.variables} variables, not {variables}")
    return problem
