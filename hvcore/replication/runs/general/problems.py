"""The kind of experiment that runs an optimiser on problems, and then assesses its outcome."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from typing import Any, TypeAlias

from hvcore.api.optimisation import check_budget, check_optimiser_options
from hvcore.base.options import options_of
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.core.problems.problem import Problem
from hvcore.replication.plugins.folders import SCORING_SEED
from hvcore.replication.plugins.problems import problem_named
from hvcore.replication.plugins.roles import POPULATIONS
from hvcore.replication.runs.general.outcome import Outcome
from hvcore.replication.runs.general.runner import Terms, known_options, run_optimiser
from hvcore.replication.runs.general.steps import call, declare_settings
from hvcore.replication.runs.general.terms import by_evaluations
from hvcore.replication.runs.general.trials import trial
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import Kind, Row, Run

#: (run, terms, outcome, *, settings), giving a run's rows.
Assess: TypeAlias = Callable[..., Iterable[Row]]

#: An assessment must do something about these settings, so a kind has them only if it declares them too.
_ON_REQUEST = ("checkpoints", "time_limit")


@dataclass(frozen=True, kw_only=True)
class OptimiserKind(Kind):
    """A kind whose `perform` also comes in steps, with `run_optimiser(run, terms)` for the outcome between them."""

    terms_step: Callable[..., Terms]  #: its settings are all that a stored outcome depends on
    assess: Assess
    is_sampled: Callable[[Settings], bool] = lambda _: False  #: whether the scores depend on the run's seed
    #: What the scores of a cell need and nobody knows, such as "nadir". It is taken from all runs' points together.
    pooled_parts: Callable[[Settings], list[str]] = lambda _: []

    def terms_of(self, run: Run) -> Terms:
        """What the optimiser is given."""
        return call(self.terms_step, run)

    def rows_of(self, run: Run, terms: Terms, outcome: Outcome) -> Iterable[Row]:
        """The rows of a finished run. An exported population is scored with the seed that it had."""
        scored = run._replace(seed=run.options.get(SCORING_SEED, run.seed))
        return call(self.assess, scored, terms, outcome)


def problem_of(arguments: Settings) -> Problem:
    """The problem that a cell's arguments name."""
    return problem_named(
        arguments["problem"], arguments["objectives"], arguments.get("variables"), arguments.get("problem_options")
    )


def pooled_parts(kind: Kind, arguments: Settings) -> list[str]:
    """What a cell's scores take from the pool of its runs, such as the nadir. Most kinds take nothing."""
    return kind.pooled_parts(arguments) if isinstance(kind, OptimiserKind) else []


def check_terms(arguments: Settings) -> Problem:
    """Check the budget, the problem, and that each shared option suits the optimisers that know it."""
    check_budget(arguments["evaluations"], arguments["population"])
    problem = problem_of(arguments)
    if problem.objectives != arguments["objectives"]:
        raise ValueError(f"{problem.name} has {problem.objectives} objectives, not {arguments['objectives']}")
    for name, value in (arguments.get("shared_options") or {}).items():
        knowing = [use for use in OPTIMISERS if known_options(use, {name: value})]
        for use in knowing:
            _check_method(use, {name: value})
        if not knowing:
            check_optimiser_options("shared_options", OPTIMISERS["nsga2"], {name: value})
    return problem


def _check_method(use: str, options: Settings) -> None:
    check_optimiser_options(use, OPTIMISERS[use], options)


def samples_of(run: Run) -> int:
    """How many samples the run's optimiser draws for an estimate, if it draws any."""
    if run.use not in OPTIMISERS or "samples" not in options_of(OPTIMISERS[run.use]):
        return 0
    options = (run.arguments.get("shared_options") or {}) | run.options
    return int(options.get("samples", 10_000))


def cost_of_evaluations(run: Run) -> float:
    """Rough seconds of a run."""
    given = run.arguments
    # In 2 objectives W-HypE draws afresh for each removal, and a weight's samples are dear.
    per_sample = 1e-8 if run.use == "whype" and given["objectives"] == 2 else 4e-10
    if run.use == "sms_emoa" and given["objectives"] >= 8:
        return float(1e-3 * given["evaluations"])
    return float(0.01 + (6e-6 + per_sample * samples_of(run)) * given["evaluations"] * given["objectives"])


def on_problems(
    assess: Assess,
    *,
    terms_of: Callable[..., Terms] = by_evaluations,
    without: Collection[str] = (),
    **fields: Any,
) -> OptimiserKind:
    """The settings are those of `terms_of` and of `assess`. The `fields` are those of `Kind`.

    A kind whose budget is not in evaluations has its own `terms_of`, `cost` and `check_arguments`.
    """

    def perform(run: Run, **_: Any) -> Iterable[Row]:
        terms = kind.terms_of(run)
        outcome = run_optimiser(run, terms)
        if kind.pooled_parts(run.arguments):  # a run on its own has no other to pool with
            terms = terms._replace(pool=outcome.final.f)
        return kind.rows_of(run, terms, outcome)

    declare_settings(perform, terms_of, assess, (*without, *_ON_REQUEST))
    general = trial(
        perform,
        cost=cost_of_evaluations,
        methods=OPTIMISERS,
        plugs=POPULATIONS,
        check_method=_check_method,
        check_arguments=check_terms,
        chaotic=True,
    )
    kind = OptimiserKind(**(vars(general) | fields), terms_step=terms_of, assess=assess)
    return kind
