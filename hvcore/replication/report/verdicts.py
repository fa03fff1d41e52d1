"""The rows of `verdicts.csv`: one for each published cell that has a rule, and one for each claim."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import pandas as pd

from hvcore.replication.experiment.model import Artefact, as_list, matches
from hvcore.replication.report.claims import judge_claim
from hvcore.replication.report.layout import cell_text
from hvcore.replication.report.published import PublishedRow, counterparts, key_of
from hvcore.replication.report.rules import Evidence, Judgement, Outcome, Pair
from hvcore.replication.report.table import Column, Table

_NOT_RUN = Judgement("too_few_runs", "This scale has no value for the cell.")


class Verdict(NamedTuple):
    """One row."""

    artefact: str
    claim: str
    published: str
    ours: str
    verdict: Outcome
    reason: str


def _explained(artefact: Artefact, pair: Pair, judgement: Judgement) -> Judgement:
    found = [
        each["reason"]
        for each in artefact.explanations
        if matches(pair.ours, each.get("where", {})) and pair.column in as_list(each.get("columns", pair.column))
    ]
    if judgement.verdict != "differs" or not found:
        return judgement
    return Judgement("differs", " ".join([judgement.reason, *found]))


def cell_verdicts(
    artefact: Artefact, table: Table, published: list[PublishedRow], extra: Collection[str], evidence: Evidence
) -> Iterator[Verdict]:
    """In the order of the published table."""
    ours = {key_of(theirs, table.keys): row for row, theirs in counterparts(table, published, extra) if theirs}
    shown = {column.name: replace(column, spread=None, sign=None) for column in table.columns}
    for theirs in published:
        key = key_of(theirs, table.keys)
        row = ours.get(key)
        place = ", ".join(map(" ".join, zip(table.keys, key, strict=True)))
        for name, rule in table.rules.items():
            if not theirs[name]:
                continue
            judgement = _NOT_RUN
            column = shown.get(name, Column(name, ""))
            if row is not None and not pd.isna(row[name]):
                pair = Pair(name, row, theirs, evidence)
                judgement = _explained(artefact, pair, rule(pair))
            yield Verdict(
                artefact.id, f"{name}: {place}", cell_text(theirs, column), cell_text(row, column), *judgement
            )


def claim_verdicts(
    artefact: Artefact,
    data: pd.DataFrame,
    keys: Sequence[str],
    extra: Collection[str],
    evidence: Evidence,
    evidence_of: Callable[[str], Evidence] | None = None,
) -> Iterator[Verdict]:
    """Algorithms that are not from the paper take no part. A claim that `rests_on` one experiment has its evidence."""
    if "algorithm" in data:
        data = data[~data["algorithm"].isin(list(extra))]
    for claim in artefact.claims:
        own = evidence_of(claim["rests_on"]) if evidence_of and "rests_on" in claim else evidence
        ours, judgement = judge_claim(claim, data, keys, own)
        yield Verdict(artefact.id, claim["says"], str(claim.get("published", "")), ours, *judgement)
