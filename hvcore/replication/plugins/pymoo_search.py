"""A pymoo algorithm as an optimiser. pymoo is imported only when the configuration names one."""

import copy
import inspect
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any
from unittest.mock import patch

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.problems.problem import Problem

# The configuration has lists where pymoo needs arrays.
_ARRAYS = ("ref_dirs", "ref_points", "weights")
# These, and the classes built on them, move points by arithmetic, and cannot take operators for bits.
_ARITHMETIC = frozenset({"NSDE", "CMOPSO", "MOPSO_CD"})


@cache
def _directions(objectives: int, population: int) -> Floats:
    """Riesz s-energy gives any number of them, so the population has exactly its size."""
    from pymoo.util.ref_dirs import get_reference_directions

    if population <= objectives:  # pymoo cannot make fewer than the axes
        return np.eye(population, objectives)
    directions: Floats = get_reference_directions("energy", objectives, population, seed=1)
    return directions


def _bit_operators() -> dict[str, Any]:
    from pymoo.operators.crossover.ux import UniformCrossover
    from pymoo.operators.mutation.bitflip import BitflipMutation
    from pymoo.operators.sampling.rnd import BinaryRandomSampling

    return {"sampling": BinaryRandomSampling(), "crossover": UniformCrossover(), "mutation": BitflipMutation()}


def supplied_names(build: Callable[..., Any]) -> list[str]:
    """What the workflow gives to a class or function that names it."""
    return [name for name in ("pop_size", "ref_dirs") if name in inspect.signature(build).parameters]


def check_unattended(build: Callable[..., Any], options: Mapping[str, Any]) -> None:
    """Raise for a class that would wait for a person's answers."""
    interactive = inspect.isclass(build) and "automated_dm" in inspect.signature(build).parameters
    if interactive and "automated_dm" not in options:
        advice = "Name a function that builds it with an automated_dm"
        raise ValueError(f"{build.__name__} asks a person to rank points. {advice}")


def _offered(build: Callable[..., Any], problem: Problem, population: int) -> dict[str, Any]:
    """What it names, and if it takes `**kwargs` all that its base classes may want."""
    named = inspect.signature(build).parameters
    passes_on = any(each.kind is each.VAR_KEYWORD for each in named.values())
    offered: dict[str, Any] = {"pop_size": population}
    if problem.binary:
        offered |= _bit_operators()
    takers = build.__mro__[:-1] if passes_on and inspect.isclass(build) else [build]
    if any("ref_dirs" in inspect.signature(each).parameters for each in takers):
        offered["ref_dirs"] = _directions(problem.objectives, population).copy()
    return {name: value for name, value in offered.items() if passes_on or name in named}


def _built(build: Callable[..., Any], offered: dict[str, Any], options: dict[str, Any]) -> Any:
    """A class may set an argument itself, as MOEAD does `pop_size`. Only the call tells, by refusing it by name."""
    try:
        return build(**offered | options)
    except TypeError as error:
        named = inspect.signature(build).parameters
        taken = {name: value for name, value in offered.items() if name in named or repr(name) not in str(error)}
        if len(taken) == len(offered):
            raise
    return _built(build, taken, options)


def build_algorithm(build: Callable[..., Any], problem: Problem, population: int, options: Mapping[str, Any]) -> Any:
    """The algorithm, ready to be set up. The user's options go over what is supplied."""
    from pymoo.core.algorithm import Algorithm

    given = dict(options)
    if inspect.isclass(build):
        given |= {name: np.array(given[name], float) for name in _ARRAYS if isinstance(given.get(name), list)}
    offered = _offered(build, problem, population)
    algorithm = _built(build, offered, given)
    if problem.binary and _ARITHMETIC & {each.__name__ for each in type(algorithm).__mro__}:
        bit_operators = _bit_operators()
        algorithm = _built(build, {name: offered[name] for name in offered if name not in bit_operators}, given)
    if not isinstance(algorithm, Algorithm):
        raise TypeError(f"expected a pymoo algorithm, not {type(algorithm).__name__}")
    # Default operators are shared by all instances of a class, and some remember what they have seen.
    return copy.deepcopy(algorithm)


def seeded_generators(seed: int) -> Callable[..., np.random.Generator]:
    """A `default_rng` that repeats. pymoo truncates its archives with generators that it gives no seed."""
    make = np.random.default_rng
    seeds = np.random.SeedSequence(seed)
    return lambda seed=None: make(seeds.spawn(1)[0] if seed is None else seed)


def generations(algorithm: Any, problem: Problem, evaluations: int, seed: int) -> Iterator[Floats]:
    """The population's objectives after each of the algorithm's steps."""
    from hvcore.integrations.pymoo import to_pymoo

    adapted = to_pymoo(problem)
    adapted.searcher = type(algorithm).__name__
    algorithm.setup(adapted, termination=("n_eval", evaluations), seed=seed)
    seeded = patch.object(np.random, "default_rng", seeded_generators(seed))
    while algorithm.has_next():
        with seeded:
            algorithm.next()
        yield algorithm.pop.get("F")
