"""A pymoo algorithm as an optimiser. pymoo is imported only when the configuration names one."""

import copy
import inspect
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from typing import Any, TypeAlias

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.problems.problem import Problem

# The configuration has lists where pymoo needs arrays.
_ARRAYS = ("ref_dirs", "ref_points", "weights")
# These, and the classes built on them, move points by arithmetic, and cannot take operators for bits.
_ARITHMETIC = frozenset({"NSDE", "CMOPSO", "MOPSO_CD"})
# What pymoo's algorithms are told of a failed evaluation. Many scale their objectives, and inf would make them NaN.
_FAILURE = 1e30

_Directions: TypeAlias = Callable[[int, int], Floats]


@cache
def _directions(objectives: int, population: int) -> Floats:
    """Reference directions by Riesz s-energy, which gives any number, so the population has exactly its size."""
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


def _is_arithmetic(algorithm: type) -> bool:
    return any(each.__name__ in _ARITHMETIC for each in algorithm.__mro__)


def supplied_names(build: Callable[..., Any]) -> list[str]:
    """What the workflow gives to a class or function that names it."""
    return [name for name in ("pop_size", "ref_dirs") if name in inspect.signature(build).parameters]


def check_unattended(build: Callable[..., Any], options: Mapping[str, Any]) -> None:
    """Raise for a class that would wait for a person's answers."""
    interactive = inspect.isclass(build) and "automated_dm" in inspect.signature(build).parameters
    if interactive and "automated_dm" not in options:
        advice = "Name a function that builds it with an automated_dm"
        raise ValueError(f"{build.__name__} asks a person to rank points. {advice}")


def stand_in_directions(objectives: int, population: int) -> Floats:
    """Directions for an algorithm that will not run, which cost nothing to find."""
    return np.random.default_rng(0).dirichlet(np.ones(objectives), population)


def _offered(build: Callable[..., Any], problem: Problem, population: int, directions: _Directions) -> dict[str, Any]:
    """The arguments that `build` names, and if it takes `**kwargs` all that its base classes may want."""
    named = inspect.signature(build).parameters
    passes_on = any(each.kind is each.VAR_KEYWORD for each in named.values())
    offered: dict[str, Any] = {"pop_size": population}
    if problem.binary:
        offered |= _bit_operators()
    takers = build.__mro__[:-1] if passes_on and inspect.isclass(build) else [build]
    if any("ref_dirs" in inspect.signature(each).parameters for each in takers):
        offered["ref_dirs"] = directions(problem.objectives, population).copy()
    return {name: value for name, value in offered.items() if passes_on or name in named}


def _built(build: Callable[..., Any], offered: dict[str, Any], options: dict[str, Any]) -> Any:
    """The algorithm, without what its class sets itself, as MOEAD does `pop_size`. Only the call tells, by name."""
    try:
        return build(**offered | options)
    except TypeError as error:
        named = inspect.signature(build).parameters
        taken = {name: value for name, value in offered.items() if name in named or repr(name) not in str(error)}
        if len(taken) == len(offered):
            raise
    return _built(build, taken, options)


def build_algorithm(
    build: Callable[..., Any],
    problem: Problem,
    population: int,
    options: Mapping[str, Any],
    directions: _Directions = _directions,
) -> Any:
    """The algorithm, ready to be set up. The user's options go over what is supplied."""
    from pymoo.core.algorithm import Algorithm

    given = dict(options)
    if inspect.isclass(build):
        given |= {name: np.array(given[name], float) for name in _ARRAYS if isinstance(given.get(name), list)}
    offered = _offered(build, problem, population, directions)
    algorithm = _built(build, offered, given)
    if problem.binary and _is_arithmetic(type(algorithm)):
        bit_operators = _bit_operators()
        algorithm = _built(build, {name: offered[name] for name in offered if name not in bit_operators}, given)
    if not isinstance(algorithm, Algorithm):
        raise TypeError(f"expected a pymoo algorithm, not {type(algorithm).__name__}")
    # Default operators are shared by all instances of a class, and some remember what they have seen.
    return copy.deepcopy(algorithm)


@contextmanager
def _unseeded_generators_from(seeds: np.random.SeedSequence) -> Iterator[None]:
    """Make `default_rng()` repeat. pymoo truncates its archives with generators to which no seed can be passed."""
    make = np.random.default_rng
    np.random.default_rng = lambda seed=None: make(seeds.spawn(1)[0] if seed is None else seed)
    try:
        yield
    finally:
        np.random.default_rng = make


def _set_up(algorithm: Any, problem: Problem, evaluations: int, seed: int) -> None:
    from hvcore.integrations.pymoo import to_pymoo

    adapted = to_pymoo(problem)
    adapted.searcher = type(algorithm).__name__
    adapted.failure = _FAILURE
    algorithm.setup(adapted, termination=("n_eval", evaluations), seed=seed)


def check_suited(build: Callable[..., Any], problem: Problem, population: int, options: Mapping[str, Any]) -> None:
    """Raise if the algorithm cannot take the problem's constraints or bits. pymoo tells that when it is set up."""
    if problem.binary and inspect.isclass(build) and _is_arithmetic(build):
        raise ValueError(f"{build.__name__} searches real variables, and {problem.name} has bits")
    if problem.constraints:
        algorithm = build_algorithm(build, problem, population, options, stand_in_directions)
        try:
            _set_up(algorithm, problem, 2 * population, seed=0)
        except Exception as error:  # pymoo asserts, or raises this very class
            name = type(algorithm).__name__
            raise ValueError(f"{name} cannot run on {problem.name}, which has constraints: {error}") from None


def generations(algorithm: Any, problem: Problem, evaluations: int, seed: int) -> Iterator[Floats]:
    """The population's objectives after each of the algorithm's steps."""
    _set_up(algorithm, problem, evaluations, seed)
    seeds = np.random.SeedSequence(seed)
    while algorithm.has_next():
        with _unseeded_generators_from(seeds):
            algorithm.next()
        f = algorithm.pop.get("F")
        yield np.where((f >= _FAILURE).all(axis=1, keepdims=True), np.inf, f)
