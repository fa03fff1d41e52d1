"""The HypE report's assessment of a run, against a reference point fixed for the instance."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

import numpy as np

from hvcore.api.estimates import estimate_hypervolume
from hvcore.api.problems import get_problem
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.options import Positive, Within
from hvcore.replication.papers.hype.references import Reading, reference_for
from hvcore.replication.papers.hype.terms import Schedule, by_generations
from hvcore.replication.runs.general.outcome import Checkpoint, Outcome
from hvcore.replication.runs.general.problems import on_problems, samples_of
from hvcore.replication.runs.general.runner import Terms
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import Row, Run, derive_seed

_MOST_EXACT = 5  # objectives


def _generation(evaluations: int, population: int) -> int:
    return evaluations // population - 1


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
    assessment_bound: Positive | None = None,
    other_assessments: list[Reading] | None = None,
    assessment_samples: Annotated[int, Within(2)] = 1_000_000,
    checkpoints: Schedule = "last",
    time_limit: Positive | None = None,
) -> Iterator[Row]:
    """A row for each checkpoint after the initial population, with a column for each reading of the reference.

    An `assessment_bound` replaces the first reading's point. With `every` checkpoint, HypE's rows also have the samples
    that it drew for a removal in that generation.
    """
    references = {"hypervolume": reference_for(terms.problem, assessment_reference)}
    if assessment_bound is not None:
        references["hypervolume"] = np.full(terms.problem.objectives, float(assessment_bound))
    references |= {f"hypervolume_{each}": reference_for(terms.problem, each) for each in other_assessments or []}
    for before, now in itertools.pairwise(outcome.history):
        generation = _generation(now.evaluations, terms.population)
        row: Row = {"generation": generation}
        seed = derive_seed(run.seed, generation)
        for column, ref in references.items():
            row[column] = _share_of_box(now.f, ref, assessment_samples, seed)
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
    terms_of=by_generations,
    cost=_cost,
    check_arguments=_check_arguments,
    also_runs=("box",),
    is_sampled=lambda arguments: arguments["objectives"] > _MOST_EXACT,
    rising=lambda arguments: [f"hypervolume_{each}" for each in arguments.get("other_assessments") or []],
)
TIMED_SEARCH = replace(SEARCH, plugs=(), timed=True, guards=())
