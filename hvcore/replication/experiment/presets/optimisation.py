"""Running an optimiser on a problem, and scoring its population."""

import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Annotated, Any, NamedTuple

from hvcore.api.optimisation import Snapshot, check_budget, check_optimiser_options, optimise
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Natural, Positive, Within, options_of
from hvcore.core.emoa.engine.variation import make_variation
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.core.problems.names import PROBLEMS
from hvcore.core.problems.problem import Problem
from hvcore.core.runtime.meter import TimeLimitExceeded
from hvcore.replication.experiment.indicators.names import INDICATORS, indicator_named
from hvcore.replication.experiment.model import Settings
from hvcore.replication.experiment.presets.scoring import Scorer
from hvcore.replication.experiment.runs import Kind, Row, Run, derive_seed
from hvcore.replication.plugins.optimisers import Task, run_plugin
from hvcore.replication.plugins.problems import is_own, problem_named
from hvcore.replication.plugins.roles import POPULATIONS, SEARCHING, plugin_of


class Outcome(NamedTuple):
    """The final objectives, and those at even steps. A snapshot that a plug-in did not give has no points."""

    f: Floats
    history: list[Snapshot]


def problem_of(arguments: Settings) -> Problem:
    """The problem that a run's arguments name."""
    name = arguments["problem"]
    options = arguments.get("problem_options")
    return problem_named(name, arguments["objectives"], arguments.get("variables"), options)


def _options_for(use: str, shared: Settings | None) -> Settings:
    known = options_of(OPTIMISERS[use]) | options_of(make_variation)
    return {name: value for name, value in (shared or {}).items() if name in known}


def timed_result(run: Run, problem: Problem, snapshots: int = 1) -> tuple[Outcome, Row]:
    """A run's result, and its work and seconds. The algorithm's own options go over the `shared_options` it knows."""
    given = run.arguments
    if plugin := plugin_of(run.use):
        budget = (given["evaluations"], given["population"])
        shared = given.get("shared_options") or {}
        task = Task(problem, *budget, run.seed, snapshots, given.get("time_limit"), shared)
        history, seconds = run_plugin(plugin, task, run.options)
        return Outcome(history[-1].f, history), {"work": None, "seconds": seconds}
    options = _options_for(run.use, given.get("shared_options")) | run.options
    optimise(problem, run.use, evaluations=3, population=2, seed=0, **options)  # loads it
    options |= {name: given.get(name) for name in ("evaluations", "population", "time_limit")}
    start = time.thread_time()
    result = optimise(problem, run.use, seed=run.seed, snapshots=snapshots, **options)
    return Outcome(result.f, result.history), {"work": result.effort, "seconds": round(time.thread_time() - start, 4)}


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
    shared_options: dict[str, Any] | None = None,
    indicators: list[str] | None = None,
    front_points: Count = 10_000,
    most_exact: Natural | None = None,
    assessment_samples: Annotated[int, Within(2)] = 1_000_000,
    checkpoints: Natural = 0,
    curve_samples: Annotated[int, Within(2)] = 100_000,
) -> Iterator[Row]:
    """One row. The hypervolume is sampled above `most_exact` objectives, and `checkpoints` add its curve."""
    instance = problem_of(run.arguments)
    result, cost = timed_result(run, instance, checkpoints or 1)
    sampling = most_exact or objectives, assessment_samples
    scorer = Scorer(instance, reference, population, front_points, *sampling, is_own(problem_options))
    row = scorer.scores(["hypervolume", *(indicators or [])], result.f, derive_seed(run.seed))
    yield row | (scorer.curve(result.history, checkpoints, curve_samples) if checkpoints else {}) | cost


