"""Running an optimiser."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Annotated, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.problems import get_problem
from hvcore.api.pymoo_problems import PymooProblem, from_pymoo, is_pymoo
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Positive, Within, check_options, check_value, options_of
from hvcore.core.emoa.engine.custom import Survival, custom
from hvcore.core.emoa.engine.feasibility import start_search
from hvcore.core.emoa.engine.search import Search, Setup
from hvcore.core.emoa.engine.variation import make_variation
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.core.primitives.random import make_stream
from hvcore.core.problems.problem import Problem
from hvcore.core.runtime.meter import Meter


class Snapshot(NamedTuple):
    """The objectives of the population's feasible members after so many evaluations."""

    evaluations: int
    f: Floats


@dataclass(frozen=True, eq=False)
class Result:
    """The final population, dominated members included, and how the run got there.

    For `eps_moea` it is the archive, and for `bce_ibea` the Pareto population. For `rvea` it has at most one member
    for each direction, and so may be smaller.
    """

    x: Floats = field(repr=False)
    f: Floats = field(repr=False)
    history: list[Snapshot] = field(repr=False)  #: from the initial population to the final one
    evaluations: int
    effort: int  #: a rough count of elementary operations, which depends on the seed alone
    #: For each member, the sum of its constraints that are above 0. It is 0 if feasible, and inf if it failed.
    violation: Floats = field(default_factory=lambda: np.zeros(0), repr=False)
    #: The optimiser's name. For `auto` it is its choice, such as "ibea+sms_emoa", unless some member is infeasible.
    algorithm: str = ""


def check_optimiser_options(name: str, build: Callable[..., Any], options: Mapping[str, Any]) -> None:
    """Check the options of an optimiser, together with those of variation, which all accept."""
    check_options(name, options_of(build) | options_of(make_variation), options)


def check_budget(evaluations: int, population: int) -> None:
    """Check that the evaluations cover the initial population."""
    check_value("population", population, Annotated[int, Within(2)])
    check_value(
        "evaluations", evaluations, Annotated[int, Within(population, words=f"at least the population of {population}")]
    )


def _as_problem(problem: Any, bounds: tuple[ArrayLike, ArrayLike] | None) -> Problem:
    if isinstance(problem, Problem | str) or is_pymoo(problem):
        if bounds is not None:
            raise TypeError("bounds is for a plain function; this problem has its own")
        if is_pymoo(problem):
            return from_pymoo(problem)
        return get_problem(problem) if isinstance(problem, str) else problem
    if not callable(problem):
        raise TypeError(f"problem must be a Problem, a name or a function, not {problem!r}")
    if bounds is None or len(bounds) != 2:
        raise TypeError("a plain function needs bounds=(lower, upper), two vectors")
    return Problem.from_function(problem, *bounds)


def begin(
    problem: Problem,
    algorithm: str | Survival,
    population: int,
    evaluations: int,
    seed: int | None,
    meter: Meter,
    **options: Any,
) -> Search:
    """A run at its initial population, for a caller that has checked the options and advances it step by step."""
    shared = {name: options.pop(name) for name in options_of(make_variation) if name in options}
    variation = make_variation(problem.lower, problem.upper, problem.binary, **shared)
    setup = Setup(problem, int(population), int(evaluations), variation, make_stream(seed), meter)
    build = partial(custom, survive=algorithm) if callable(algorithm) else OPTIMISERS[algorithm]
    return start_search(setup, partial(build, **options))


def _run(search: Search, evaluations: int, snapshots: int, progress: Callable[[int], object] | None) -> list[Snapshot]:
    size = search.population.size
    _, f = search.feasible()
    history = [Snapshot(size, f)]
    steps = -(-(evaluations - size) // search.brood)
    snapshots = min(snapshots, steps)
    for snapshot in range(1, snapshots + 1):
        # Pausing only between whole steps keeps the run the same for any number of snapshots.
        reached = min(size + steps * snapshot // snapshots * search.brood, evaluations)
        search.advance(reached - history[-1].evaluations)
        _, f = search.feasible()
        history.append(Snapshot(reached, f))
        if progress is not None:
            progress(reached)
    return history


def _name_of(algorithm: str | Survival, search: Search) -> str:
    if callable(algorithm):
        return getattr(algorithm, "__name__", type(algorithm).__name__)
    return "+".join(getattr(search.state, "methods", [algorithm]))


def optimise(
    problem: Problem | PymooProblem | str | Callable[[Floats], ArrayLike],
    algorithm: str | Survival = "auto",
    *,
    evaluations: int,
    population: int = 100,
    seed: int | None = None,
    bounds: tuple[ArrayLike, ArrayLike] | None = None,
    snapshots: int = 10,
    time_limit: float | None = None,
    progress: Callable[[int], object] | None = None,
    **options: Any,
) -> Result:
    """Minimise `problem` with exactly `evaluations` evaluations, the initial population included.

    `problem` is a `Problem`, one of pymoo's, a name for `get_problem`, or a function of one vector with
    `bounds=(lower, upper)`, which costs one more call to count its objectives. `algorithm` is an
    optimiser's name. The default, `auto`, chooses by the objectives, population and evaluations, and
    `Result.algorithm` tells its choice. The history holds the initial population and `snapshots` evenly
    spaced later ones, and `progress` is called at each of those with the evaluations so far.

    `algorithm` may also be a function `survive(f, keep, rng)` that returns the indices of the rows to keep.
    If it has parameters of these names, it also gets `x`, the rows' variables; `spent`, the share of the
    evaluations so far; and `state`, a dict that is empty at the start of each run.

    Constraints are handled by Deb's feasibility rules. An objective of +inf marks a failed evaluation, which is worse
    than any other. So a survival step is given only rows that are feasible and finite.

    >>> result = optimise(get_problem("zdt1"), evaluations=2000, population=20, seed=1)
    >>> result.x.shape, result.f.shape, result.history[-1].evaluations, result.algorithm
    ((20, 30), (20, 2), 2000, 'ibea+sms_emoa')
    """
    build: Callable[..., Search] = custom if callable(algorithm) else OPTIMISERS[algorithm]
    check_optimiser_options("a survival step" if callable(algorithm) else algorithm, build, options)
    check_budget(evaluations, population)
    check_value("snapshots", snapshots, Count)
    check_value("time_limit", time_limit, Positive | None)
    problem = _as_problem(problem, bounds)
    if problem.objectives < 2:
        raise ValueError(f"{problem.name} has {problem.objectives} objective, and the optimisers need at least 2")

    meter = Meter(time_limit)
    search = begin(problem, algorithm, population, evaluations, seed, meter, **options)
    history = _run(search, int(evaluations), int(snapshots), progress)
    x, f = search.current()
    return Result(x, f, history, int(evaluations), meter.effort, search.violation(len(f)), _name_of(algorithm, search))
