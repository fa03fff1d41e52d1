"""The sets in a text file."""

import itertools
import re
import warnings
from collections.abc import Sequence
from functools import partial

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.reading.brackets import bracketed_rows, without_matrix_labels
from hvcore.reading.choices import Choices, Column, Fronts
from hvcore.reading.columns import check_not_counting, check_not_grouped, find_columns, guess_objectives
from hvcore.reading.conditions import rows_meeting
from hvcore.reading.declared import (
    Ranges,
    check_guess,
    declared_columns,
    has_encoded_variables,
    is_history,
    without_odd_variables,
)
from hvcore.reading.delimiters import SPACES
from hvcore.reading.errors import SKIP, at_line, ordinal, quoted
from hvcore.reading.layout import Layout, find_layout
from hvcore.reading.numbers import is_missing, parse_numbers
from hvcore.reading.omissions import without
from hvcore.reading.originals import original_of
from hvcore.reading.rows import Lines, Sheet, split_lines, split_rows
from hvcore.reading.trials import pruned_rows, value_columns, with_one_header


def _sheet(lines: Lines, decimal: str | None) -> Sheet:
    if has_encoded_variables(lines):
        return split_rows(lines, SPACES)
    lines = without_matrix_labels(lines)
    return bracketed_rows(lines, decimal) or with_one_header(without_odd_variables(lines, split_rows(lines)))


def _keys(by: Sequence[Column], names: list[str] | None, width: int) -> list[int]:
    """The columns that tell sets apart. The command line has split a name that holds a comma."""
    whole = [column for column, name in enumerate(names or ()) if re.split(r"\s*,\s*", name) == list(by)]
    if len(by) > 1 and whole:
        return whole[:1]
    return find_columns(by, names, width) if by else []


def _numbers(layout: Layout, columns: Sequence[int], sheet: Sheet, decimal: str | None) -> Floats:
    cells = [row.cells[column] for row in layout.rows for column in columns]
    return parse_numbers(cells, [row.line for row in layout.rows], columns, sheet.delimiter, decimal)


def _own_objectives(lines: Lines, sheet: Sheet, layout: Layout, keys: list[int], file: str) -> tuple[list[int], Ranges]:
    """The objectives by the file's own account or else by a guess, and the ranges that feasible points keep to."""
    width = len(layout.numeric)
    declared = None if layout.header else declared_columns(lines, width, file)
    if declared and all(layout.numeric[column] and column not in keys for column in declared.objectives):
        chosen = list(declared.objectives)
        feasible = declared.feasible
    elif chosen := value_columns(layout.header or []):
        check_not_grouped(layout, keys)
        feasible = {}
    else:
        chosen = guess_objectives(layout, keys, sheet.remark, file)
        check_guess(lines, len(chosen))
        return chosen, {}
    if len(chosen) + len(keys) < width:
        which = f"{len(chosen)} of {width} columns as objectives, from {ordinal(chosen[0])} on"
        warnings.warn(f"{file}: the header gives {which}, so the others are left out", stacklevel=2)
    return chosen, feasible


def _question_spaced_thousands(layout: Layout, chosen: list[int]) -> None:
    """Between tabs, `10 200` is one number or two. Only a header, or a row without the space, tells which."""
    for column in chosen:
        if layout.header is None and all(" " in row.cells[column] for row in layout.rows):
            row = layout.rows[0]
            doubt = f"{quoted(row.cells[column])} may be one number or two"
            raise at_line(row.line, f"{doubt}; give the option decimal if it is one, or put a tab between the two")


def _has_header(choices: Choices) -> bool | None:
    """To ask for a column named "0" is to say that a first row of numbers is names."""
    named = any(isinstance(column, str) and column.isdecimal() for column in choices.columns or ())
    return True if choices.header is None and named else choices.header


def _incomplete(layout: Layout, chosen: list[int], keys: list[int]) -> list[bool]:
    return [
        any(is_missing(row.cells[column]) for column in chosen) or not all(row.cells[key] for key in keys)
        for row in layout.rows
    ]


def _infeasible(layout: Layout, feasible: Ranges, sheet: Sheet, decimal: str | None) -> list[bool]:
    values = _numbers(layout, list(feasible), sheet, decimal)
    low, high = np.array(list(feasible.values())).T
    return list(((values < low) | (values > high)).any(axis=1))


def _grouped(layout: Layout, keys: list[int]) -> dict[tuple[str, ...], list[int]]:
    """The rows of each set, by its cells in the `keys`."""
    groups: dict[tuple[str, ...], list[int]] = {}
    for i, row in enumerate(layout.rows):
        label = tuple(row.cells[key] for key in keys)
        if "" in label:
            raise at_line(row.line, f"{ordinal(keys[label.index('')])} is empty; {SKIP}")
        groups.setdefault(label, []).append(i)
    return groups


def sets_of_text(text: str, file: str, choices: Choices) -> Fronts:
    """With `columns`, the file's own account of its columns and rows is not heeded."""
    lines = split_lines(text)
    sheet, constant, counting = rows_meeting(_sheet(lines, choices.decimal), choices.where, choices.decimal)
    layout = find_layout(sheet, file, header=_has_header(choices), gaps=choices.skip_incomplete)
    width = len(layout.numeric)
    names = layout.header or (sheet.remark if len(sheet.remark) == width else None)
    keys = _keys(choices.by, names, width)
    if choices.skip_incomplete and not all(any(row.cells) for row in layout.rows):
        layout = without(layout, [not any(row.cells) for row in layout.rows], keys, file, "too short")
    if choices.columns is None:
        chosen, feasible = _own_objectives(lines, sheet, layout, keys + constant, file)
        check_not_counting(chosen, counting)
    else:
        chosen = find_columns(choices.columns, names, width)
        feasible = {}
    if choices.skip_incomplete:
        layout = without(layout, _incomplete(layout, chosen, keys), keys, file, "incomplete")
    if feasible:
        layout = without(layout, _infeasible(layout, feasible, sheet, choices.decimal), keys, file, "infeasible")
    if choices.columns is None and (pruned := pruned_rows(layout)):
        layout = without(layout, pruned, keys, file, "unfinished trials")
    table = _numbers(layout, chosen, sheet, choices.decimal)
    if sheet.delimiter == "\t" and choices.decimal is None:
        _question_spaced_thousands(layout, chosen)
    titles = None if names is None else [names[column] for column in chosen]
    if keys:
        groups = _grouped(layout, keys)
        headings = [names[key] if names else str(key + 1) for key in keys]
        labels = [dict(zip(headings, label, strict=True)) for label in groups]
        original = partial(original_of, text, sheet, layout, list(groups.values()))
        return Fronts([table[members] for members in groups.values()], names=titles, labels=labels, original=original)
    spans = [range(*ends) for ends in itertools.pairwise([*layout.starts, len(table)])]
    original = partial(original_of, text, sheet, layout, spans)
    return Fronts(np.split(table, layout.starts[1:]), is_history(lines), titles, original=original)
