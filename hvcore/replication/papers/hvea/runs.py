"""The HvEA study's assessment of a run: its four metrics on raw objectives."""

from collections.abc import Iterator

from hvcore.api.indicators import sa_like, ua_like
from hvcore.api.ranking import is_nondominated
from hvcore.api.volumes import hypervolume
from hvcore.base.options import Positive
from hvcore.replication.papers.hvea.fronts import check_front, generational_distances
from hvcore.replication.runs.general.outcome import Outcome
from hvcore.replication.runs.general.problems import check_terms, on_problems
from hvcore.replication.runs.general.runner import Terms
from hvcore.replication.runs.run import Row, Run


def _metrics(run: Run, terms: Terms, outcome: Outcome, *, reference: Positive) -> Iterator[Row]:
    """One row, for the non-dominated members of the result."""
    population = outcome.final.f
    f = population[is_nondominated(population)]
    mean, root = generational_distances(terms.problem.name, f)
    metrics = {"gd": mean, "gd_root": root, "ua": ua_like(f), "sa": sa_like(f), "hv": hypervolume(f, reference)}
    yield metrics | {"points": len(f)} | outcome.final.spent


FOUR_METRICS = on_problems(
    _metrics,
    without=["problem_options"],
    check_arguments=lambda arguments: check_front(check_terms(arguments)),
    rising=lambda _: ("ua", "sa", "hv"),
)
