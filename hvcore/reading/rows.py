"""Splitting a front file's text into rows of cells."""

import csv
import itertools
import re
from collections.abc import Iterator
from typing import NamedTuple

from hvcore.reading.delimiters import SPACES, find_delimiter
from hvcore.reading.errors import at_line
from hvcore.reading.numbers import is_number

_WORDS = re.compile(r'"([^"]*)"|(\S+)')
_ERROR_VALUE = re.compile(r"#(N/A|NUM!|VALUE!|DIV/0!|REF!|NAME\?|NULL!)")
_ROW_NAME = re.compile(r'"\d+(\.\d+)?"(?=.*[\s,;|][-+]?\d)')


class Row(NamedTuple):
    """A line that holds something."""

    line: int
    cells: list[str]
    after: str = ""  #: what stands between it and the row before: nothing, `blank` lines or a `comment`


class Sheet(NamedTuple):
    """All rows, and the cells of the last comment above them, which may name the columns."""

    delimiter: str
    rows: list[Row]
    remark: list[str]
    quoted_names: bool = False  #: whether the rows begin with a number in quotation marks, and go on without


class Lines(NamedTuple):
    """A file's lines, with its comments taken out."""

    plain: list[str]  #: blank where a comment stood
    comments: dict[int, str]  #: by the number of their line


def _is_comment(line: str) -> bool:
    start = line.lstrip()
    return start.startswith(("#", "//", "%")) and not _ERROR_VALUE.match(start)


def split_lines(text: str) -> Lines:
    """A comment is a line that begins with `#`, `//` or `%`."""
    if "\0" in text:
        raise at_line(text.count("\n", 0, text.index("\0")) + 1, "a zero byte, so this is not text")
    lines = ["" if line.startswith("```") else line for line in text.split("\n")]  # as pasted from Markdown
    comments = {number: line for number, line in enumerate(lines, 1) if _is_comment(line)}
    for number in comments:
        lines[number - 1] = ""
    return Lines(lines, comments)


def _words(line: str) -> list[str]:
    if not _ERROR_VALUE.search(line):
        line = line.partition(" #")[0]
    return [inside or bare for inside, bare in _WORDS.findall(line)] if '"' in line else line.split()


def _split(lines: list[str], delimiter: str) -> Iterator[tuple[int, list[str]]]:
    if delimiter == SPACES:
        yield from enumerate(map(_words, lines), 1)
        return
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    start = 1
    try:
        for cells in reader:
            # A header's cell may be wrapped, but one that takes in rows of numbers would hide them.
            if any(is_number(line.partition(delimiter)[0].strip()) for line in lines[start : reader.line_num]):
                raise at_line(start, "a quotation mark is not closed")
            yield start, [cell.strip() for cell in cells]
            start = reader.line_num + 1
    except csv.Error as error:
        raise at_line(start, f"not readable as CSV: {error}") from None


def _cells(line: str, delimiter: str) -> list[str]:
    _, cells = next(_split([line], delimiter))
    return cells


def _is_mostly_numbers(line: str) -> bool:
    """Unlike a title such as `Run 1`."""
    words = re.findall(r'[^\s,;|"]+', line[:1000])
    return 2 * sum(map(is_number, words)) > len(words)


def _headers_among_comments(lines: Lines, delimiter: str) -> list[int]:
    """A column of row numbers is often headed `#`, and the first name may be one such as `% lost`."""
    found = []
    if delimiter != SPACES:
        numbered = [number for number, line in lines.comments.items() if re.match(rf"#[{delimiter}]\w", line)]
        found = [number for number in numbered if lines.comments[number] == lines.comments[numbered[0]]]
    first = next((i for i, line in enumerate(lines.plain) if _is_mostly_numbers(line)), 0)
    above = next((i for i in range(first, 0, -1) if i in lines.comments or lines.plain[i - 1].strip()), 0)
    if lines.comments.get(above, "").lstrip().startswith("%"):
        names = _cells(lines.comments[above], delimiter)
        below = _cells(lines.plain[first], delimiter)
        is_name = names[0] != "%" or delimiter != SPACES
        if is_name and len(names) == len(below) > 1 and not any(map(is_number, names)):
            found.append(above)
    return found


def _has_quoted_names(rows: list[Row], lines: list[str]) -> bool:
    """In all rows but the titles and the header, which do not begin with a number."""
    points = list(itertools.dropwhile(lambda row: not is_number(row.cells[0]), rows))
    return bool(points) and all(_ROW_NAME.match(lines[row.line - 1]) for row in points)


def split_rows(given: Lines, delimiter: str | None = None) -> Sheet:
    """The rows, with the delimiter that they use or that a first line `sep=` declares."""
    lines = list(given.plain)
    comments = dict(given.comments)
    if declared := re.fullmatch(r'"?sep=([,;|\t])"?', lines[0]):
        lines[0] = ""
        delimiter = declared[1]
    delimiter = delimiter or find_delimiter(lines)
    for number in _headers_among_comments(given, delimiter):
        lines[number - 1] = comments.pop(number)
    rows: list[Row] = []
    after = ""
    remark: list[str] = []
    for number, cells in _split(lines, delimiter):
        if any(cells):
            rows.append(Row(number, cells, after))
            after = ""
        elif number in comments:
            after = "comment"
            if not rows:
                remark = _cells(comments[number].lstrip("#/% \t"), delimiter)
        elif len(cells) < 2:  # and not a spreadsheet's empty row
            after = after or "blank"
    return Sheet(delimiter, rows, remark, _has_quoted_names(rows, lines))
