"""The verdicts on a table or a figure that has been built, and their controls."""

from collections.abc import Sequence
from functools import cache

import pandas as pd

from hvcore.replication.report.builders.calling import call_builder
from hvcore.replication.report.builders.names import TESTS
from hvcore.replication.report.measures import Place, figure_of, measured, passes
from hvcore.replication.report.published import PublishedRow, key_of
from hvcore.replication.report.rules import TESTED, Evidence, Outcome
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Table
from hvcore.replication.runs.model import Artefact
from hvcore.replication.verdicts.cells import candidates_of, judge_cells
from hvcore.replication.verdicts.claims import Claim, Grounds
from hvcore.replication.verdicts.controls import Control, cell_controls, claim_controls
from hvcore.replication.verdicts.intervals import without_group
from hvcore.replication.verdicts.opposites import opposite_source
from hvcore.replication.verdicts.rows import Verdict, cell_verdicts, claim_verdicts
from hvcore.replication.verdicts.wording import place_words


def on_cells(
    artefact: Artefact, source: Source, table: Table, published: list[PublishedRow], evidence: Evidence
) -> tuple[list[Verdict], list[Control]]:
    """The verdicts on a table's cells, and their controls. A further reading answers only for the cells it has."""
    ours = candidates_of(table, published, source.extra)
    if artefact.reading_of:
        published = [row for row in published if key_of(row, table.keys) in ours]
    verdicts = list(cell_verdicts(artefact, judge_cells(table, published, ours, evidence)))
    return verdicts, cell_controls(table, published, ours, evidence)


def on_claims(
    artefact: Artefact, source: Source, data: pd.DataFrame, keys: Sequence[str], evidence: Evidence
) -> tuple[list[Verdict], list[Control]]:
    """The verdicts on an artefact's claims, and their controls. Algorithms not from the paper take no part."""

    def papers_own(rows: pd.DataFrame) -> pd.DataFrame:
        return rows[~rows["algorithm"].isin(list(source.extra))] if "algorithm" in rows else rows

    @cache
    def resampled(groups: int) -> list[pd.DataFrame]:
        samples = (source.with_records(without_group(source.records, group, groups)) for group in range(groups))
        return [papers_own(call_builder(artefact, each).data) for each in samples]

    @cache
    def opposite_data(answer: str) -> pd.DataFrame:
        return papers_own(call_builder(artefact, opposite_source(artefact, source, artefact.opposites[answer])).data)

    def on_opposite(claim: Claim) -> Outcome | None:
        if claim.get("supports") not in artefact.opposites:
            return None
        value = figure_of(claim, measured(claim, opposite_data(claim["supports"]), keys))
        if value is None:
            return None
        return "reproduced" if passes(claim, value) else "differs"

    def words(place: Place) -> str:
        scope = {key: value for key, value in artefact.where.items() if not isinstance(value, list)}
        return place_words(source, {**scope, **place})

    samples = resampled if artefact.records else None
    grounds = Grounds(papers_own(data), keys, samples, artefact.build in TESTS, words)
    judged = list(zip(artefact.claims, claim_verdicts(artefact, grounds, evidence, source.evidence_of), strict=True))
    verdicts = [row._replace(opposite=on_opposite(claim)) if row.verdict in TESTED else row for claim, row in judged]
    return verdicts, claim_controls([claim for claim, row in judged if row.verdict in TESTED], grounds)
