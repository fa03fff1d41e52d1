"""The rules that judge one published cell against ours."""

import math
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from typing import Any, Literal, NamedTuple, TypeAlias, get_args

import pandas as pd

Outcome: TypeAlias = Literal["reproduced", "differs", "not_comparable", "published_impossible", "too_few_runs"]
OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)

_STANDARD_ERRORS = 3


class Evidence(NamedTuple):
    """How much was run, against the published protocol."""

    runs: int
    published_runs: int
    full_size: bool  #: the sizes and budgets are the published ones
    full_grid: bool  #: every published cell was run


class Pair(NamedTuple):
    """A column's cell in our row and in the published one, whose values are text as printed."""

    column: str
    ours: Mapping[str, Any]
    published: Mapping[str, str]
    evidence: Evidence


class Judgement(NamedTuple):
    """A verdict and why."""

    verdict: Outcome
    reason: str


Rule: TypeAlias = Callable[[Pair], Judgement]

REDUCED = Judgement("too_few_runs", "This scale uses smaller sizes or budgets than the paper.")


def judged(holds: bool, reason: str) -> Judgement:
    """The verdict of a test that could be made."""
    return Judgement("reproduced" if holds else "differs", reason)


def as_number(printed: str) -> float:
    """The value of a printed number."""
    return float(printed.replace(",", ""))


def half_unit(printed: str) -> float:
    """The most that rounding to the printed digits can have changed a number."""
    return 0.5 * 10.0 ** int(Decimal(printed.replace(",", "")).as_tuple().exponent)


def same_mean(spread: str) -> Rule:
    """Within 3 standard errors of the difference, plus half a unit of the last printed digit.

    `spread` is the column of standard deviations. Where the paper prints none, ours stands for both.
    """

    def rule(pair: Pair) -> Judgement:
        column, ours, published, evidence = pair
        if not evidence.full_size:
            return REDUCED
        if evidence.runs < min(3, evidence.published_runs) or pd.isna(ours[spread]):
            return Judgement("too_few_runs", "A standard error needs at least 3 runs.")
        their_spread = as_number(published[spread]) if published.get(spread) else ours[spread]
        error = math.sqrt(ours[spread] ** 2 / evidence.runs + their_spread**2 / evidence.published_runs)
        difference = ours[column] - as_number(published[column])
        allowed = _STANDARD_ERRORS * error + half_unit(published[column])
        # A value such as 16.65, printed as 16.6, must not fail by binary rounding.
        holds = round(abs(difference) / allowed, 9) <= 1
        return judged(holds, f"The difference is {difference:+.3g}, and the rule allows {allowed:.3g}.")

    return rule


def same_sign(p_value: str) -> Rule:
    """The same outcome of a significance test, which needs as many runs as the paper had."""

    def rule(pair: Pair) -> Judgement:
        column, ours, published, evidence = pair
        if not evidence.full_size:
            return REDUCED
        if evidence.runs < evidence.published_runs:
            return Judgement("too_few_runs", f"The test needs the paper's {evidence.published_runs} runs.")
        return judged(ours[column] == published[column], f"Our test gives p = {ours[p_value]:.2g}.")

    return rule


def same_count(counts: Sequence[str], tolerance: float) -> Rule:
    """For a count of significance tests' outcomes: within a share of the instances, which the `counts` add up to."""

    def rule(pair: Pair) -> Judgement:
        column, ours, published, evidence = pair
        if not (evidence.full_size and evidence.full_grid):
            return REDUCED
        if evidence.runs < evidence.published_runs:
            return Judgement("too_few_runs", f"The tests need the paper's {evidence.published_runs} runs.")
        allowed = math.ceil(tolerance * sum(int(published[name]) for name in counts))
        difference = ours[column] - int(published[column])
        return judged(abs(difference) <= allowed, f"The difference is {difference:+d}, and the rule allows {allowed}.")

    return rule


def within_factor(factor: float) -> Rule:
    """For a ratio or an exponent of times, which has no standard error to go by."""

    def rule(pair: Pair) -> Judgement:
        if not pair.evidence.full_size:
            return REDUCED
        ratio = pair.ours[pair.column] / as_number(pair.published[pair.column])
        reason = f"Ours is {ratio:.3g} times the published value, and the rule allows a factor of {factor:g}."
        return judged(1 / factor <= ratio <= factor, reason)

    return rule


def on_evidence(evidence: Evidence, rule: Rule) -> Rule:
    """For a column that comes from one of a table's experiments alone."""
    return lambda pair: rule(pair._replace(evidence=evidence))


def other_hardware(_pair: Pair) -> Judgement:
    """For seconds, and for what is read off them."""
    return Judgement("not_comparable", "It depends on the speed of the machine and of the implementation.")


def not_comparable(reason: str) -> Rule:
    """For a value that turns on something which the paper does not give."""
    return lambda _: Judgement("not_comparable", reason)


def same_value(pair: Pair) -> Judgement:
    """For a setting."""
    return judged(pair.ours[pair.column] == as_number(pair.published[pair.column]), "The values must be equal.")
