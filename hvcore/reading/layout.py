"""Telling a front file's title and header from its points, and its sets from each other."""

from collections import Counter
from typing import NamedTuple

from hvcore.reading.errors import FrontFileError, at_line, quoted
from hvcore.reading.numbers import is_number, is_whole, is_word
from hvcore.reading.rows import SPACES, Row, Sheet

_SAMPLE = 200
_SUMMARIES = frozenset(("total", "totals", "sum", "mean", "average", "median", "min", "max"))


class Layout(NamedTuple):
    """Rows of points, all of one width."""

    rows: list[Row]
    header: list[str] | None
    numeric: list[bool]  #: for each column, whether it holds numbers and not text
    starts: list[int]  #: the first row of each set


def _filled(cells: list[str]) -> int:
    """The width without trailing separators."""
    return next((i + 1 for i in reversed(range(len(cells))) if cells[i]), 0)


def _numeric_columns(rows: list[Row]) -> list[bool]:
    """By the most usual shape of the rows that have numbers, and of equals the latest."""
    spread = rows[:: -max(len(rows) // _SAMPLE, 1)]
    sample = [row.cells for row in spread if any(map(is_number, row.cells))]
    if not sample:
        raise at_line(rows[-1].line, f"no numbers, but {quoted(rows[-1].cells[0])}")
    sample = [cells for cells in sample if not is_word(cells[0])] if not is_word(sample[0][0]) else sample
    width = Counter(map(_filled, sample)).most_common(1)[0][0]
    columns = zip(*(cells[:width] for cells in sample if _filled(cells) == width), strict=True)
    return [sum(map(is_number, column)) >= max(sum(map(is_word, column)), 1) for column in columns]


def _counts_up(cells: list[str]) -> bool:
    return len(cells) > 1 and any(cells == [str(start + i) for i in range(len(cells))] for start in (0, 1))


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
    rows, width = sheet.rows, len(numeric)
    whole = (i for i, row in enumerate(rows) if sum(map(is_number, _own(row, numeric))) == sum(numeric))
    first = next((i for i in whole if not _is_text(rows[i], numeric)), len(rows) - 1)
    while first and not _is_text(rows[first - 1], numeric):
        first -= 1
    above, cells = rows[first - 1] if first else None, rows[first].cells[:width]
    if header:
        return first + (above is None or _filled(above.cells) < max(width - 1, min(width, 2)))
    if above and _may_be_a_point(above, rows[first], numeric):
        raise at_line(above.line, "has both text and numbers; mend it, or begin it with # if it is a title")
    # pandas numbers the columns that have no names.
    if header is None and sheet.delimiter != SPACES and above is None and len(rows) > 1:
        if not cells[0] and _counts_up(cells[1:]):
            return 1
        if _counts_up(cells) and not any(is_whole(cell) for row in rows[1:] for cell in row.cells):
            raise at_line(rows[0].line, "may be a point, or may number the columns; give the option header")
    return first


def _header(above: Row, width: int, delimiter: str) -> list[str] | None:
    """The names, unless the row is a title."""
    filled = _filled(above.cells)
    if filled == width:
        return above.cells[:width]
    if filled == width - 1 > 1 and len(above.cells) < width:
        return ["", *above.cells] if delimiter != SPACES else None  # R leaves its row names without a heading
    if delimiter != SPACES and filled > width > 1 and all(len(cell.split()) == 1 for cell in above.cells[:filled]):
        raise at_line(above.line, f"the header has {filled} names, but the rows below have {width} cells")
    return above.cells[:width] if len(above.cells) >= width and filled > 1 and delimiter != SPACES else None


def find_layout(sheet: Sheet, header: bool | None, tabular: bool) -> Layout:
    """`tabular` says that the file's name is a spreadsheet's, where a blank line is only an empty row."""
    if not sheet.rows:
        raise FrontFileError("has no points")
    numeric = _numeric_columns(sheet.rows)
    first, width = _first_point(sheet, numeric, header), len(numeric)
    names = _header(sheet.rows[first - 1], width, sheet.delimiter) if first and header is not False else None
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
            if len(row.cells) < width and not any(numeric[len(row.cells) :]):
                row.cells.extend([""] * (width - len(row.cells)))
            if len(row.cells) < width or any(row.cells[width:]):
                raise at_line(row.line, f"has {_filled(row.cells)} cells, but the other rows have {width}")
        if labels and any(row.cells[column].lower().rstrip(":") in _SUMMARIES for column in labels):
            raise at_line(row.line, "sums up the rows above; remove it, or begin it with #")
        rows.append(row)
    if not rows:
        raise FrontFileError("has no points")
    return Layout(rows, names, numeric, [start for start in starts if start < len(rows)])
