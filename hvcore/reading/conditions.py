"""Keeping the rows that meet some conditions. That comes before any check, so other rows may hold anything."""

import operator
import re

import numpy as np

from hvcore.base.arrays import Bools, Ints
from hvcore.reading.choices import Condition
from hvcore.reading.errors import FrontFileError, quoted
from hvcore.reading.numbers import is_number, number
from hvcore.reading.table import Table

_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_CONDITION = re.compile(r"(.+?)(<=|>=|!=|==|=|<|>)(.*)", re.DOTALL)
# Unlike 1.10, 007 or a seed of 19 digits, such a number means the same in all its spellings.
_PLAINLY_WHOLE = re.compile(r"[-+]?(0|[1-9]\d{0,14})([.,]0*)?([eE]\+?\d+)?")
_MOST_LISTED = 6


def parse_condition(text: str, first_column: int = 1) -> Condition:
    """`COLUMN=VALUE`, or with `!=`, `<`, `<=`, `>` or `>=`. Nothing in it is ever run."""
    match = _CONDITION.fullmatch(text.strip())
    if match is None:
        raise ValueError(f"expected a condition such as feasible=yes or 'stress<=200', not {text!r}")
    name, relation, value = (part.strip() for part in match.groups())
    if relation in _ORDERS and not is_number(value):
        raise ValueError(f"{relation} compares with a number, and {value!r} is none")
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", value):
        raise ValueError(f"the comma in {value!r} may set off decimals or thousands; write it without one")
    if name.isdecimal() and int(name) < first_column:
        raise ValueError("columns count from 1")
    return Condition(int(name) - first_column if name.isdecimal() else name, relation.replace("==", "="), value)


def _equal(table: Table, column: int, rows: Ints, value: str) -> Bools:
    """Text is compared without its letter case. A number is compared by its spelling if a cell has that."""
    cells = table.cells(column, np.arange(table.ends[-1]))
    alike = np.array([cell.casefold() == value.casefold() for cell in cells], bool)
    if not is_number(value):
        if not alike.any():
            held = list(dict.fromkeys(cells))
            listed = ", ".join(map(quoted, held[:_MOST_LISTED])) + (" and more" if len(held) > _MOST_LISTED else "")
            name = table.names[column] if table.names else f"column {column + 1}"
            table.notes.append(f"has no row left with {name} = {value}; it has {listed}")
            # A run may have failed throughout, but among several values the likelier cause is a slip.
            if len({cell.casefold() for cell in held if cell}) > 1:
                raise FrontFileError(table.notes[-1])
        return alike[rows]
    equal: Bools = table.rough_numbers(column, rows, strict=False) == number(value)
    others = rows[equal & ~alike[rows]]
    if len(others) and alike.any() and not _PLAINLY_WHOLE.fullmatch(value):
        table.notes.append(f"{quoted(cells[others[0]])} is taken to differ from {value!r}; <= and >= compare by value")
        return alike[rows]
    return equal


def meeting(table: Table, column: int, rows: Ints, condition: Condition) -> Bools:
    """For each of the `rows`, whether its cell in the `column` meets the condition."""
    _, relation, value = condition
    if relation in _ORDERS:
        ordered: Bools = _ORDERS[relation](table.rough_numbers(column, rows, strict=True), number(value))
        return ordered
    if relation == "!=" and not is_number(value):
        return np.array([cell.casefold() != value.casefold() for cell in table.cells(column, rows)], bool)
    return _equal(table, column, rows, value) == np.bool_(relation == "=")
