"""The rules that give one verdict on several cells: a tally of wins and losses, and the order on an instance."""

import itertools
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import scipy

from hvcore.replication.report.rules import REDUCED, Evidence, Judgement, judged, lacking

Rows = Sequence[Mapping[str, Any]]

_LEVEL = 0.05
_MOST_ORDERED = 9  # every order of them is tried


class JointRule(NamedTuple):
    """A rule for several cells together: the `columns` of the rows that differ only in the keys `over`."""

    columns: Sequence[str]
    over: Sequence[str]
    judge: Callable[[Rows, Rows, Evidence], Judgement]  #: of our rows, the published ones, and the evidence

    def text(self, rows: Rows) -> str:
        """The values in one cell. One that a test could not decide is a question mark."""
        return "/".join("?" if pd.isna(row[name]) else str(row[name]) for row in rows for name in self.columns)


def same_tally(counts: Sequence[str], tolerance: float) -> JointRule:
    """A rule for tallies: at most a given share of the problems must move from one of the `counts` to another."""

    def judge(ours: Rows, published: Rows, evidence: Evidence) -> Judgement:
        if not evidence.full_grid:
            return REDUCED
        allowed = int(round(tolerance * sum(int(published[0][name]) for name in counts), 9))
        moved = sum(abs(ours[0][name] - int(published[0][name])) for name in counts) / 2
        found = f"The counts are unequal: {moved:g} must change sides" if moved else "The counts are equal"
        verdict = judged(moved <= allowed, f"{found}, and the rule lets {allowed} do so.")
        return lacking(evidence, evidence.published_runs) or verdict

    return JointRule(counts, (), judge)


def rank_agreement(ours: Sequence[float], theirs: Sequence[float]) -> tuple[float, float]:
    """Spearman's correlation, and the share of all orders of ours that have one as great. All ties give 0."""
    if len(ours) > _MOST_ORDERED:
        raise ValueError(f"the order of at most {_MOST_ORDERED} algorithms can be judged, not of {len(ours)}")
    first, second = (scipy.stats.rankdata(values) - (len(values) + 1) / 2 for values in (ours, theirs))
    products = np.array(list(itertools.permutations(first.tolist()))) @ second
    lengths = np.linalg.norm(first) * np.linalg.norm(second)
    return float(products[0] / lengths) if lengths else 0.0, float(np.mean(products >= products[0]))


def same_order(column: str) -> JointRule:
    """The algorithms' scores on an instance must correlate significantly, one-sided, with the published ones."""

    def judge(ours: Rows, published: Rows, evidence: Evidence) -> Judgement:
        if verdict := lacking(evidence, evidence.published_runs):
            return verdict
        theirs = [float(row[column]) for row in published]
        correlation, p_value = rank_agreement([row[column] for row in ours], theirs)
        reason = f"The rank correlation is {correlation:.2f}, with p = {p_value:.2g}."
        if np.mean([first == second for first, second in itertools.combinations(theirs, 2)]) > 0.5:
            return Judgement("inconclusive", f"{reason} The published order is mostly ties.")
        return judged(p_value < _LEVEL, reason)

    return JointRule([column], ["algorithm"], judge)
