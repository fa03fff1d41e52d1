"""Keeping the rows that meet some conditions. That comes before any check, so other rows may hold anything."""

import operator
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Bools, Floats
from hvcore.reading.choices import Condition
from hvcore.reading.columns import counts_the_rows, find_column
from hvcore.reading.errors import FrontFileError, quoted
from hvcore.reading.numbers import is_missing, is_number, is_whole, parse_numbers
from hvcore.reading.rows import Row, Sheet

_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_CONDITION = re.compile(r"(.+?)(<=|>=|!=|==|=|<|>)(.*)", re.DOTALL)
_MOST_LISTED = 6


class Kept(NamedTuple):
    """What is left of a sheet, and what was learnt of its columns."""

    sheet: Sheet
    constant: list[int]  #: those that had to equal a value, and so are no objectives
    counting: list[int]  #: those that counted the rows, which no longer shows


def _number(text: str) -> float:
    return float(parse_numbers([text], [0], [0], " ", "," if "," in text and "." not in text else ".")[0, 0])


def parse_condition(text: str) -> Condition:
    """`COLUMN=VALUE`, or with `!=`, `<`, `<=`, `>` or `>=`. Columns count from 1. Nothing in it is ever run."""
    match = _CONDITION.fullmatch(text.strip())
    if match is None:
        raise ValueError(f"expected a condition such as feasible=yes or 'stress<=200', not {text!r}")
    name, relation, value = (part.strip() for part in match.groups())
    if relation in _ORDERS and not is_number(value):
        raise ValueError(f"{relation} compares with a number, and {value!r} is none")
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", value):
        raise ValueError(f"the comma in {value!r} may set off decimals or thousands; write it without one")
    if name.isdecimal() and int(name) == 0:
        raise ValueError("columns count from 1")
    return Condition(int(name) - 1 if name.isdecimal() else name, relation.replace("==", "="), value)


def _split(sheet: Sheet, conditions: Sequence[Condition]) -> tuple[int, list[str] | None]:
    """How many rows are titles and the header, and the names of the columns."""
    wanted = {each.column.casefold() for each in conditions if isinstance(each.column, str)}
    numbered = (i for i, row in enumerate(sheet.rows) if sum(map(is_number, row.cells)) > 1)
    first_point = next(numbered, min(len(sheet.rows), 1))
    above = list(enumerate(sheet.rows[:first_point]))
    naming = [i for i, row in above if wanted & {cell.casefold() for cell in row.cells}]
    widest = sorted(above, key=lambda each: -sum(map(bool, each[1].cells)))
    if not above:
        return 0, sheet.remark or None
    place = naming[0] if naming else widest[0][0]
    names = sheet.rows[place].cells
    below = sheet.rows[place + 1 :]
    if below and all(len(row.cells) == len(names) + 1 and row.cells[-1] for row in below):
        names = ["", *names]  # R leaves its row names without a heading
    return place + 1, names


def _values(rows: list[Row], column: int, sheet: Sheet, decimal: str | None, *, strict: bool) -> Floats:
    """NaN for a cell that is missing, and unless `strict` for one of text."""
    cells = [_cell(row, column) for row in rows]
    given = [i for i, cell in enumerate(cells) if is_number(cell) or (strict and not is_missing(cell))]
    values = np.full(len(rows), np.nan)
    if given:
        lines = [rows[i].line for i in given]
        values[given] = parse_numbers([cells[i] for i in given], lines, [column], sheet.delimiter, decimal)[:, 0]
    return values


def _cell(row: Row, column: int) -> str:
    return row.cells[column] if column < len(row.cells) else ""


def _meeting(rows: list[Row], column: int, condition: Condition, sheet: Sheet, decimal: str | None) -> Bools:
    _, relation, value = condition
    if relation in _ORDERS:
        ordered: Bools = _ORDERS[relation](_values(rows, column, sheet, decimal, strict=True), _number(value))
        return ordered
    if is_number(value):
        equal = _values(rows, column, sheet, decimal, strict=False) == _number(value)
    else:
        equal = np.array([_cell(row, column).casefold() == value.casefold() for row in rows], bool)
    return equal if relation == "=" else ~equal


def array_meeting(sets: Floats, conditions: Sequence[Condition]) -> Bools:
    """For each point of each set of an array, whether it meets all."""
    meeting = np.ones(sets.shape[:2], bool)
    for column, relation, value in conditions:
        if not is_number(value):
            raise FrontFileError(f"is an array of numbers, so no cell is {value!r}")
        compare = (_ORDERS | {"=": operator.eq, "!=": operator.ne})[relation]
        meeting &= compare(sets[:, :, find_column(column, None, sets.shape[2])], _number(value))
    if not meeting.any():
        raise FrontFileError("has no row that meets the conditions")
    return meeting


def _none_left(rows: list[Row], column: int, condition: Condition) -> FrontFileError:
    cells = list(dict.fromkeys(_cell(row, column) for row in rows))
    listed = ", ".join(map(quoted, cells[:_MOST_LISTED])) + (" and more" if len(cells) > _MOST_LISTED else "")
    name = condition.column if isinstance(condition.column, str) else f"column {column + 1}"
    return FrontFileError(f"has no row left with {name} {condition.relation} {condition.value}; it has {listed}")


def _without_others(rows: list[Row], kept: set[int]) -> list[Row]:
    """What divided the sets before a row that goes now stands before the next. `kept` has the lines that stay."""
    left = []
    after = ""
    for row in rows:
        after = max(after, row.after, key=("", "blank", "comment").index)
        if row.line in kept:
            left.append(row._replace(after=after))
            after = ""
    return left


def rows_meeting(sheet: Sheet, conditions: Sequence[Condition], decimal: str | None) -> Kept:
    """The conditions apply in turn. Text is compared without its letter case, and a number by its value."""
    if not conditions or not sheet.rows:
        return Kept(sheet, [], [])
    start, names = _split(sheet, conditions)
    if start == len(sheet.rows):
        raise FrontFileError("has no rows below its header")
    width = max(len(row.cells) for row in sheet.rows)
    repeated = {row.line for row in sheet.rows[start:] if row.cells == names}
    rows = [row for row in sheet.rows[start:] if row.line not in repeated]
    columns = [[_cell(row, column) for row in rows] for column in range(width)]
    counting = [
        k for k, cells in enumerate(columns) if cells and all(map(is_whole, cells)) and counts_the_rows(cells, [0])
    ]
    constant = []
    for condition in conditions:
        column = find_column(condition.column, names, width)
        meeting = _meeting(rows, column, condition, sheet, decimal)
        if not meeting.any():
            raise _none_left(rows, column, condition)
        rows = [row for row, meets in zip(rows, meeting, strict=True) if meets]
        if condition.relation == "=":
            constant.append(column)
    left = _without_others(sheet.rows[start:], repeated | {row.line for row in rows})
    return Kept(sheet._replace(rows=sheet.rows[:start] + left), constant, counting)
