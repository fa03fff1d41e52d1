"""Applying the rules to wrong candidates. A rule that passes them proves little when it passes ours."""

import random
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from hvcore.replication.report.measures import figure_of, measured, passes, select
from hvcore.replication.report.published import PublishedRow, key_of
from hvcore.replication.report.rules import TESTED, Evidence, Judgement, Outcome, SpeedUp
from hvcore.replication.report.table import Table
from hvcore.replication.runs.model import as_list
from hvcore.replication.verdicts.cells import Candidates, Key, differing_in, judge_cells
from hvcore.replication.verdicts.claims import Claim, Grounds

_PROBLEM_KEYS = ("problem", "front", "suite")


class Control(NamedTuple):
    """So many wrong candidates of one kind that got the same verdict."""

    name: str
    verdict: Outcome
    speed_up: SpeedUp | None
    candidates: int


def _tallied(trials: Iterable[tuple[str, Judgement]]) -> list[Control]:
    counts = Counter((name, each.verdict, each.speed_up) for name, each in trials if each.verdict in TESTED)
    return [Control(*outcome, count) for outcome, count in counts.items()]


def _groups(keys: Sequence[str], table: Table, published: list[PublishedRow], ours: Candidates) -> list[list[Key]]:
    present = (row for row in published if key_of(row, table.keys) in ours)
    groups = differing_in(keys, table, present)
    return [[key_of(row, table.keys) for row in group] for group in groups if len(group) > 1]


def _rotated(groups: list[list[Key]], ours: Candidates) -> Candidates:
    return {key: ours[group[i - 1]] for group in groups for i, key in enumerate(group)}


def _shuffled(groups: list[list[Key]], ours: Candidates) -> Candidates:
    chance = random.Random(0)
    orders = ((group, chance.sample(group, len(group))) for group in groups)
    return {key: ours[other] for group, order in orders for key, other in zip(group, order, strict=True)}


def _from_beside(table: Table, row: Mapping[str, Any]) -> Mapping[str, Any]:
    """Each value and its spread from the column beside it. One with nothing beside it is left out."""
    wrong: dict[str, Any] = dict(row) | dict.fromkeys(table.rules)
    for name in table.rules:
        for other in table.beside(name)[-1:]:
            wrong |= {name: row[other], f"{name}_std": row.get(f"{other}_std")}
    return wrong


def _wrong(table: Table, published: list[PublishedRow], ours: Candidates) -> Iterator[tuple[str, Candidates]]:
    rivals = _groups(table.rival_keys, table, published, ours)
    yield "a rival's values", _rotated(rivals, ours)
    if table.alongside:
        yield "another method's values", {key: _from_beside(table, row) for key, row in ours.items()}
    others = [key for key in table.keys if key not in table.rival_keys]
    for key in sorted(others, key=lambda key: key not in _PROBLEM_KEYS):
        if groups := _groups([key], table, published, ours):
            yield "another problem's values", _rotated(groups, ours)
            break
    if any(rule.over for rule in table.joint_rules.values()):
        yield "shuffled labels", _shuffled(rivals, ours)
    if table.losing:
        yield "a rival that always loses", {key: table.losing(row) for key, row in ours.items()}


def cell_controls(table: Table, published: list[PublishedRow], ours: Candidates, evidence: Evidence) -> list[Control]:
    """The verdicts on a table's wrong candidates, for those that a rule could be applied to."""
    return _tallied(
        (name, cell.judgement)
        for name, wrong in _wrong(table, published, ours)
        for cell in judge_cells(table, published, wrong, evidence)
    )


def _relabelled(claim: Claim, grounds: Grounds) -> Iterator[Judgement]:
    """A claim's test with every label moved on by one, by two, and so on."""
    key = as_list(claim["across"])[0]
    data = select(grounds.data, claim.get("where", {}))
    labels = list(data[key].unique())
    for shift in range(1, len(labels)):
        moved = data[key].map(dict(zip(labels, labels[shift:] + labels[:shift], strict=True)))
        value = figure_of(claim, measured(claim, data.assign(**{key: moved}), grounds.keys))
        if value is not None:
            yield Judgement("reproduced" if passes(claim, value) else "differs", "")


def claim_controls(claims: Iterable[Claim], grounds: Grounds) -> list[Control]:
    """The verdicts on wrong labels, for the claims that compare one label with another."""
    comparing = (claim for claim in claims if "across" in claim)
    return _tallied(
        ("claims with shuffled labels", each) for claim in comparing for each in _relabelled(claim, grounds)
    )
