"""Running an optimiser for so many generations, and scoring it against a reference point fixed for the instance."""

import time
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any, Literal

import numpy as np

from hvcore.api.estimates import estimate_hypervolume
from hvcore.api.optimisation import begin, check_optimiser_options
from hvcore.api.problems import get_problem
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Positive, Probability, Within, options_of
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.core.problems.names import PROBLEMS
from hvcore.core.problems.problem import Problem
from hvcore.core.runtime.meter import Meter, TimeLimitExceeded
from hvcore.replication.experiment.model import Settings
from hvcore.replication.experiment.runs import Kind, Row, Run, derive_seed
from hvcore.replication.plugins.optimisers import Task, run_plugin
from hvcore.replication.plugins.roles import POPULATIONS, plugin_of
from hvcore.replication.studies.hype.references import Reading, reference_for

_MOST_EXACT = 5  # objectives
_LADDER_STEP = 1.25


def _options(run: Run, problem: Problem, reading: Reading | Literal["moving"], shared: Settings) -> Settings:
    """The algorithm's own options, over those that the experiment gives to all."""
    if reading != "moving" and "bound" in options_of(OPTIMISERS[run.use]) and "reference" not in run.options:
        shared = shared | {"bound": reference_for(problem, reading)}
    return shared | run.options


def _assess(f: Floats, ref: Floats, samples: int, seed: int) -> float:
    """The hypervolume, as a share of the box from the origin to `ref`."""
    if len(ref) <= _MOST_EXACT:
        return hypervolume(f / ref, 1)
    return estimate_hypervolume(f / ref, 1, method="box", samples=samples, seed=seed).value


def _checkpoints(generations: int, which: str) -> Iterator[int]:
    generation = generations if which == "last" else 1
    while generation < generations:
        yield generation
        generation = max(generation + 1, int(generation * _LADDER_STEP) if which == "ladder" else 0)
    yield generations


def search(
    run: Run,
    *,
    problem: str,
    objectives: Annotated[int, Within(2)],
    population: Annotated[int, Within(2)],
    generations: Count,
    variables: Count | None = None,
    problem_options: dict[str, Any] | None = None,
    variation: Literal["platemo", "deb", "pisa"] = "pisa",
    mutation_probability: Probability | None = None,
    search_reference: Literal[Reading, "moving"] = "scalar",
    assessment_reference: Reading = "scalar",
    other_assessments: list[Reading] | None = None,
    assessment_samples: Annotated[int, Within(2)] = 1_000_000,
    checkpoints: Literal["last", "ladder", "every"] = "last",
    time_limit: Positive | None = None,
) -> Iterator[Row]:
    """A row for each checkpoint, with a column for each assessment. A `moving` reference follows the parents.

    With `every` checkpoint, HypE's rows also have the samples that it drew for a removal in that generation.
    """
    instance = get_problem(problem, objectives, variables, **(problem_options or {}))
    shared: Settings = {"variation": variation, "mutation_probability": mutation_probability}
    readings = {"hypervolume": assessment_reference} | {f"hypervolume_{each}": each for each in other_assessments or []}
    refs = {name: reference_for(instance, reading) for name, reading in readings.items()}

    def assessed(f: Floats, generation: int) -> Row:
        seed = derive_seed(run.seed, generation)
        return {"generation": generation} | {k: _assess(f, ref, assessment_samples, seed) for k, ref in refs.items()}

    if plugin := plugin_of(run.use):
        if checkpoints != "last" or time_limit:
            raise ValueError("a plug-in can take part only with the last checkpoint, and no time limit")
        task = Task(instance, (generations + 1) * population, population, run.seed, 1, None, shared)
        history, taken = run_plugin(plugin, task, run.options)
        yield assessed(history[-1].f, generations) | {"work": None, "seconds": taken}
        return

    options = _options(run, instance, search_reference, shared)
    begin(instance, run.use, 2, 3, 0, Meter(), **options).advance(1)  # loads it

    meter = Meter(time_limit)
    start = time.thread_time()
    running = begin(instance, run.use, population, (generations + 1) * population, run.seed, meter, **options)
    counts_removals = checkpoints == "every" and hasattr(running.state, "removals")
    seconds = 0.0
    reached = 0
    spent = np.zeros(2)
    for generation in _checkpoints(generations, checkpoints):
        try:
            running.advance((generation - reached) * population)
        except TimeLimitExceeded:
            yield {"generation": generation, "seconds": time_limit, "timed_out": True}
            return
        seconds = seconds + time.thread_time() - start
        reached = generation
        row = assessed(running.current()[1], generation)
        if counts_removals:
            drawn, removals = (total := np.array([meter.work, running.state.removals[0]])) - spent
            row["samples_per_removal"] = float(drawn / removals) if removals else None
            spent = total
        yield row | {"work": meter.effort, "seconds": round(seconds, 4)} | ({"timed_out": False} if time_limit else {})
        start = time.thread_time()


def _check_arguments(arguments: Settings) -> None:
    name = arguments["problem"]
    options = arguments.get("problem_options") or {}
    get_problem(name, arguments["objectives"], arguments.get("variables"), **options)
    if name.startswith("minus_"):
        raise ValueError(f"this kind measures from the origin, and the objectives of {name} are negative")


def _cost(run: Run) -> float:
    given = run.arguments
    sampled = run.use in OPTIMISERS and "samples" in options_of(OPTIMISERS[run.use])
    draws = run.options.get("samples", 10_000) if sampled else 0
    per_child = 1e-5 + 1.2e-9 * draws * given["objectives"] * (3 if run.options.get("confidence") else 1)
    if run.options.get("fitness") == "exact":
        per_child += 1e-5 * (given["population"] / 4) ** (min(given["objectives"], 8) - 2)
    return float(0.005 + min(per_child * given["population"] * given["generations"], given.get("time_limit") or np.inf))


SEARCH = Kind(
    search,
    _cost,
    rehearsal={"generations": 1, "population": 4, "assessment_samples": 10, "time_limit": None},
    methods=OPTIMISERS,
    plugs=POPULATIONS,
    check_method=lambda use, options: check_optimiser_options(use, OPTIMISERS[use], options),
    check_arguments=_check_arguments,
    names={"problem": PROBLEMS},
    also_runs=("hvcore.core.estimate.box", "hvcore.core.exact.auto", "hvcore.weights"),
    rising=lambda arguments: [f"hypervolume_{each}" for each in arguments.get("other_assessments") or []],
    chaotic=True,
)

TIMED_SEARCH = replace(SEARCH, plugs=(), timed=True, guards=())
