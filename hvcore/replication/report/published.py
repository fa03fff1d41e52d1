"""The papers' tables, and their rows' counterparts in ours."""

import csv
from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeAlias

import pandas as pd

from hvcore.replication.report.table import Table

PublishedRow: TypeAlias = dict[str, str]


def read_published(path: Path) -> list[PublishedRow]:
    """The rows as text, which keeps their printed precision."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def spell(value: Any) -> str:
    """A key's value as the published tables write it."""
    if pd.isna(value):
        return ""
    if pd.api.types.is_bool(value):
        return str(value).lower()
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def key_of(row: Mapping[str, Any], keys: Sequence[str]) -> tuple[str, ...]:
    """What a row joins on."""
    return tuple(spell(row[key]) for key in keys)


def rows_of(data: pd.DataFrame) -> list[dict[str, Any]]:
    """Each row as a dictionary."""
    return [{str(name): value for name, value in row.items()} for row in data.to_dict("records")]


def check_published(path: Path, published: list[PublishedRow], table: Table) -> None:
    """Raise `ValueError` unless each published row can be set beside just one of ours, and judged."""
    joint = [name for rule in table.joint_rules.values() for name in rule.columns]
    if missing := [name for name in (*table.keys, *table.rules, *joint) if name not in published[0]]:
        raise ValueError(f"{path} needs the columns {', '.join(missing)}. It has {', '.join(map(str, published[0]))}.")
    if len({key_of(row, table.keys) for row in published}) < len(published):
        raise ValueError(f"{path} has several rows with the same {', '.join(table.keys)}, on which the table joins it")


def counterparts(
    table: Table, published: list[PublishedRow], extra: Collection[str]
) -> Iterator[tuple[dict[str, Any], PublishedRow | None]]:
    """Each of our rows with the published one, which the `extra` algorithms never have."""
    by_key = {key_of(row, table.keys): row for row in published}
    for row in rows_of(table.data):
        yield row, None if row.get("algorithm") in extra else by_key.get(key_of(row, table.keys))
