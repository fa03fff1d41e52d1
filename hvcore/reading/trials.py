"""Optuna's table of trials, in which only the values are objectives."""

import re

from hvcore.reading.layout import Layout
from hvcore.reading.rows import Sheet

_SIGNS = [re.compile(each) for each in ("number", "state", "datetime_start", "params_.+", "(user|system)_attrs_.+")]
_UNFINISHED = frozenset(("PRUNED", "FAIL", "RUNNING", "WAITING"))


def with_one_header(sheet: Sheet) -> Sheet:
    """With `multi_index=True`, each name is spread over two rows."""
    if len(sheet.rows) < 3:
        return sheet
    upper, lower = sheet.rows[:2]
    levels = dict(zip(upper.cells, lower.cells, strict=False))
    if levels.get("number") != "" or not levels.keys() & {"value", "values"}:
        return sheet
    names = ["_".join(filter(None, pair)) for pair in zip(upper.cells, lower.cells, strict=False)]
    return sheet._replace(rows=[upper._replace(cells=names), *sheet.rows[2:]])


def value_columns(names: list[str]) -> list[int]:
    """None, unless the other names are Optuna's too. A lone `value` is a common name, so it needs more of them."""
    names = [name.lower().replace(" ", "_") for name in names]
    signs = sum(any(map(sign.fullmatch, names)) for sign in _SIGNS)
    several = [column for column, name in enumerate(names) if name.startswith("values_")]
    if several and signs:
        return several
    single = [column for column, name in enumerate(names) if re.fullmatch("value(_.+)?", name)]
    return single if len(single) == 1 and signs > 1 else []


def pruned_rows(layout: Layout) -> list[bool]:
    """For each trial, whether it has a value that is not its final one. It is empty for any other table."""
    names = [name.lower() for name in layout.header or ()]
    values = value_columns(names)
    if not values or "state" not in names:
        return []
    state = names.index("state")
    return [row.cells[state] in _UNFINISHED and bool(row.cells[values[0]]) for row in layout.rows]
