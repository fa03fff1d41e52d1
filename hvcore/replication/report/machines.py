"""Judging times from another machine: each must be within a factor of 2 of the median speed-up over its paper."""

import math
import statistics
from collections.abc import Callable, Iterable

from hvcore.replication.report.rules import REDUCED, Judgement, Pair, Rule, SpeedUp, as_number, half_unit, lacking

FACTOR = 2


def by_speed_up(speed_up: Callable[[Pair, float], float], bound: str | None = None) -> Rule:
    """A rule for what scales with the machine. `speed_up` gives the published time over ours, for a published value.

    Where either row's column `bound` is true, the real speed-up can be any less.
    """

    def rule(pair: Pair) -> Judgement:
        if not pair.evidence.full_size:
            return REDUCED
        rounding = half_unit(pair.published[pair.column])
        least, most = sorted(speed_up(pair, pair.value + shift) for shift in (-rounding, rounding))
        if least <= 0 or (bound and (pair.ours[bound] or pair.published.get(bound) == "true")):
            verdict = Judgement("inconclusive", "It is only a bound.")
            least = 0.0
        else:
            rows = [pair.published, *pair.rivals]
            compared = [speed_up(pair._replace(published=row), as_number(row[pair.column])) for row in rows]
            verdict = Judgement("inconclusive", f"Its rivals' times span no more than a factor of {FACTOR}.")
            if max(compared) > FACTOR * min(compared):
                verdict = Judgement("reproduced", "")
        verdict = lacking(pair.evidence, pair.evidence.least_runs) or verdict
        return verdict._replace(speed_up=SpeedUp(float(f"{least:.4g}"), float(f"{most:.4g}")))

    return rule


def same_time(bound: str | None = None) -> Rule:
    """A rule for seconds. `bound` is a column that is true where our runs were stopped."""
    return by_speed_up(lambda pair, seconds: seconds / pair.ours[pair.column] if pair.ours[pair.column] else 0, bound)


def _middle(speed_up: SpeedUp) -> float:
    return math.sqrt(speed_up.least * speed_up.most)


def median_speed_up(speed_ups: Iterable[SpeedUp]) -> float | None:
    """The median of the speed-ups that are more than a bound."""
    known = [_middle(each) for each in speed_ups if each.least]
    return statistics.median(known) if known else None


def settled(judgement: Judgement, machine: float | None, explanation: str = "") -> Judgement:
    """The final verdict, given the median speed-up."""
    verdict, reason, speed_up = judgement
    if speed_up is None or machine is None:
        return judgement
    times = f"{_middle(speed_up):.3g}" if speed_up.least else f"at most {speed_up.most:.3g}"
    found = f"We are {times} times as fast, and the median is {machine:.3g}."
    fits = speed_up.least <= FACTOR * machine and speed_up.most >= machine / FACTOR
    if not fits and verdict != "too_few_runs":
        return Judgement("differs", f"{found} {explanation}".strip(), speed_up)
    return Judgement(verdict, f"{found} {reason}".strip(), speed_up)
