"""The terms of the HypE report's runs: so many generations, with a reference point fixed for the instance."""

from collections.abc import Sequence
from typing import Annotated, Any, Literal, TypeAlias

from hvcore.api.problems import get_problem
from hvcore.base.options import Count, Positive, Probability, Within
from hvcore.replication.papers.hype.references import Reading, reference_for
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.runs.general.runner import Terms
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import Run

Schedule: TypeAlias = Literal["last", "ladder", "every"]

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


def by_generations(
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
    search_bound: Positive | None = None,
    checkpoints: Schedule = "last",
    time_limit: Positive | None = None,
) -> Terms:
    """A run's terms in generations. A `moving` reference follows the parents, and a `search_bound` replaces any."""
    if plugin_of(run.use) and (checkpoints != "last" or time_limit):
        raise ValueError("a plug-in can take part only with the last checkpoint, and no time limit")
    instance = get_problem(problem, objectives, variables, **(problem_options or {}))
    shared: Settings = {"variation": variation, "mutation_probability": mutation_probability}
    if search_reference != "moving" and "reference" not in run.options:
        shared["bound"] = reference_for(instance, search_reference)
    if search_bound is not None:
        shared["bound"] = search_bound
    marks = _marks(generations, population, checkpoints)
    return Terms(instance, population, evaluations=marks[-1], shared=shared, time_limit=time_limit, marks=marks)
