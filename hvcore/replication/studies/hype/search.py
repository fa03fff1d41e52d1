"""The HypE report's runs: so many generations, assessed against a reference point fixed for the instance."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Annotated, Any, Literal, TypeAlias

from hvcore.api.estimates import estimate_hypervolume
from hvcore.api.problems import get_problem
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Positive, Probability, Within
from hvcore.core.estimate.names import ESTIMATORS
from hvcore.core.exact.names import HYPERVOLUME_ALGORITHMS
from hvcore.replication.experiment.kinds.outcome import Checkpoint, Outcome
from hvcore.replication.experiment.kinds.problems import on_problems, samples_of
from hvcore.replication.experiment.kinds.runner import Terms
from hvcore.replication.experiment.model import Settings
from hvcore.replication.experiment.runs import Row, Run, derive_seed
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.studies.hype.references import Reading, reference_for

Schedule: TypeAlias = Literal["last", "ladder", "every"]

_MOST_EXACT = 5  # objectives
_GROWTH = 1.25  # from one generation of a ladder to the next


def _marks(generations: int, population: int, schedule: Schedule) -> Sequence[int]:
    """The evaluations at each checkpoint. The initial population is generation 0."""
    last = (generations + 1) * population
    if schedule == "last":
        return [last]
    if schedule == "every":
        return range(2 * population, last + 1, population)
    marks = []
    generation = 1
    while generation < generations:
        marks.append((generation + 1) * population)
        generation = max(generation + 1, int(generation * _GROWTH))
    return [*marks, last]


def _generation(evaluations: int, population: int) -> int:
    return evaluations // population - 1


def _by_generations(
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
    checkpoints: Schedule = "last",
    time_limit: Positive | None = None,
) -> Terms:
    """A `moving` reference follows the parents."""
    if plugin_of(run.use) and (checkpoints != "last" or time_limit):
        raise ValueError("a plug-in can take part only with the last checkpoint, and no time limit")
    instance = get_problem(problem, objectives, variables, **(problem_options or {}))
    shared: Settings = {"variation": variation, "mutation_probability": mutation_probability}
    if search_reference != "moving" and "reference" not in run.options:
        shared["bound"] = reference_for(instance, search_reference)
    marks = _marks(generations, population, checkpoints)
    return Terms(instance, population, evaluations=marks[-1], shared=shared, time_limit=time_limit, marks=marks)


def _share_of_box(f: Floats, ref: Floats, samples: int, seed: int) -> float:
    """The hypervolume, as a share of the box from the origin to `ref`."""
    if len(ref) <= _MOST_EXACT:
        return hypervolume(f / ref, 1)
    return estimate_hypervolume(f / ref, 1, method="box", samples=samples, seed=seed).value


def _samples_per_removal(before: Checkpoint, now: Checkpoint) -> float | None:
    assert now.work is not None and before.work is not None
    assert now.removals is not None and before.removals is not None
    removals = now.removals - before.removals
    return (now.work - before.work) / removals if removals else None


def _shares(
    run: Run,
    terms: Terms,
    outcome: Outcome,
    *,
    assessment_reference: Reading = "scalar",
    other_assessments: list[Reading] | None = None,
    assessment_samples: Annotated[int, Within(2)] = 1_000_000,
    checkpoints: Schedule = "last",
    time_limit: Positive | None = None,
) -> Iterator[Row]:
    """A row for each checkpoint after the initial population, with a column for each reading of the reference.

    With `every` checkpoint, HypE's rows also have the samples that it drew for a removal in that generation.
    """
    readings = {"hypervolume": assessment_reference}
    readings |= {f"hypervolume_{each}": each for each in other_assessments or []}
    for before, now in itertools.pairwise(outcome.history):
        generation = _generation(now.evaluations, terms.population)
        row: Row = {"generation": generation}
        seed = derive_seed(run.seed, generation)
        for column, reading in readings.items():
            row[column] = _share_of_box(now.f, reference_for(terms.problem, reading), assessment_samples, seed)
        if checkpoints == "every" and now.removals is not None:
            row["samples_per_removal"] = _samples_per_removal(before, now)
        row |= now.spent
        if time_limit:
            row["timed_out"] = False
        yield row
    if outcome.timed_out:
        missed = terms.marks[len(outcome.history) - 1]
        yield {"generation": _generation(missed, terms.population), "seconds": time_limit, "timed_out": True}


def _check_arguments(arguments: Settings) -> None:
    name = arguments["problem"]
    options = arguments.get("problem_options") or {}
    if get_problem(name, arguments["objectives"], arguments.get("variables"), **options).negated:
        raise ValueError(f"this kind measures from the origin, and the objectives of {name} are negative")


def _cost(run: Run) -> float:
    given = run.arguments
    per_sample = 3.6e-9 if run.options.get("confidence") else 1.2e-9
    per_child = 1e-5 + per_sample * samples_of(run) * given["objectives"]
    if run.options.get("fitness") == "exact":
        per_child += 1e-5 * (given["population"] / 4) ** (min(given["objectives"], 8) - 2)
    seconds = per_child * given["population"] * given["generations"]
    return float(0.005 + min(seconds, given.get("time_limit") or math.inf))


SEARCH = on_problems(
    _shares,
    terms_of=_by_generations,
    cost=_cost,
    rehearsal={"generations": 1, "population": 4, "assessment_samples": 10, "time_limit": None},
    check_arguments=_check_arguments,
    also_runs=(ESTIMATORS.module("box"), HYPERVOLUME_ALGORITHMS.module("auto")),
    rising=lambda arguments: [f"hypervolume_{each}" for each in arguments.get("other_assessments") or []],
)
TIMED_SEARCH = replace(SEARCH, plugs=(), timed=True, guards=())
