"""Splitting a front file's text into rows of cells."""

import csv
import itertools
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeVar

from hvcore.reading.delimiters import SPACES, find_delimiter
from hvcore.reading.errors import at_line
from hvcore.reading.numbers import is_number

Item = TypeVar("Item")

_SAMPLE = 50
_WORDS = re.compile(r'"([^"]*)"|(\S+)')
_ERROR_VALUE = re.compile(r"#(N/A|NUM!|VALUE!|DIV/0!|REF!|NAME\?|NULL!)")
_ROW_NAME = re.compile(r'"\d+(\.\d+)?"(?=.*[\s,;|][-+]?\d)')


class Row(NamedTuple):
    """A line that holds something."""

    line: int
    cells: list[str]
    text: str
    after: str = ""  #: what stands between it and the row before: nothing, `blank` lines or a `comment`


class Sheet(NamedTuple):
    """All rows, and the cells of the last comment above them, which may name the columns."""

    delimiter: str
    rows: list[Row]
    remark: list[str]
    quoted_names: bool = False  #: whether the rows begin with a number in quotation marks, and go on without
    ends: Sequence[int] = ()  #: for each set, the number of rows up to its end, if the format marks that


class Lines(NamedTuple):
    """A file's lines, with its comments taken out."""

    plain: list[str]  #: blank where a comment stood
    comments: dict[int, str]  #: by the number of their line


def filled(cells: list[str]) -> int:
    """A row's width without its trailing separators."""
    return next((i + 1 for i in reversed(range(len(cells))) if cells[i]), 0)


def spread(rows: Sequence[Item]) -> Sequence[Item]:
    """A sample from all over a file, from the last row backwards."""
    return rows[:: -(len(rows) // _SAMPLE + 1)]


def _is_comment(line: str) -> bool:
    start = line.lstrip()
    return start.startswith(("#", "//", "%")) and not _ERROR_VALUE.match(start)


def split_lines(text: str) -> Lines:
    """A text's lines. A comment is one that begins with `#`, `//` or `%`."""
    lines = ["" if line.startswith("```") else line for line in text.split("\n")]  # as pasted from Markdown
    comments = {number: line for number, line in enumerate(lines, 1) if _is_comment(line)}
    for number in comments:
        lines[number - 1] = ""
    return Lines(lines, comments)


def _words(line: str) -> list[str]:
    if not _ERROR_VALUE.search(line):
        line = line.partition(" #")[0]
    return [inside or bare for inside, bare in _WORDS.findall(line)] if '"' in line else line.split()


def _split(lines: list[str], delimiter: str) -> Iterator[tuple[int, list[str], str]]:
    """Each row's line, cells and text. A quoted cell may run over several lines."""
    if delimiter == SPACES:
        yield from zip(itertools.count(1), map(_words, lines), lines)
        return
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    start = 1
    try:
        for cells in reader:
            # A header's cell may be wrapped, but one that takes in rows of numbers would hide them.
            own = lines[start - 1 : reader.line_num]
            if len(own) > 1 and any(is_number(line.partition(delimiter)[0].strip()) for line in own[1:]):
                raise at_line(start, "a quotation mark is not closed")
            yield start, list(map(str.strip, cells)), "\n".join(own)
            start = reader.line_num + 1
    except csv.Error as error:
        raise at_line(start, f"not readable as CSV: {error}") from None


def _cells(line: str, delimiter: str) -> list[str]:
    return next(_split([line], delimiter))[1]


def _is_mostly_numbers(line: str) -> bool:
    """Whether a line is a row of values, and not a title such as `Run 1`."""
    words = re.findall(r'[^\s,;|"]+', line[:1000])
    return 2 * sum(map(is_number, words)) > len(words)


def _headers_among_comments(lines: Lines, delimiter: str) -> list[int]:
    """The lines that are headers, though they begin as comments do: with `#` for an index, or with `% lost`."""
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


def _has_quoted_names(rows: list[Row]) -> bool:
    """Whether all rows below the titles and the header begin with a number in quotation marks."""
    points = list(itertools.dropwhile(lambda row: not is_number(row.cells[0]), rows[:_SAMPLE]))
    return bool(points) and all(_ROW_NAME.match(row.text) for row in points)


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
    for number, cells, text in _split(lines, delimiter):
        if any(cells):
            rows.append(Row(number, cells, text, after))
            after = ""
        elif number in comments:
            after = "comment"
            if not rows:
                remark = _cells(comments[number].lstrip("#/% \t"), delimiter)
        elif len(cells) < 2:  # and not a spreadsheet's empty row
            after = after or "blank"
    return Sheet(delimiter, rows, remark, _has_quoted_names(rows))
