"""A run scored by the weighted hypervolume under each of several weights."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any

from hvcore.api.weighted import weighted_hypervolume
from hvcore.base.options import Count, Finite, Within
from hvcore.replication.experiment.model import Settings
from hvcore.replication.experiment.presets.optimisation import (
    FINAL_POPULATION,
    check_run_arguments,
    problem_of,
    timed_result,
)
from hvcore.replication.experiment.runs import Row, Run, derive_seed
from hvcore.weights import Weight

#: A record's column for a weight is this and the weight's name.
PREFIX = "hypervolume_"


def weighted_scores(
    run: Run,
    *,
    problem: str,
    objectives: Count,
    evaluations: Count,
    population: Count,
    reference: Finite,
    weights: dict[str, Any],
    variables: Count | None = None,
    problem_options: dict[str, Any] | None = None,
    shared_options: dict[str, Any] | None = None,
    assessment_samples: Annotated[int, Within(2)] = 100_000,
) -> Iterator[Row]:
    """One row. All runs are scored on the same samples of a weight."""
    result, cost = timed_result(run, problem_of(run.arguments))
    sampling: Settings = {"method": "weight", "samples": assessment_samples}
    scores = {
        PREFIX + name: weighted_hypervolume(result.f, reference, weight, seed=derive_seed(name), **sampling).value
        for name, weight in weights.items()
    }
    yield scores | cost


def _check_arguments(arguments: Settings) -> None:
    check_run_arguments(arguments)
    for name, weight in arguments["weights"].items():
        try:
            Weight.of(weight).check_objectives(arguments["objectives"], "the problem has")
        except (TypeError, ValueError) as error:
            raise ValueError(f"weights.{name}: {error}") from None


WEIGHTED_SCORES = replace(
    FINAL_POPULATION,
    perform=weighted_scores,
    check_arguments=_check_arguments,
    rising=lambda arguments: [PREFIX + name for name in arguments["weights"]],
)
