"""Arranging a table's long data as a grid of text, with the published values beside ours."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

import pandas as pd

from hvcore.replication.report.published import PublishedRow, counterparts, key_of, spell
from hvcore.replication.report.table import Column, Grid, Table

SYMBOLS = {"better": "+", "worse": "\N{MINUS SIGN}", "similar": "\N{ALMOST EQUAL TO}"}
#: An outcome that is `undecided` is shown, and counts in no tally.
MARKS = SYMBOLS | {"undecided": "?"}

# With more columns than this, the published values go in rows of their own.
_MOST_SIDE_BY_SIDE = 4


class _Series(NamedTuple):
    heading: str
    ours: list[str]
    published: list[str]


def _number(value: Any, style: str) -> str:
    if isinstance(value, str):
        return value
    return "" if pd.isna(value) else format(value, style)


def cell_text(row: Mapping[str, Any] | None, column: Column) -> str:
    """A value with its bound, spread and sign. A published row, being text, keeps its printed digits."""
    if row is None or not (text := _number(row.get(column.name), column.style) or column.missing):
        return ""
    if column.bound and spell(row.get(column.bound)) == "true":
        text = f"> {text}"
    if column.spread and (spread := _number(row.get(column.spread), column.spread_style)):
        text += f" ({spread})"
    if column.sign and row.get(column.sign) in MARKS:
        text += f" {MARKS[row[column.sign]]}"
    return text


def _texts(rows: Sequence[Mapping[str, Any] | None], column: Column, footer: str) -> list[str]:
    texts = [cell_text(row, column) for row in rows]
    if not footer:
        return texts
    if column.summed:
        values = [row[column.name] for row in rows if row and any(texts)]
        if any(map(pd.isna, values)):
            return [*texts, column.missing]
        return [*texts, str(sum(map(int, values))) if values else ""]
    signs = Counter(row.get(column.sign or "") for row in rows if row)
    return [*texts, "/".join(str(signs[sign]) for sign in SYMBOLS) if signs.keys() & SYMBOLS.keys() else ""]


def _side_by_side(headings: list[str], stubs: list[list[str]], series: list[_Series]) -> Grid:
    columns = []
    for heading, ours, published in series:
        if any(published):
            columns += [(f"{heading}: ours", ours), (f"{heading}: paper", published)]
        else:
            columns.append((heading, ours))
    rows = [stub + [texts[i] for _, texts in columns] for i, stub in enumerate(stubs)]
    return Grid(headings + [heading for heading, _ in columns], rows, len(headings))


def _row_by_row(headings: list[str], stubs: list[list[str]], series: list[_Series]) -> Grid:
    rows = []
    for i, stub in enumerate(stubs):
        rows.append([*stub, "ours", *(each.ours[i] for each in series)])
        if any(each.published[i] for each in series):
            rows.append([*[""] * len(stub), "paper", *(each.published[i] for each in series)])
    return Grid([*headings, "Source", *(each.heading for each in series)], rows, len(headings) + 1)


def lay_out(table: Table, published: list[PublishedRow], labels: Mapping[str, str], extra: Collection[str]) -> Grid:
    """A table as a grid, with rows and columns in the order of its data. `labels` are those of the algorithms."""
    if table.grid and not published:
        return table.grid
    down = list(table.down)
    pairs = {
        (key_of(ours, down), key_of(ours, table.across)): (ours, theirs)
        for ours, theirs in counterparts(table, published, extra)
    }
    rows, groups = (list(dict.fromkeys(keys)) for keys in zip(*pairs, strict=True))

    def named(keys: Sequence[str], values: Sequence[str]) -> list[str]:
        titles = {"algorithm": labels, **table.titles}
        return [titles.get(key, {}).get(value, value) for key, value in zip(keys, values, strict=True)]

    footer = "Total" if any(column.summed for column in table.columns) else ""
    if any(column.sign for column in table.columns):
        footer = "/".join(SYMBOLS.values())
    series = []
    for group in groups:
        ours, theirs = zip(*(pairs.get((row, group), (None, None)) for row in rows), strict=True)
        for column in table.columns:
            heading = ", ".join(filter(None, [*named(table.across, group), column.heading]))
            series.append(_Series(heading, _texts(ours, column, footer), _texts(theirs, column, footer)))
    firsts = [next(pairs[row, group][0] for group in groups if (row, group) in pairs) for row in rows]
    for column in table.margins:
        series.append(
            _Series(column.heading, _texts(firsts, column, footer), _texts([None] * len(rows), column, footer))
        )
    series = [each for each in series if any(each.ours) or any(each.published)]

    stubs = [named(down, row) for row in rows]
    if footer:
        stubs.append([footer, *[""] * (len(down) - 1)])
    wide = len(series) > _MOST_SIDE_BY_SIDE and any(any(each.published) for each in series)
    arrange = _row_by_row if wide else _side_by_side
    return arrange(list(table.down.values()), stubs, series)
