"""From a table to its sets of points: which rows count, and which columns."""

import itertools
import re
import warnings
from collections.abc import Sequence

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints
from hvcore.reading.choices import Choices, Column, Condition, Fronts
from hvcore.reading.columns import find_column, find_columns
from hvcore.reading.conditions import meeting
from hvcore.reading.errors import SKIP, FrontFileError, at_line, ordinal, quoted
from hvcore.reading.headers import is_title
from hvcore.reading.numbers import holds_numbers, is_missing
from hvcore.reading.objectives import CONSTRAINT, is_named, own_objectives
from hvcore.reading.rows import filled, spread
from hvcore.reading.table import Table
from hvcore.reading.tools import Declared, declared_columns, is_history

_SUMMARY = re.compile(r"(totals?|sum|mean|average|median|min|max):?", re.IGNORECASE)


def _keys(by: Sequence[Column], table: Table) -> list[int]:
    """The columns that tell sets apart. The command line has split a name that holds a comma."""
    if not by:
        return []
    whole = [column for column, name in enumerate(table.names or ()) if re.split(r"\s*,\s*", name) == list(by)]
    return whole[:1] if len(by) > 1 and whole else find_columns(by, table.names, table.width)


def _without(table: Table, rows: Ints, unwanted: Sequence[bool] | Bools, reason: str) -> Ints:
    """The rows that are not left out. A note gives the count of those that are."""
    if count := np.count_nonzero(unwanted):
        table.notes.append(f"{count} of {len(rows)} rows are {reason}, and are left out")
        return rows[np.logical_not(unwanted)]
    return rows


def _counting(table: Table, rows: Ints, declared: Declared, tested: dict[int, str]) -> Ints:
    """The rows that the file itself calls finished and feasible. A condition on a column replaces its rule."""
    broken = np.zeros(len(rows), bool)
    for column, rule in declared.rules.items():
        if column not in tested:
            if rule is None:
                raise FrontFileError(f"{ordinal(column)} is a constraint of an unknown kind; give the option where")
            broken |= np.array([not rule(cell) for cell in table.cells(column, rows)], bool)
    return _without(table, rows, broken, "unfinished or infeasible trials" if table.header else "infeasible")


def _sound(table: Table, rows: Ints, needed: list[int], keys: list[int], skip: bool) -> Ints:
    """The rows of text that have all that is `needed`. Any other is refused, or with `skip` left out."""
    sample = [table.rows[i].cells for i in spread(rows.tolist())]
    others = [column for column in range(table.width) if column not in needed]
    labels = [column for column in others if not holds_numbers([each[column] for each in sample if column < len(each)])]
    # Nothing says which cell of a short row is missing, so it may lack only text at its end.
    least = 1 + max(column for column in range(table.width) if column not in labels or column in keys)
    incomplete = []
    for row in map(table.rows.__getitem__, rows.tolist()):
        cells = row.cells
        if len(cells) != table.width and (any(cells[table.width :]) or (len(cells) < least and not skip)):
            raise at_line(row.line, f"has {filled(cells)} cells, but the other rows have {table.width}")
        if labels and any(_SUMMARY.fullmatch(cells[column]) for column in labels if column < len(cells)):
            raise at_line(row.line, "sums up the rows above; remove it, or begin it with #")
        if skip:
            lacks = len(cells) < least or any(is_missing(cells[column]) for column in needed)
            incomplete.append(lacks or not all(cells[key] for key in keys))
        elif keys and not all(cells[key] for key in keys):
            raise at_line(row.line, f"{ordinal(next(key for key in keys if not cells[key]))} is empty; {SKIP}")
    return _without(table, rows, incomplete, "incomplete")


