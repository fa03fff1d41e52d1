"""The usual terms of a run: so many evaluations. No assessment is here, so that editing one repeats no run."""

from typing import Any

from hvcore.base.options import Count, Natural, Positive
from hvcore.replication.plugins.problems import problem_named
from hvcore.replication.runs.general.runner import Terms
from hvcore.replication.runs.run import Run


def by_evaluations(
    run: Run,
    *,
    problem: str,
    objectives: Count,
    evaluations: Count,
    population: Count,
    variables: Count | None = None,
    problem_options: dict[str, Any] | None = None,
    shared_options: dict[str, Any] | None = None,
    checkpoints: Natural = 0,
    time_limit: Positive | None = None,
) -> Terms:
    """A run of so many evaluations. `checkpoints` are kept at even steps, besides the initial population."""
    instance = problem_named(problem, objectives, variables, problem_options)
    return Terms(instance, population, evaluations, shared_options or {}, time_limit, checkpoints or 1)
