"""Testing what a paper says in words, by the measure that the study's configuration gives for it."""

import itertools
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

import pandas as pd

from hvcore.replication.report.measures import REDUCTIONS, cells_of, figure_of, measured, passes
from hvcore.replication.report.protocol import counted
from hvcore.replication.report.rules import REDUCED, Evidence, Judgement, judged
from hvcore.replication.runs.model import as_list
from hvcore.replication.verdicts.intervals import MOST_GROUPS, Interval, by_cells, by_runs

Claim: TypeAlias = Mapping[str, Any]


class Grounds(NamedTuple):
    """The data that claims are tested on."""

    data: pd.DataFrame
    keys: Sequence[str]
    #: The same data without each of so many groups of runs. It is None where no run is behind them.
    resampled: Callable[[int], Sequence[pd.DataFrame]] | None = None
    has_tests: bool = False  #: they hold outcomes of significance tests, which stay the same without a group


def in_words(claim: Claim, figure: str) -> str:
    """A figure in the claim's own wording, if it has one."""
    return str(claim.get("reads", "{}")).replace("{}", figure)


def published_words(claim: Claim) -> str:
    """The paper's figure, or else its statement."""
    published = claim.get("published", claim["says"])
    return published if isinstance(published, str) else in_words(claim, f"{published:g}")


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


def _test_in_words(claim: Claim, cells: list[float], value: float) -> str:
    bounds = " and ".join(f"{end.replace('_', ' ')} {claim[end]:g}" for end in ("at_least", "at_most") if end in claim)
    quantity = "; ".join(as_list(claim["measure"])) + (f" (in {claim['column']})" if "column" in claim else "")
    reduction, _ = REDUCTIONS[claim["over"]]
    words = f"The {reduction} of {quantity} over {counted(len(cells), 'cell')} is {value:.4g}"
    words += f", and the test asks for {bounds}."
    failing = sum(not passes(claim, each) for each in cells)
    if claim["over"] in ("min", "max") and len(cells) > 1 and not passes(claim, value):
        words += f" It fails in {failing} of them."
    return words


def judge_claim(claim: Claim, grounds: Grounds, evidence: Evidence) -> tuple[str, Judgement]:
    """What we measured, in words, and the verdict."""
    values = measured(claim, grounds.data, grounds.keys)
    value = figure_of(claim, values)
    if value is None:
        if evidence.full_size and evidence.full_grid and "across" not in claim:
            names = list(cells_of(grounds.data, grounds.keys, claim))
            raise ValueError(f"the claim {claim['says']!r} selects no cell; its names must be among {names}")
        measure = as_list(claim["measure"])[values.index([])]
        return "", Judgement("too_few_runs", f"No cell at this scale has a value of {measure}.")
    ours = in_words(claim, f"{value:.{claim.get('digits', 4)}g}")
    needed = claim.get("runs", evidence.least_runs)
    if "not_comparable" in claim:
        return ours, Judgement("not_comparable", claim["not_comparable"])
    if claim.get("full_size") and not (evidence.full_size and evidence.full_grid):
        return ours, REDUCED
    if evidence.runs < needed:
        would = "pass" if passes(claim, value) else "fail"
        return ours, Judgement("too_few_runs", f"The claim needs {needed} runs. With fewer its test would {would}.")

    cells = list(itertools.chain(*values))
    reason = _test_in_words(claim, cells, value)
    if not evidence.full_size:
        reason += " The sizes are not the paper's."
    if not passes(claim, value):
        return ours, Judgement("differs", f"{reason} {claim.get('explanation', '')}".strip())
    interval = _interval(claim, grounds, cells, value, evidence.runs)
    if interval and interval.low < interval.high:
        reason += f" The 95% interval is {interval.low:.4g} to {interval.high:.4g}."
    return ours, judged(holds=True, reason=reason, too_wide=_too_wide(claim, interval))
