"""The sets in a text file."""

import re
import warnings
from collections.abc import Sequence

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.reading.brackets import bracketed_rows, without_matrix_labels
from hvcore.reading.choices import Choices, Column, Fronts
from hvcore.reading.columns import check_not_grouped, find_columns, guess_objectives
from hvcore.reading.declared import check_guess, declared_columns, has_encoded_variables, is_history
from hvcore.reading.delimiters import SPACES
from hvcore.reading.errors import SKIP, at_line, ordinal, quoted
from hvcore.reading.layout import Layout, find_layout
from hvcore.reading.numbers import is_missing, parse_numbers
from hvcore.reading.omissions import without
from hvcore.reading.rows import Lines, Sheet, split_lines, split_rows
from hvcore.reading.trials import is_unfinished, value_columns, with_one_header


def _sheet(lines: Lines, decimal: str | None) -> Sheet:
    if has_encoded_variables(lines):
        return split_rows(lines, SPACES)
    lines = without_matrix_labels(lines)
    return bracketed_rows(lines, decimal) or with_one_header(split_rows(lines))


def _keys(by: Sequence[Column], names: list[str] | None, width: int) -> list[int]:
    """The columns that tell sets apart. The command line has split a name that holds a comma."""
    whole = [column for column, name in enumerate(names or ()) if re.split(r"\s*,\s*", name) == list(by)]
    if len(by) > 1 and whole:
        return whole[:1]
    return find_columns(by, names, width) if by else []


def _numbers(layout: Layout, columns: Sequence[int], sheet: Sheet, decimal: str | None) -> Floats:
    cells = [row.cells[column] for row in layout.rows for column in columns]
    return parse_numbers(cells, [row.line for row in layout.rows], columns, sheet.delimiter, decimal)


def _own_objectives(
    lines: Lines, sheet: Sheet, layout: Layout, keys: list[int], file: str
) -> tuple[list[int], dict[int, tuple[float, float]]]:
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


def _point_out_spaced_thousands(layout: Layout, chosen: list[int], file: str) -> None:
    """Between tabs, `10 200` is one number, though it could be two if every row has such a cell."""
    for column in chosen:
        if all(" " in row.cells[column] for row in layout.rows):
            row = layout.rows[0]
            doubt = f"{quoted(row.cells[column])} is read as one number; if it is two, put a tab between them"
            warnings.warn(f"{file}, line {row.line}: {doubt}", stacklevel=2)


def _grouped(table: Floats, layout: Layout, keys: list[int]) -> list[Floats]:
    groups: dict[tuple[str, ...], list[int]] = {}
    for i, row in enumerate(layout.rows):
        label = tuple(row.cells[key] for key in keys)
        if "" in label:
            raise at_line(row.line, f"{ordinal(keys[label.index('')])} is empty; {SKIP}")
        groups.setdefault(label, []).append(i)
    return [table[members] for members in groups.values()]


def sets_of_text(text: str, file: str, choices: Choices) -> Fronts:
    """With `columns`, the file's own account of its columns and rows is not heeded."""
    lines = split_lines(text)
    sheet = _sheet(lines, choices.decimal)
    layout = find_layout(sheet, file, header=choices.header, gaps=choices.skip_incomplete)
    width = len(layout.numeric)
    names = layout.header or (sheet.remark if len(sheet.remark) == width else None)
    keys = _keys(choices.by, names, width)
    if choices.skip_incomplete and not all(any(row.cells) for row in layout.rows):
        layout = without(layout, [not any(row.cells) for row in layout.rows], keys, file, "too short")
    if choices.columns is None:
        chosen, feasible = _own_objectives(lines, sheet, layout, keys, file)
    else:
        chosen = find_columns(choices.columns, names, width)
        feasible = {}
    if choices.skip_incomplete:
        incomplete = [
            any(is_missing(row.cells[column]) for column in chosen) or not all(row.cells[key] for key in keys)
            for row in layout.rows
        ]
        layout = without(layout, incomplete, keys, file, "incomplete")
    if feasible:
        values = _numbers(layout, list(feasible), sheet, choices.decimal)
        low, high = np.array(list(feasible.values())).T
        layout = without(layout, ((values < low) | (values > high)).any(axis=1).tolist(), keys, file, "infeasible")
    if choices.columns is None and names and "state" in names and value_columns(names):
        state = names.index("state")
        pruned = [is_unfinished(row.cells[state]) and bool(row.cells[chosen[0]]) for row in layout.rows]
        layout = without(layout, pruned, keys, file, "unfinished trials")
    table = _numbers(layout, chosen, sheet, choices.decimal)
    if sheet.delimiter == "\t":
        _point_out_spaced_thousands(layout, chosen, file)
    if keys:
        return Fronts(_grouped(table, layout, keys))
    return Fronts(np.split(table, layout.starts[1:]), is_history(lines))