def time_optimiser(
    run: Run,
    *,
    problem: str,
    objectives: Count,
    evaluations: Count,
    population: Count,
    time_limit: Positive,
    variables: Count | None = None,
    problem_options: dict[str, Any] | None = None,
    shared_options: dict[str, Any] | None = None,
) -> Iterator[Row]:
    """One row, with the seconds of a run or the limit that stopped it."""
    instance = problem_of(run.arguments)
    if plugin_of(run.use):
        # A short run first, so that what it imports or compiles is not timed. Its faults will show in the real one.
        with suppress(Exception):
            timed_result(run._replace(cell=run.cell | {"evaluations": 2 * population}), instance)
    try:
        yield timed_result(run, instance)[1] | {"timed_out": False}
    except TimeLimitExceeded:
        yield {"work": None, "seconds": time_limit, "timed_out": True}


def final_population(
    run: Run,
    *,
    problem: str,
    objectives: Count,
    evaluations: Count,
    population: Count,
    variables: Count | None = None,
    problem_options: dict[str, Any] | None = None,
    shared_options: dict[str, Any] | None = None,
) -> Iterator[Row]:
    """A row for each member, with its objectives f1, f2 and so on."""
    for point in timed_result(run, problem_of(run.arguments))[0].f.tolist():
        yield {f"f{k}": float(f"{value:.6g}") for k, value in enumerate(point, 1)}


def check_run_arguments(arguments: Settings) -> None:
    """Check the budget, the problem, and that each shared option suits the optimisers that know it."""
    check_budget(arguments["evaluations"], arguments["population"])
    problem_of(arguments)
    for name, value in (arguments.get("shared_options") or {}).items():
        knowing = [use for use in OPTIMISERS if _options_for(use, {name: value})]
        for use in knowing or ["nsga2"]:
            check_optimiser_options(use if knowing else "shared_options", OPTIMISERS[use], {name: value})


def _check_scored(arguments: Settings) -> None:
    check_run_arguments(arguments)
    name = arguments["problem"]
    objectives = arguments["objectives"]
    options = arguments.get("problem_options") or {}
    if problem_of(arguments).nadir is None:
        raise ValueError(f"the nadir of {name} with {objectives} objectives is not known, so runs cannot be scored")
    distances = [each for each in arguments.get("indicators") or [] if indicator_named(each).needs_front]
    if distances and is_own(options) and not options.get("front"):
        raise ValueError(f"{distances[0]} is a distance to the true front, so the problem {name} needs a front file")


def _cost(run: Run) -> float:
    given = run.arguments
    draws = 0
    if run.use in OPTIMISERS and "samples" in options_of(OPTIMISERS[run.use]):
        draws = ((given.get("shared_options") or {}) | run.options).get("samples", 10_000)
    # In 2 objectives W-HypE draws afresh for each removal, and a weight's samples are dear.
    per_draw = 1e-8 if run.use == "whype" and given["objectives"] == 2 else 4e-10
    return float(0.01 + (6e-6 + per_draw * draws) * given["evaluations"] * given["objectives"])


OPTIMISATION = Kind(
    run_optimiser,
    _cost,
    rehearsal={"evaluations": 12, "population": 6, "assessment_samples": 2, "curve_samples": 2, "front_points": 2},
    methods=OPTIMISERS,
    plugs=POPULATIONS,
    check_method=lambda use, options: check_optimiser_options(use, OPTIMISERS[use], options),
    check_arguments=_check_scored,
    names={"problem": PROBLEMS, "indicators": INDICATORS},
    rising=lambda arguments: [f"curve_{i}" for i in range(arguments.get("checkpoints", 0) + 1)],
    also_runs=(
        "hvcore.core.estimate.auto",
        "hvcore.core.exact.auto",
        "hvcore.weights",
        INDICATORS.module("hypervolume"),
    ),
    chaotic=True,
)

FINAL_POPULATION = replace(
    OPTIMISATION,
    perform=final_population,
    rehearsal={"evaluations": 12, "population": 6},
    check_arguments=check_run_arguments,
    also_runs=("hvcore.weights",),
)

OPTIMISER_TIMING = replace(
    FINAL_POPULATION,
    perform=time_optimiser,
    cost=lambda run: min(_cost(run) * 10, run.arguments["time_limit"]),
    plugs=SEARCHING,
    timed=True,
)
