"""Running an optimiser on a problem, and scoring its final population."""

import time
from collections.abc import Iterator
from typing import Any

from hvcore.api.optimisation import check_budget, check_optimiser_options, optimise
from hvcore.api.problems import get_problem
from hvcore.api.volumes import hypervolume
from hvcore.base.options import Count, Positive
from hvcore.emoa.names import OPTIMISERS
from hvcore.experiment.model import Settings
from hvcore.experiment.runs import Kind, Row, Run
from hvcore.problems.names import PROBLEMS


def run_optimiser(
    run: Run,
    *,
    problem: str,
    objectives: Count,
    evaluations: Count,
    population: Count,
    reference: Positive,
    variables: Count | None = None,
    problem_options: dict[str, Any] | None = None,
) -> Iterator[Row]:
    """One row. The hypervolume is taken with the true front's ideal point at 0 and its nadir at 1."""
    instance = get_problem(problem, objectives, variables, **(problem_options or {}))
    assert instance.ideal is not None and instance.nadir is not None
    optimise(instance, run.use, evaluations=population + 1, population=population, seed=0, **run.options)  # loads it
    start = time.thread_time()
    result = optimise(instance, run.use, evaluations=evaluations, population=population, seed=run.seed, **run.options)
    seconds = round(time.thread_time() - start, 4)
    normalised = (result.f - instance.ideal) / (instance.nadir - instance.ideal)
    yield {"hypervolume": hypervolume(normalised, reference), "work": result.effort, "seconds": seconds}


def _check_arguments(arguments: Settings) -> None:
    check_budget(arguments["evaluations"], arguments["population"])
    name, objectives = arguments["problem"], arguments["objectives"]
    problem = get_problem(name, objectives, arguments.get("variables"), **(arguments.get("problem_options") or {}))
    if problem.nadir is None:
        raise ValueError(f"the nadir of {name} with {objectives} objectives is not known, so runs cannot be scored")


OPTIMISATION = Kind(
    run_optimiser,
    lambda run: 6e-6 * run.arguments["evaluations"] * run.arguments["objectives"],
    rehearsal={"evaluations": 12, "population": 6},
    methods=OPTIMISERS,
    check_method=lambda use, options: check_optimiser_options(use, OPTIMISERS[use], options),
    check_arguments=_check_arguments,
    names={"problem": PROBLEMS},
    chaotic=True,
)
