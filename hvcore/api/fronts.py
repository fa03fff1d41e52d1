"""Reading sets of points from files."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import IO, Any, Literal

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.base.options import check_value
from hvcore.reading.binary import NPY, check_size, read_array, unpacked
from hvcore.reading.columns import find_column, guess_objectives
from hvcore.reading.encoding import decode
from hvcore.reading.errors import FrontFileError, at_line, ordinal
from hvcore.reading.layout import find_layout
from hvcore.reading.numbers import parse_numbers
from hvcore.reading.rows import split_rows

Column = int | str


def _chosen(columns: Sequence[Column], names: list[str] | None, width: int) -> list[int]:
    chosen = [find_column(each, names, width) for each in columns]
    if not chosen or len(set(chosen)) < len(chosen):
        raise FrontFileError(f"needs at least one column, and each only once, not {list(columns)}")
    return chosen


def _from_array(raw: bytes, columns: Sequence[Column] | None, by: Column | None) -> list[Floats]:
    sets = read_array(raw)
    if by is not None:
        raise FrontFileError("is an array, whose sets are its first dimension; leave out the option by")
    sets = sets if columns is None else sets[:, :, _chosen(columns, None, sets.shape[2])]
    if np.isnan(sets).any():
        number, row, _ = np.argwhere(np.isnan(sets))[0] + 1
        raise FrontFileError(f"has NaN in point {row} of set {number}")
    return [np.ascontiguousarray(each) for each in sets]


def _from_text(
    text: str, name: str, columns: Sequence[Column] | None, by: Column | None, header: bool | None, decimal: str | None
) -> list[Floats]:
    sheet = split_rows(text)
    layout = find_layout(sheet, header, bool({".csv", ".tsv"} & set(Path(name.lower()).suffixes)))
    rows, width = layout.rows, len(layout.numeric)
    names = layout.header or (sheet.remark if len(sheet.remark) == width else None)
    key = None if by is None else find_column(by, names, width)
    chosen = guess_objectives(layout, key, name) if columns is None else _chosen(columns, names, width)
    cells = [row.cells[column] for row in rows for column in chosen]
    table = parse_numbers(cells, [row.line for row in rows], chosen, sheet.delimiter, decimal)
    if key is None:
        return np.split(table, layout.starts[1:])
    groups: dict[str, list[int]] = {}
    for i, row in enumerate(rows):
        if not row.cells[key]:
            raise at_line(row.line, f"{ordinal(key)} is empty")
        groups.setdefault(row.cells[key], []).append(i)
    return [table[members] for members in groups.values()]


def read_fronts(
    path: str | os.PathLike[str] | IO[Any],
    *,
    columns: Sequence[Column] | None = None,
    by: Column | None = None,
    header: bool | None = None,
    decimal: Literal[".", ","] | None = None,
) -> list[Floats]:
    """The sets of points in a file, or in an open one: text, CSV, TSV or `.npy`, packed or not.

    Lines with `#` divide the sets, and so do blank ones between rows that white space separates. `by`
    divides them by a column instead. `columns` are the objectives, by name or by position from 0.
    `header` and `decimal` are needed only where the file could be read in two ways, which
    raises `FrontFileError` as any damage does. A column that is left out unasked gives a warning.

    >>> import io
    >>> read_fronts(io.StringIO("cost;risk\\n0,5;2\\n1,5;1\\n"))
    [array([[0.5, 2. ],
           [1.5, 1. ]])]
    """
    check_value("header", header, bool | None)
    check_value("decimal", decimal, Literal[".", ","] | None)
    columns = [columns] if isinstance(columns, int | str) else columns
    name = os.fspath(path) if isinstance(path, str | os.PathLike) else str(getattr(path, "name", "the input"))
    try:
        if isinstance(path, str | os.PathLike):
            check_size(Path(path).stat().st_size)
            with Path(path).open("rb") as file:
                raw = unpacked(file)
        else:
            raw = unpacked(path)
        if raw.startswith(NPY):
            return _from_array(raw, columns, by)
        return _from_text(decode(raw, name), name, columns, by, header, decimal)
    except ValueError as error:
        raise FrontFileError(f"{name}{', ' if str(error).startswith('line ') else ': '}{error}") from None
