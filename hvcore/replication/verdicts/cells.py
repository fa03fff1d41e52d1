"""Applying a table's rules to the published rows, each beside a row of ours."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple, TypeAlias

import pandas as pd

from hvcore.replication.report.layout import cell_text
from hvcore.replication.report.published import PublishedRow, counterparts, key_of
from hvcore.replication.report.rules import Evidence, Judgement, Pair
from hvcore.replication.report.table import Column, Table

Key: TypeAlias = tuple[str, ...]
#: Our row for each published one, by its key.
Candidates: TypeAlias = Mapping[Key, Mapping[str, Any]]

_NOT_RUN = Judgement("too_few_runs", "This scale has no value for the cell.")
_NOT_IN_THE_STUDY = Judgement("not_comparable", "This algorithm was not run.")


class Cell(NamedTuple):
    """One application of a rule."""

    name: str  #: of the column, or of the joint rule
    place: str
    row: Mapping[str, Any]  #: ours, or the first of ours
    published: str
    ours: str
    judgement: Judgement


def candidates_of(table: Table, published: list[PublishedRow], extra: Collection[str]) -> Candidates:
    """Our own rows, by their keys, as the candidates that stand beside the published ones."""
    return {key_of(theirs, table.keys): row for row, theirs in counterparts(table, published, extra) if theirs}


def differing_in(keys: Collection[str], table: Table, rows: Iterable[PublishedRow]) -> list[list[PublishedRow]]:
    """The rows in groups, within which only these keys vary."""
    fixed = [key for key in table.keys if key not in keys]
    groups: dict[Key, list[PublishedRow]] = {}
    for row in rows:
        groups.setdefault(key_of(row, fixed), []).append(row)
    return list(groups.values())


def _place(row: PublishedRow, keys: Sequence[str]) -> str:
    return ", ".join(map(" ".join, zip(keys, key_of(row, keys), strict=True)))


def _rivals(table: Table, name: str, theirs: PublishedRow, group: list[PublishedRow]) -> list[PublishedRow]:
    rows = [row for row in group if row is not theirs]
    rows += [theirs | {name: theirs[other]} for other in table.beside(name)]
    return [row for row in rows if row[name]]


def _without_value(table: Table, theirs: Sequence[PublishedRow]) -> Judgement:
    """Why we have nothing to set beside some published rows. No number of runs helps where an algorithm has none."""
    if "algorithm" in table.keys and not {row["algorithm"] for row in theirs} <= set(table.data["algorithm"]):
        return _NOT_IN_THE_STUDY
    return _NOT_RUN


def _single(table: Table, published: list[PublishedRow], ours: Candidates, evidence: Evidence) -> Iterator[Cell]:
    shown = {column.name: replace(column, spread=None, sign=None) for column in table.columns}
    groups = {id(row): group for group in differing_in(table.rival_keys, table, published) for row in group}
    for theirs in published:
        row = ours.get(key_of(theirs, table.keys), {})
        for name, rule in table.rules.items():
            if not theirs[name]:
                continue
            if pd.isna(row.get(name)):
                judgement = _without_value(table, [theirs])
            else:
                judgement = rule(Pair(name, row, theirs, evidence, _rivals(table, name, theirs, groups[id(theirs)])))
            column = shown.get(name, Column(name, ""))
            texts = (cell_text(theirs, column), cell_text(row, column))
            yield Cell(name, _place(theirs, table.keys), row, *texts, judgement)


def _joint(table: Table, published: list[PublishedRow], ours: Candidates, evidence: Evidence) -> Iterator[Cell]:
    for name, rule in table.joint_rules.items():
        for theirs in differing_in(rule.over, table, published):
            place = _place(theirs[0], [key for key in table.keys if key not in rule.over])
            rows = [ours.get(key_of(row, table.keys), {}) for row in theirs]
            if all(rows):
                yield Cell(name, place, rows[0], rule.text(theirs), rule.text(rows), rule.judge(rows, theirs, evidence))
            else:
                yield Cell(name, place, {}, rule.text(theirs), "", _without_value(table, theirs))


def judge_cells(table: Table, published: list[PublishedRow], ours: Candidates, evidence: Evidence) -> list[Cell]:
    """Each rule applied to each published cell, in the order of the published table."""
    return [*_single(table, published, ours, evidence), *_joint(table, published, ours, evidence)]
