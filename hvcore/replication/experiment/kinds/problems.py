"""The kind of experiment that runs an optimiser on problems, and then assesses its outcome."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeAlias

from hvcore.api.optimisation import check_budget, check_optimiser_options
from hvcore.base.options import Count, Natural, Positive, options_of
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.core.problems.problem import Problem
from hvcore.replication.experiment.kinds.outcome import Outcome
from hvcore.replication.experiment.kinds.runner import Terms, known_options, run_optimiser
from hvcore.replication.experiment.kinds.steps import call, declare_settings
from hvcore.replication.experiment.kinds.trials import trial
from hvcore.replication.experiment.model import Settings
from hvcore.replication.experiment.runs import Kind, Row, Run
from hvcore.replication.plugins.problems import problem_named
from hvcore.replication.plugins.roles import POPULATIONS

#: (run, terms, outcome, *, settings), giving a run's rows.
Assess: TypeAlias = Callable[..., Iterable[Row]]

#: An assessment must do something about these settings, so a preset has them only if it declares them too.
_ON_REQUEST = ("checkpoints", "time_limit")
_REHEARSAL = {"evaluations": 12, "population": 6}


@dataclass(frozen=True, kw_only=True)
class OptimiserKind(Kind):
    """It has the steps of `perform` apart too: `run_optimiser(run, terms)` gives the outcome between them."""

    terms_of: Callable[[Run], Terms]
    rows_of: Callable[[Run, Terms, Outcome], Iterable[Row]]  #: it runs no optimiser


def _by_evaluations(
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
    instance = problem_named(problem, objectives, variables, problem_options)
    return Terms(instance, population, evaluations, shared_options or {}, time_limit, checkpoints or 1)


def check_terms(arguments: Settings) -> Problem:
    """Check the budget, the problem, and that each shared option suits the optimisers that know it."""
    check_budget(arguments["evaluations"], arguments["population"])
    problem = problem_named(
        arguments["problem"], arguments["objectives"], arguments.get("variables"), arguments.get("problem_options")
    )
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
    return float(0.01 + (6e-6 + per_sample * samples_of(run)) * given["evaluations"] * given["objectives"])


def on_problems(
    assess: Assess,
    *,
    terms_of: Callable[..., Terms] = _by_evaluations,
    without: Collection[str] = (),
    rehearsal: Settings | None = None,
    also_runs: Collection[str] = (),
    **fields: Any,
) -> OptimiserKind:
    """The settings are those of `terms_of` and of `assess`. The `fields` are those of `Kind`.

    A preset whose budget is not in evaluations has its own `terms_of`, `cost` and `check_arguments`.
    """

    def perform(run: Run, **_: Any) -> Iterable[Row]:
        terms = call(terms_of, run)
        outcome = run_optimiser(run, terms)
        return call(assess, run, terms, outcome)

    declare_settings(perform, terms_of, assess, (*without, *_ON_REQUEST))
    general = trial(
        perform,
        cost=cost_of_evaluations,
        rehearsal=_REHEARSAL | (rehearsal or {}),
        methods=OPTIMISERS,
        plugs=POPULATIONS,
        check_method=_check_method,
        check_arguments=check_terms,
        also_runs=("hvcore.weights", *also_runs),  # an optimiser's option can name any weight
        chaotic=True,
    )
    steps: Settings = {"terms_of": partial(call, terms_of), "rows_of": partial(call, assess)}
    return OptimiserKind(**(vars(general) | steps | fields))
