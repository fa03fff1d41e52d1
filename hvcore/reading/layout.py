"""Telling a front file's title and header from its points, and its sets from each other."""

import warnings
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from hvcore.reading.delimiters import SPACES
from hvcore.reading.errors import FrontFileError, at_line, quoted
from hvcore.reading.headers import counts_up, is_padded, judge_numbered, names_all_but_the_first
from hvcore.reading.numbers import is_number, is_whole, is_word
from hvcore.reading.rows import Row, Sheet

_SAMPLE = 200
_SUMMARIES = frozenset(("total", "totals", "sum", "mean", "average", "median", "min", "max"))


class Layout(NamedTuple):
    """Rows of points, all of one width."""

    rows: list[Row]
    header: list[str] | None
    numeric: list[bool]  #: for each column, whether it holds numbers and not text
    starts: list[int]  #: the first row of each set
    row_names: bool  #: whether the first column names the rows, as in R's tables


def _filled(cells: list[str]) -> int:
    """The width without trailing separators."""
    return next((i + 1 for i in reversed(range(len(cells))) if cells[i]), 0)


def _numeric_columns(rows: list[Row], gaps: bool) -> list[bool]:
    """By the most usual shape of the rows that have numbers, and of equals the latest. With `gaps`, by the fullest."""
    spread = rows[:: -max(len(rows) // _SAMPLE, 1)]
    sample = [row.cells for row in spread if any(map(is_number, row.cells))]
    if not sample:
        raise at_line(rows[-1].line, f"no numbers, but {quoted(rows[-1].cells[0])}")
    if not is_word(sample[0][0]):
        sample = [cells for cells in sample if not is_word(cells[0])]
    width = Counter(map(_filled, sample)).most_common(1)[0][0]
    if gaps:
        lengths = Counter(map(len, sample))
        usual = max(lengths, key=lambda length: (lengths[length], length))
        width = max(_filled(cells) for cells in sample if len(cells) == usual)
    columns = zip(*(cells[:width] for cells in sample if _filled(cells) == width), strict=True)
    return [sum(map(is_number, column)) >= max(sum(map(is_word, column)), 1) for column in columns]


def _own(row: Row, numeric: list[bool]) -> list[str]:
    """Its cells in the columns of numbers."""
    return [cell for cell, holds in zip(row.cells, numeric, strict=False) if holds]


def _is_text(row: Row, numeric: list[bool]) -> bool:
    return any(map(is_word, _own(row, numeric) if _filled(row.cells) == len(numeric) else row.cells))


def _may_be_a_point(above: Row, below: Row, numeric: list[bool]) -> bool:
    """Whether the last row with text has numbers like those below. "Run 1" over fractions is a title."""
    if _filled(above.cells) != len(numeric) and numeric[0] and is_word(above.cells[0]):
        return False
    pairs = zip(_own(above, numeric), _own(below, numeric), strict=False)
    return any(is_number(cell) and (not is_whole(cell) or is_whole(other)) for cell, other in pairs)


def _first_point(sheet: Sheet, numeric: list[bool], header: bool | None) -> int:
    """The points begin after the last row of text that precedes the first whole one."""
    rows = sheet.rows
    width = len(numeric)
    whole = (i for i, row in enumerate(rows) if sum(map(is_number, _own(row, numeric))) == sum(numeric))
    first = next((i for i in whole if not _is_text(rows[i], numeric)), len(rows) - 1)
    while first and not _is_text(rows[first - 1], numeric):
        first -= 1
    above = rows[first - 1] if first else None
    cells = rows[first].cells[:width]
    if header:
        is_above = above is not None and _filled(above.cells) >= max(width - 1, min(width, 2))
        return first if is_above else first + 1
    if above and _may_be_a_point(above, rows[first], numeric):
        raise at_line(above.line, "has both text and numbers; mend it, or begin it with # if it is a title")
    if header is None and above is None and len(rows) > 1:
        # pandas numbers the columns that have no names, and leaves its index without a heading.
        if sheet.delimiter != SPACES and not cells[0] and (counts_up(cells[1:]) or cells[1:] == ["0"]):
            return 1
        if len(cells) == width - 1 and counts_up(cells, (0,)) and names_all_but_the_first(rows[0], rows[1:]):
            return 1
    return first


def _numbers_the_columns(sheet: Sheet, first: int, numeric: list[bool], file: str) -> bool:
    """Whether what would be the first point is a header such as `0,1`."""
    row = sheet.rows[first]
    own = _own(row, numeric)
    if not counts_up(own) and row.cells != ["0"]:
        return False
    below = [_own(each, numeric) for each in sheet.rows[first + 1 :]]
    verdict = judge_numbered(own, below, sheet.delimiter, bare=first == 0 and all(numeric))
    if verdict == "unclear":
        raise at_line(row.line, "may be a point, or may number the columns; give the option header")
    if verdict != "point":
        taken = "numbers for the columns" if verdict == "header" else "a point, but may number the columns"
        warnings.warn(f"{file}, line {row.line}: is read as {taken}; the option header settles it", stacklevel=2)
    return verdict == "header"


def _header(sheet: Sheet, first: int, width: int, header: bool | None) -> list[str] | None:
    """The names in the row above the `first` point, unless it is a title."""
    above = sheet.rows[first - 1]
    delimiter = sheet.delimiter
    filled = _filled(above.cells)
    if filled == width:
        return above.cells[:width]
    if filled == width - 1 and len(above.cells) < width and first < len(sheet.rows):
        # R leaves its row names without a heading.
        if sheet.quoted_names:
            return ["", *above.cells]
        if filled > 1 and (delimiter != SPACES or header or names_all_but_the_first(above, sheet.rows[first:])):
            return ["", *above.cells]
    if filled == width - 1 > 1 and len(above.cells) >= width and is_padded(above, sheet.rows[first:], width):
        return ["", *above.cells[:filled]]
    if delimiter != SPACES and filled > width > 1 and all(len(cell.split()) == 1 for cell in above.cells[:filled]):
        raise at_line(above.line, f"the header has {filled} names, but the rows below have {width} cells")
    return above.cells[:width] if len(above.cells) >= width and filled > 1 and delimiter != SPACES else None


def _fit_width(row: Row, numeric: list[bool], gaps: bool) -> None:
    """Pad a short row if that is safe, and refuse any other that does not fit the columns."""
    width = len(numeric)
    if len(row.cells) < width and not any(numeric[len(row.cells) :]):
        row.cells.extend([""] * (width - len(row.cells)))
    elif len(row.cells) < width and gaps:
        row.cells[:] = [""] * width  # nothing says which of its cells is missing
    if len(row.cells) < width or any(row.cells[width:]):
        raise at_line(row.line, f"has {_filled(row.cells)} cells, but the other rows have {width}")


def find_layout(sheet: Sheet, file: str, *, header: bool | None, gaps: bool) -> Layout:
    """With `gaps`, a row that is too short is kept, with all its cells empty."""
    if not sheet.rows:
        raise FrontFileError("has no points")
    numeric = _numeric_columns(sheet.rows, gaps)
    width = len(numeric)
    first = _first_point(sheet, numeric, header)
    names = _header(sheet, first, width, header) if first and header is not False else None
    if header is None and names is None and _numbers_the_columns(sheet, first, numeric, file):
        names = sheet.rows[first].cells[:width]
        first += 1
    is_shifted = names and not names[0] and sheet.rows[first - 1].cells[0]
    if is_shifted and sheet.delimiter == SPACES and header is None and not sheet.quoted_names:
        taken = "is read as the names of all columns but the first, and not as a title; the option header settles it"
        warnings.warn(f"{file}, line {sheet.rows[first - 1].line}: {taken}", stacklevel=2)
    row_names = sheet.quoted_names and not (names and names[0])
    # In a spreadsheet's file, a blank line is only an empty row.
    tabular = bool({".csv", ".tsv"} & set(Path(file.lower()).suffixes))
    blanks_divide = sheet.delimiter == SPACES or (sheet.delimiter == "\t" and not tabular and names is None)
    labels = [column for column in range(width) if not numeric[column]]
    rows: list[Row] = []
    starts = [0]
    for row in sheet.rows[first:]:
        if rows and (row.after == "comment" or (row.after and blanks_divide)) and starts[-1] != len(rows):
            starts.append(len(rows))
        if names and row.cells[:width] == names:
            if starts[-1] != len(rows):
                raise at_line(row.line, "repeats the header; put a line with # before it if a new set begins here")
            continue
        if len(row.cells) != width:
            _fit_width(row, numeric, gaps)
        if labels and any(row.cells[column].lower().rstrip(":") in _SUMMARIES for column in labels):
            raise at_line(row.line, "sums up the rows above; remove it, or begin it with #")
        rows.append(row)
    if not rows:
        raise FrontFileError("has no points")
    return Layout(rows, names, numeric, [start for start in starts if start < len(rows)], row_names)
