"""The usual assessments of an optimiser's run: its indicators, its seconds, and its final population."""

from collections.abc import Iterator
from typing import Annotated, Any

from hvcore.base.options import Count, Natural, Positive, Within
from hvcore.replication.plugins.roles import SEARCHING
from hvcore.replication.runs.general.outcome import FEASIBLE, Outcome
from hvcore.replication.runs.general.problems import check_terms, cost_of_evaluations, on_problems, problem_of
from hvcore.replication.runs.general.runner import Terms
from hvcore.replication.runs.indicators.indicator import Convention
from hvcore.replication.runs.indicators.own import indicator_among
from hvcore.replication.runs.kinds.scoring import Scorer, completed, has_usable_front, takes_lattice
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import Row, Run, derive_seed


def _indicators(
    run: Run,
    terms: Terms,
    outcome: Outcome,
    *,
    reference: Positive,
    indicators: list[str] | None = None,
    front_points: Count = 10_000,
    most_exact: Natural | None = None,
    assessment_samples: Annotated[int, Within(2)] = 1_000_000,
    checkpoints: Natural = 0,
    curve_samples: Annotated[int, Within(2)] = 100_000,
    all_curves: bool = False,
    score_dominated: bool = False,
    partial_front: bool = False,
    convention: Convention = "normalised",
    own_indicators: dict[str, Any] | None = None,
) -> Iterator[Row]:
    """A row of scores. The hypervolume is sampled above `most_exact` objectives, and `checkpoints` add its curve.

    `all_curves` adds those of the other indicators. A run that ends with no feasible member has no scores.
    Distances take the non-dominated members, or with `score_dominated` all. They go to the pooled front where only a
    part of the true one is known, or with `partial_front` to that part. `own_indicators` has the entries of the
    `indicators` that are the user's.
    """
    problem = terms.problem
    names = ["hypervolume", *(indicators or [])]
    feasible = {FEASIBLE: len(outcome.final.f)} if problem.constraints or not len(outcome.final.f) else {}
    if not len(outcome.final.f):
        yield dict.fromkeys(names) | feasible | outcome.final.spent
        return
    if terms.pool is not None:
        problem = completed(problem, terms.pool, front_points, partial_front)
    most_exact = most_exact or problem.objectives
    sizes = (terms.population, front_points, most_exact, assessment_samples)
    scorer = Scorer(problem, reference, *sizes, score_dominated, convention, own_indicators)
    row = scorer.scores(names, outcome.final.f, derive_seed(run.seed))
    if checkpoints:
        history = [each.f for each in outcome.history]
        row |= scorer.curve(history, checkpoints, curve_samples)
        for name in names[1:] if all_curves else ():
            row |= scorer.further_curve(name, history, checkpoints, curve_samples)
    yield row | feasible | outcome.final.spent


def _pooled_parts(arguments: Settings) -> list[str]:
    problem = problem_of(arguments)
    if takes_lattice(problem, arguments.get("convention", "normalised")):
        return []
    own = arguments.get("own_indicators")
    distances = any(indicator_among(each, own).needs_front for each in arguments.get("indicators") or [])
    unknown = {
        "ideal point": problem.ideal is None,
        "nadir": problem.nadir is None,
        "front": distances and not has_usable_front(problem, arguments.get("partial_front", False)),
    }
    return [part for part in unknown if unknown[part]]


def _check_indicators(arguments: Settings) -> None:
    check_terms(arguments)
    for name in arguments.get("indicators") or []:
        indicator_among(name, arguments.get("own_indicators"))


def _is_sampled(arguments: Settings) -> bool:
    return bool(arguments["objectives"] > (arguments.get("most_exact") or arguments["objectives"]))


def _in_effect(arguments: Settings) -> Settings:
    """`most_exact` only decides whether a cell's volume is sampled, and an indicator's words decide nothing."""
    functions = {name: entry["function"] for name, entry in (arguments.get("own_indicators") or {}).items()}
    return arguments | {"most_exact": _is_sampled(arguments), "own_indicators": functions}


def _rising(arguments: Settings) -> list[str]:
    own = arguments.get("own_indicators") or {}
    curves = [f"curve_{i}" for i in range(arguments.get("checkpoints", 0) + 1)]
    return [*curves, *(name for name in own if own[name]["better"] == "higher")]


def _seconds(run: Run, terms: Terms, outcome: Outcome, *, time_limit: Positive) -> Iterator[Row]:
    """One row, with the seconds of a run or the limit that stopped it."""
    if outcome.timed_out:
        yield {"work": None, "seconds": time_limit, "timed_out": True}
    else:
        yield outcome.final.spent | {"timed_out": False}


def _members(run: Run, terms: Terms, outcome: Outcome) -> Iterator[Row]:
    """A row for each member of the final population, with its objectives f1, f2 and so on."""
    for point in outcome.final.f.tolist():
        yield {f"f{k}": float(f"{value:.6g}") for k, value in enumerate(point, 1)}


OPTIMISATION = on_problems(
    _indicators,
    check_arguments=_check_indicators,
    rising=_rising,
    in_effect=_in_effect,
    also_runs=("hypervolume",),
    pooled_parts=_pooled_parts,
    is_sampled=_is_sampled,
)
OPTIMISER_TIMING = on_problems(
    _seconds,
    cost=lambda run: min(cost_of_evaluations(run) * 10, run.arguments["time_limit"]),
    plugs=SEARCHING,
    timed=True,
)
FINAL_POPULATION = on_problems(_members)
