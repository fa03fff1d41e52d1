"""Testing what a paper says in words, by the measure that the study's configuration gives for it."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

import pandas as pd

from hvcore.replication.report.measures import (
    REDUCTIONS,
    Place,
    cells_of,
    failing_places,
    figure_of,
    measured,
    names_in,
    passes,
)
from hvcore.replication.report.protocol import counted
from hvcore.replication.report.rules import REDUCED, Evidence, Judgement, judged
from hvcore.replication.runs.model import as_list
from hvcore.replication.verdicts.intervals import MOST_GROUPS, Interval, by_cells, by_runs
from hvcore.replication.verdicts.wording import in_words, places_words, rounded

Claim: TypeAlias = Mapping[str, Any]


def _as_keys(place: Place) -> str:
    return ", ".join(f"{key} {value}" for key, value in place.items())


class Grounds(NamedTuple):
    """The data that claims are tested on."""

    data: pd.DataFrame
    keys: Sequence[str]
    #: The same data without each of so many groups of runs. It is None where no run is behind them.
    resampled: Callable[[int], Sequence[pd.DataFrame]] | None = None
    has_tests: bool = False  #: they hold outcomes of significance tests, which stay the same without a group
    place_words: Callable[[Place], str] = _as_keys


class Tested(NamedTuple):
    """What came of a claim's test."""

    ours: str  #: the figure in words
    judgement: Judgement
    figure: float | None = None
    fails_for: Sequence[str] = ()  #: places, in words
    reversed: bool = False  #: it is `central`, and its whole interval lies on the wrong side of no effect


def _interval(claim: Claim, grounds: Grounds, cells: list[float], value: float, runs: int) -> Interval | None:
    if grounds.resampled is None:
        return Interval(value, value)
    ratio = claim.get("no_effect", claim.get("at_least", claim.get("at_most"))) > 0
    found = []
    if runs > 1:
        samples = grounds.resampled(min(runs, MOST_GROUPS))
        others = [figure_of(claim, measured(claim, each, grounds.keys)) for each in samples]
        if len(known := [each for each in others if each is not None and math.isfinite(each)]) > 1:
            found.append(by_runs(value, known, ratio=ratio))
    counts_tests = grounds.has_tests and claim["over"] in ("sum", "mean")
    if len(cells) > 1 and (counts_tests or not found):
        found.append(by_cells(cells, claim["over"], ratio=ratio))
    return Interval(min(each.low for each in found), max(each.high for each in found)) if found else None


def _too_wide(claim: Claim, interval: Interval | None) -> str:
    if interval is None:
        return "One run of one cell gives no interval."
    if "no_effect" not in claim:
        return "" if all(passes(claim, end) for end in interval) else "It reaches beyond what the test asks for."
    includes = interval.low <= claim["no_effect"] <= interval.high
    return f"It includes {claim['no_effect']:g}, which is no effect." if includes else ""


def _is_reversed(claim: Claim, interval: Interval | None) -> bool:
    if interval is None or ("at_least" in claim and "at_most" in claim):
        return False
    if "at_least" in claim:
        return bool(interval.high < claim.get("no_effect", claim["at_least"]))
    return bool(interval.low > claim.get("no_effect", claim["at_most"]))


def _test_in_words(claim: Claim, cells: int, value: float) -> str:
    bounds = [f"{end.replace('_', ' ')} {claim[end]:.10g}" for end in ("at_least", "at_most") if end in claim]
    reduction, _ = REDUCTIONS[claim["over"]]
    subject = "In the least favourable case, the" if "each" in claim else "The"
    subject += f" {reduction} over {'its cells' if 'each' in claim else counted(cells, 'cell')}"
    if cells == 1:
        subject = "The value of its one cell"
    return f"{subject} is {value:.{max(claim.get('digits', 0), 4)}g}, and the test asks for {' and '.join(bounds)}."


def _untested(claim: Claim, value: float, evidence: Evidence) -> Judgement | None:
    """The verdict on a claim whose figure cannot decide it."""
    needed = claim.get("runs", evidence.least_runs)
    if "not_comparable" in claim:
        return Judgement("not_comparable", claim["not_comparable"])
    has_cells = evidence.full_grid or (evidence.subset and claim.get("on_subset"))
    if claim.get("full_size") and not (evidence.full_size and has_cells):
        return REDUCED
    if evidence.runs < needed:
        would = "pass" if passes(claim, value) else "fail"
        return Judgement("too_few_runs", f"The claim needs {needed} runs. With fewer its test would {would}.")
    return None


def judge_claim(claim: Claim, grounds: Grounds, evidence: Evidence) -> Tested:
    """What we measured, and the verdict. A reason does not yet have the cause of a difference."""
    cases = measured(claim, grounds.data, grounds.keys)
    value = figure_of(claim, cases)
    if value is None:
        rows, _ = cells_of(grounds.data, grounds.keys, claim)
        names = list(rows)
        is_known = all(name in names for each in as_list(claim["measure"]) for name in names_in(each))
        if evidence.full_size and evidence.full_grid and "across" not in claim and (rows.empty or not is_known):
            raise ValueError(f"the claim {claim['says']!r} selects no cell; its names must be among {names}")
        return Tested("", Judgement("too_few_runs", "No cell at this scale has the values that its test needs."))
    ours = in_words(claim, rounded(value, claim.get("digits", 3)))
    if verdict := _untested(claim, value, evidence):
        return Tested(ours, verdict, value)

    cells = [each.value for own in cases for each in own]
    reason = _test_in_words(claim, len(cells), value)
    if not evidence.full_size:
        reason += " The sizes are not the paper's."
    if evidence.subset:
        reason += f" It was tested on {evidence.subset}."
    holds = passes(claim, value)
    interval = _interval(claim, grounds, cells, value, evidence.runs) if holds or claim.get("central") else None
    if interval and interval.low < interval.high:
        digits = max(claim.get("digits", 0), 4)
        reason += f" The 95% interval is {interval.low:.{digits}g} to {interval.high:.{digits}g}."
    if holds:
        return Tested(ours, judged(holds=True, reason=reason, too_wide=_too_wide(claim, interval)), value)
    places = [words for each in failing_places(claim, cases) or [{}] if (words := grounds.place_words(each))]
    if places:
        reason += f" It fails for {places_words(places)}."
    return Tested(ours, Judgement("differs", reason), value, places, _is_reversed(claim, interval))
