"""A run of the HvEA study, scored by its four metrics on raw objectives."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from hvcore.api.indicators import sa_like, ua_like
from hvcore.api.ranking import is_nondominated
from hvcore.api.volumes import hypervolume
from hvcore.base.options import Count, Positive
from hvcore.replication.experiment.model import Settings
from hvcore.replication.experiment.presets.optimisation import (
    FINAL_POPULATION,
    check_run_arguments,
    problem_of,
    timed_result,
)
from hvcore.replication.experiment.runs import Row, Run
from hvcore.replication.studies.hvea.fronts import check_front, generational_distances


def four_metrics(
    run: Run,
    *,
    problem: str,
    objectives: Count,
    evaluations: Count,
    population: Count,
    reference: Positive,
    variables: Count | None = None,
    shared_options: dict[str, Any] | None = None,
) -> Iterator[Row]:
    """One row, for the non-dominated members of the result."""
    result, cost = timed_result(run, problem_of(run.arguments))
    f = result.f[is_nondominated(result.f)]
    mean, root = generational_distances(problem, f)
    metrics = {"gd": mean, "gd_root": root, "ua": ua_like(f), "sa": sa_like(f), "hv": hypervolume(f, reference)}
    yield metrics | {"points": len(f)} | cost


def _check_arguments(arguments: Settings) -> None:
    check_run_arguments(arguments)
    check_front(arguments["problem"], arguments["objectives"])


FOUR_METRICS = replace(
    FINAL_POPULATION,
    perform=four_metrics,
    check_arguments=_check_arguments,
    rising=lambda _: ("ua", "sa", "hv"),
    also_runs=("hvcore.core.exact.auto", "hvcore.weights"),
)