def _values(table: Table, rows: Ints, chosen: list[int], keys: list[int], choices: Choices) -> tuple[Ints, Floats]:
    """The complete ones among the rows, and their objectives."""
    if table.values is None:
        rows = _sound(table, rows, chosen, keys, choices.skip_incomplete)
        if table.delimiter == "\t" and not (table.header or choices.decimal) and len(rows):
            # Only a header, or a row without the space, tells whether `10 200` is one number or two.
            for cells in (table.cells(column, rows) for column in chosen):
                if all(" " in cell for cell in cells):
                    advice = "give the option decimal if it is one, or put a tab between the two"
                    raise at_line(table.rows[rows[0]].line, f"{quoted(cells[0])} may be one number or two; {advice}")
    values = table.numbers(chosen, rows)
    if not np.isnan(values).any():
        return rows, values
    incomplete = np.asarray(np.isnan(values).any(axis=1))
    if not choices.skip_incomplete:
        row = rows[incomplete][0]
        number = np.searchsorted(table.ends, row, "right")
        raise FrontFileError(f"has NaN in point {row - [0, *table.ends][number] + 1} of set {number + 1}; {SKIP}")
    return _without(table, rows, incomplete, "incomplete"), values[~incomplete]


def _chooses_sets(table: Table, column: int, condition: Condition, keys: list[int]) -> bool:
    """Whether a condition picks some sets, as `algorithm=ga` does. `feasible=yes` and `stress<9` only empty them."""
    is_test = is_named(table, column, CONSTRAINT) or condition.value.lower() in ("yes", "no", "true", "false", "ok")
    return column in keys or (condition.relation in ("=", "!=") and not is_test)


def _groups(table: Table, keys: list[int], members: Ints, rows: Ints) -> dict[tuple[str, ...], list[int]]:
    """For each label that the `members` have in the `keys`, its places among the `rows`."""
    labels = list(zip(*(table.cells(key, np.arange(table.ends[-1])) for key in keys), strict=True))
    wanted = set(map(labels.__getitem__, members.tolist()))
    groups: dict[tuple[str, ...], list[int]] = {label: [] for label in labels if label in wanted and all(label)}
    for place, row in enumerate(rows.tolist()):
        groups[labels[row]].append(place)
    return groups


def fronts_of(table: Table, file: str, choices: Choices) -> Fronts:
    """A table's sets. One whose rows are all left out stays, so that each later one keeps its number."""
    rows = members = np.arange(table.ends[-1])
    if not len(rows):
        chosen = find_columns(choices.columns, table.names, table.width) if choices.columns and table.header else None
        sets = [np.empty((0, len(chosen) if chosen else table.width))] * len(table.ends)
        return Fronts(file, sets, [rows] * len(sets), table.original)
    keys = _keys(choices.by, table)
    tested = {}
    for condition in choices.where:
        column = find_column(condition.column, table.names, table.width)
        tested[column] = condition.relation
        rows = rows[meeting(table, column, rows, condition)]
        if keys and _chooses_sets(table, column, condition, keys):
            members = members[meeting(table, column, members, condition)]
    declared = declared_columns(table) or Declared([], {})
    if choices.columns is not None:
        chosen = find_columns(choices.columns, table.names, table.width)
    else:
        chosen = own_objectives(table, declared, rows, keys, tested)
    if set(chosen) & set(declared.objectives):
        rows = _counting(table, rows, declared, tested)
    rows, values = _values(table, rows, chosen, keys, choices)
    places: Sequence[slice | list[int]]
    labels = None
    if keys and (groups := _groups(table, keys, members, rows)):
        headings = [table.names[key] if table.names else str(key + 1) for key in keys]
        labels = [dict(zip(headings, label, strict=True)) for label in groups]
        places = list(groups.values())
    else:
        places = list(itertools.starmap(slice, itertools.pairwise([0, *np.searchsorted(rows, table.ends).tolist()])))
    for note in dict.fromkeys(table.notes):
        warnings.warn(f"{file}: {note}", stacklevel=2)
    found = Fronts(
        file, [values[each] for each in places], [rows[each] for each in places], table.original, labels=labels
    )
    if not len(rows):  # without a point, nothing tells for sure which columns are objectives
        return found
    is_header = table.header and not (table.delimiter == " " and table.header[0] and is_title(table.header))
    return found._replace(
        names=[table.names[column] for column in chosen] if table.names else None,
        is_headed=bool(is_header) and not any(isinstance(each, str) for each in choices.columns or ()),
        maximised=[column in declared.maximised for column in chosen],
        is_history=not keys and is_history(table.comments),
    )
