"""The assessment of a run by the weighted hypervolume under each of several weights."""

from collections.abc import Iterator
from typing import Annotated, Any

from hvcore.api.weighted import weighted_hypervolume
from hvcore.base.options import Finite, Within
from hvcore.replication.runs.general.outcome import Outcome
from hvcore.replication.runs.general.problems import check_terms, on_problems
from hvcore.replication.runs.general.runner import Terms
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import Row, Run, derive_seed
from hvcore.weights import Weight

#: A record's column for a weight is this and the weight's name.
PREFIX = "hypervolume_"


def _weighted(
    run: Run,
    terms: Terms,
    outcome: Outcome,
    *,
    reference: Finite,
    weights: dict[str, Any],
    assessment_samples: Annotated[int, Within(2)] = 100_000,
) -> Iterator[Row]:
    """A run's row of weighted volumes. All runs are scored on the same samples of a weight."""
    f = outcome.final.f
    sampling: Settings = {"method": "weight", "samples": assessment_samples}
    scores = {
        PREFIX + name: weighted_hypervolume(f, reference, weight, seed=derive_seed(name), **sampling).value
        for name, weight in weights.items()
    }
    yield scores | outcome.final.spent


def _check_arguments(arguments: Settings) -> None:
    problem = check_terms(arguments)
    for name, weight in arguments["weights"].items():
        try:
            Weight.of(weight).check_objectives(problem.objectives, "the problem has")
        except (TypeError, ValueError) as error:
            raise ValueError(f"weights.{name}: {error}") from None


WEIGHTED_SCORES = on_problems(
    _weighted,
    check_arguments=_check_arguments,
    rising=lambda arguments: [PREFIX + name for name in arguments["weights"]],
)
