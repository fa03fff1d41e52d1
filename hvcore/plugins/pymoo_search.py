"""A pymoo algorithm as an optimiser. pymoo is imported only when the configuration names one."""

import inspect
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.problems.problem import Problem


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


def build_algorithm(build: Callable[..., Any], problem: Problem, population: int, options: Mapping[str, Any]) -> Any:
    """The algorithm, ready to be set up. The user's options go over what is supplied."""
    from pymoo.core.algorithm import Algorithm

    named = inspect.signature(build).parameters
    supplied = {name: each for name, each in (_bit_operators() if problem.binary else {}).items() if name in named}
    for name in set(supplied_names(build)) - set(options):
        supplied[name] = population if name == "pop_size" else _directions(problem.objectives, population).copy()
    algorithm = build(**supplied | dict(options))
    if not isinstance(algorithm, Algorithm):
        raise TypeError(f"expected a pymoo algorithm, not {type(algorithm).__name__}")
    return algorithm


def generations(algorithm: Any, problem: Problem, evaluations: int, seed: int) -> Iterator[Floats]:
    """The population's objectives after each of the algorithm's steps."""
    from pymoo.core.problem import Problem as PymooProblem

    class Adapted(PymooProblem):
        def _evaluate(self, x: Floats, out: dict[str, Any], *_: Any, **__: Any) -> None:
            out["F"] = problem.evaluate(x)

    adapted = Adapted(n_var=problem.variables, n_obj=problem.objectives, xl=problem.lower, xu=problem.upper)
    algorithm.setup(adapted, termination=("n_eval", evaluations), seed=seed)
    while algorithm.has_next():
        algorithm.next()
        yield algorithm.pop.get("F")
