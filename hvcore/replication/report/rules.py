"""The rules that judge one published cell against ours. To be reproduced it must agree, by a rule that could tell."""

import math
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from typing import Any, Literal, NamedTuple, TypeAlias, get_args

import pandas as pd

Outcome: TypeAlias = Literal[
    "reproduced", "inconclusive", "differs", "not_comparable", "published_impossible", "too_few_runs"
]
OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)
#: The verdicts of a rule that was applied.
TESTED: tuple[Outcome, ...] = ("reproduced", "inconclusive", "differs")

_LEAST_RUNS = 3
_STANDARD_ERRORS = 3
_MOST_SPREAD = 3  # times the printed one, so that our own outliers cannot widen the rule
_NARROW_SHARE = 0.02


class Evidence(NamedTuple):
    """How much was run, against the published protocol."""

    runs: int
    published_runs: int
    full_size: bool  #: the sizes and budgets are the published ones
    full_grid: bool  #: every published cell was run
    subset: str = ""  #: the rule by which a scale chose fewer cells, if it states one

    @property
    def least_runs(self) -> int:
        """The fewest runs that decide anything."""
        return min(_LEAST_RUNS, self.published_runs)


class Pair(NamedTuple):
    """A column's cell in our row and in the published one, whose values are text as printed."""

    column: str
    ours: Mapping[str, Any]
    published: Mapping[str, str]
    evidence: Evidence
    rivals: Sequence[Mapping[str, str]] = ()  #: the published rows that the paper compares it with

    @property
    def value(self) -> float:
        """The published value, as a number."""
        return as_number(self.published[self.column])

    @property
    def compared(self) -> list[float]:
        """The published value, and those of its rivals."""
        return [self.value, *(as_number(row[self.column]) for row in self.rivals)]


class SpeedUp(NamedTuple):
    """The published time over ours, as far as rounding or a bound tells it."""

    least: float  #: 0 for a bound
    most: float


class Judgement(NamedTuple):
    """A verdict and why. One with a `speed_up` stands only if that fits the machine, which `machines.py` settles."""

    verdict: Outcome
    reason: str
    speed_up: SpeedUp | None = None


Rule: TypeAlias = Callable[[Pair], Judgement]

REDUCED = Judgement("too_few_runs", "This scale has fewer instances, or smaller sizes or budgets, than the paper.")


def judged(holds: bool, reason: str, too_wide: str = "") -> Judgement:
    """The verdict of a test that could be made. `too_wide` says why it could not tell, if it could not."""
    if holds and too_wide:
        return Judgement("inconclusive", f"{reason} {too_wide}")
    return Judgement("reproduced" if holds else "differs", reason)


def lacking(evidence: Evidence, runs: int) -> Judgement | None:
    """The verdict without the published sizes, or with fewer runs than these."""
    if not evidence.full_size:
        return REDUCED
    return Judgement("too_few_runs", f"The rule needs {runs} runs.") if evidence.runs < runs else None


def as_number(printed: str) -> float:
    """The value of a printed number."""
    return float(printed.replace(",", ""))


def half_unit(printed: str) -> float:
    """The most that rounding to the printed digits can have changed a number."""
    return 0.5 * 10.0 ** int(Decimal(printed.replace(",", "")).as_tuple().exponent)


def _standard_error(pair: Pair, spread: str) -> float:
    ours = theirs = pair.ours[spread]
    if printed := pair.published.get(spread):
        theirs = as_number(printed)
        ours = min(ours, _MOST_SPREAD * (theirs + half_unit(printed)))
    return math.sqrt(ours**2 / pair.evidence.runs + theirs**2 / pair.evidence.published_runs)


def _too_wide(allowed: float, compared: list[float], optimum: float | None) -> str:
    size = abs(compared[0] - (optimum or 0))
    if optimum is not None and allowed >= size:
        return f"That is more than the whole published loss, {size:.3g}."
    if allowed < _NARROW_SHARE * size or allowed < (max(compared) - min(compared)) / 2:
        return ""
    return "That is too wide to tell the value from those that the paper compares it with."


def same_mean(
    spread: str, *, optimum: float | None = None, rival: float | None = None, between: tuple[str, str] | None = None
) -> Rule:
    """A rule for a mean: within 3 standard errors of the difference, plus half a unit of the last printed digit.

    `spread` is the column of standard deviations. Where the paper prints none, ours stands for both. A share of an
    `optimum` is judged by its loss. `rival` is a value that the paper compares it with, and does not print.
    Where ours is only known to lie `between` two other columns, the difference is to the nearest value there.
    """

    def rule(pair: Pair) -> Judgement:
        if verdict := lacking(pair.evidence, pair.evidence.least_runs):
            return verdict
        if pd.isna(pair.ours[spread]):
            return Judgement("too_few_runs", "One run has no standard error.")
        low, high = (pair.ours[name] for name in between or (pair.column, pair.column))
        difference = min(max(pair.value, low), high) - pair.value
        allowed = _STANDARD_ERRORS * _standard_error(pair, spread) + half_unit(pair.published[pair.column])
        # A value such as 16.65, printed as 16.6, must not fail by binary rounding.
        holds = round(abs(difference) / allowed, 9) <= 1
        compared = pair.compared if rival is None else [*pair.compared, rival]
        reason = f"The difference is {difference:+.3g}, and the rule allows {allowed:.3g}."
        if between:
            reason = f"Ours is from {low:.5g} to {high:.5g}. {reason}"
        return judged(holds, reason, _too_wide(allowed + (high - low) / 2, compared, optimum))

    return rule


def same_sign(p_value: str) -> Rule:
    """A rule for a sign: its test must have the published outcome, which needs as many runs as the paper had."""

    def rule(pair: Pair) -> Judgement:
        holds = pair.ours[pair.column] == pair.published[pair.column]
        verdict = judged(holds, f"Our test gives p = {pair.ours[p_value]:.2g}.")
        return lacking(pair.evidence, pair.evidence.published_runs) or verdict

    return rule


def within_factor(factor: float) -> Rule:
    """A rule for a ratio or an exponent of times, which has no standard error to go by."""

    def rule(pair: Pair) -> Judgement:
        if verdict := lacking(pair.evidence, pair.evidence.least_runs):
            return verdict
        ratio = pair.ours[pair.column] / pair.value
        reason = f"Ours is {ratio:.3g} times the published value, and the rule allows a factor of {factor:g}."
        tells = max(pair.compared) > factor * min(pair.compared)
        return judged(1 / factor <= ratio <= factor, reason, "" if tells else "Its rivals' values span no more.")

    return rule


def on_evidence(evidence: Evidence, rule: Rule) -> Rule:
    """A rule with other evidence, for a column that comes from one of a table's experiments alone."""
    return lambda pair: rule(pair._replace(evidence=evidence))


def other_hardware(_pair: Pair) -> Judgement:
    """The rule for what follows from seconds in a way that no factor between two machines accounts for."""
    return Judgement("not_comparable", "It depends on the speed of the machine and of the implementation.")


def not_comparable(reason: str) -> Rule:
    """A rule for a value that turns on something which the paper does not give."""
    return lambda _: Judgement("not_comparable", reason)


def same_value(pair: Pair) -> Judgement:
    """The rule for a setting, which must equal the published one."""
    return judged(pair.ours[pair.column] == pair.value, "The values must be equal.")
