"""A file's data rows, before any row or column is chosen."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.reading.choices import Original
from hvcore.reading.numbers import is_missing, is_number, parse_numbers
from hvcore.reading.rows import Row


@dataclass
class Table:
    """Rows of text, or an array of numbers. Every method takes rows by their places."""

    width: int
    ends: Sequence[int]  #: for each set, the number of rows up to its end
    rows: list[Row] = field(default_factory=list)  #: only the first few, or none, if there are `values`
    values: Floats | None = None
    header: list[str] | None = None
    heading: str | None = None  #: the header's line, or that of a comment that may name the columns
    names: list[str] | None = None  #: from that line
    has_row_names: bool = False  #: whether the first column names the rows, as in R's tables
    is_marked: bool = False  #: whether its format marks the end of each set, even of an empty one
    delimiter: str = " "
    decimal: str | None = None
    comments: dict[int, str] = field(default_factory=dict)  #: by the number of their line
    notes: list[str] = field(default_factory=list)  #: how doubtful lines were read

    def cells(self, column: int, rows: Ints) -> list[str]:
        """One column as text. A row that is too short gives an empty cell."""
        if self.values is not None:
            return list(map(repr, self.values[rows, column].tolist()))
        return [cells[column] if column < len(cells := self.rows[i].cells) else "" for i in rows.tolist()]

    def numbers(self, columns: Sequence[int], rows: Ints) -> Floats:
        """Some columns as numbers. A cell of text that is none is refused."""
        if self.values is not None:
            values = self.values if len(rows) == len(self.values) else self.values[rows]
            return np.ascontiguousarray(values if list(columns) == list(range(self.width)) else values[:, columns])
        chosen = [self.rows[i] for i in rows.tolist()]
        cells = [row.cells[column] for row in chosen for column in columns]
        return parse_numbers(cells, [row.line for row in chosen], columns, self.delimiter, self.decimal)

    def rough_numbers(self, column: int, rows: Ints, *, strict: bool) -> Floats:
        """One column, with NaN for a cell that is missing, and unless `strict` for one of text."""
        if self.values is not None:
            return self.values[rows, column]
        cells = self.cells(column, rows)
        given = np.array([is_number(cell) or (strict and not is_missing(cell)) for cell in cells], bool)
        values = np.full(len(rows), np.nan)
        values[given] = self.numbers([column], rows[given])[:, 0]
        return values

    def original(self) -> Original:
        """The rows as they stood. An array's are written out."""
        if self.values is not None:
            return Original(None, [" ".join(map(repr, row)) for row in self.values.tolist()], " ")
        return Original(self.heading, [row.text for row in self.rows], self.delimiter)
