"""Splitting a front file's text into rows of cells."""

import csv
import re
from collections.abc import Iterator
from typing import NamedTuple

from hvcore.reading.errors import at_line
from hvcore.reading.numbers import is_number

#: The delimiter of a file whose cells are set apart by any white space.
SPACES = " "

_SAMPLE = 60
_QUOTED = re.compile(r'"[^"]*"')
_WORDS = re.compile(r'"([^"]*)"|(\S+)')
_ERROR_VALUE = re.compile(r"#(N/A|NUM!|VALUE!|DIV/0!|REF!|NAME\?|NULL!)")


class Row(NamedTuple):
    """A line that holds something."""

    line: int
    cells: list[str]
    after: str  #: what stands between it and the row before: nothing, `blank` lines or a `comment`


class Sheet(NamedTuple):
    """All rows, and the cells of the last comment above them, which may name the columns."""

    delimiter: str
    rows: list[Row]
    remark: list[str]


def _is_comment(line: str) -> bool:
    start = line.lstrip()
    return start.startswith("#") and not _ERROR_VALUE.match(start)


def _has_tabs(lines: list[str]) -> bool:
    """Whether each tab ends one cell. If they only align the numbers, they are white space like any other."""
    cells = (cell.strip() for line in lines for cell in line.split("\t"))
    if any(" " in cell and not is_number(cell) and all(map(is_number, cell.split())) for cell in cells):
        return False
    padded = any("\t\t" in line.strip() or line.startswith("\t") for line in lines)
    return not padded or len({line.count("\t") for line in lines}) == 1


def _delimiter(lines: list[str]) -> str:
    """Judged by the last lines with numbers, since a title may hold anything."""
    sample = []
    for line in reversed(lines):
        if not _is_comment(line) and any(map(is_number, re.split(r'[\s,;|"]+', line[:1000]))):
            sample.append(_QUOTED.sub("0", line.partition(" #")[0]))
            if len(sample) == _SAMPLE:
                break

    def usual(mark: str) -> list[str]:
        having = [line for line in sample if mark in line.strip()]
        return having if 2 * len(having) > len(sample) or (having and having[0] is sample[0]) else []

    for mark in ";|":
        if usual(mark):
            return mark
    commas = usual(",")
    # In 0,5 0,25 the commas are decimal marks.
    if commas and not all(len(words := line.split()) > 1 and all(map(is_number, words)) for line in commas):
        tabs = usual("\t")
        if len(tabs) < len(commas) or any(",\t" in line for line in tabs):
            return ","
    return "\t" if usual("\t") and _has_tabs(usual("\t")) else SPACES


def _words(line: str) -> list[str]:
    line = line.partition(" #")[0] if not _ERROR_VALUE.search(line) else line
    return [inside or bare for inside, bare in _WORDS.findall(line)] if '"' in line else line.split()


def _split(lines: list[str], delimiter: str) -> Iterator[tuple[int, list[str]]]:
    if delimiter == SPACES:
        yield from enumerate(map(_words, lines), 1)
        return
    reader, start = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1
    try:
        for cells in reader:
            # A header's cell may be wrapped, but one that takes in rows of numbers would hide them.
            if any(is_number(line.partition(delimiter)[0].strip()) for line in lines[start : reader.line_num]):
                raise at_line(start, "a quotation mark is not closed")
            yield start, [cell.strip() for cell in cells]
            start = reader.line_num + 1
    except csv.Error as error:
        raise at_line(start, f"not readable as CSV: {error}") from None


def split_rows(text: str) -> Sheet:
    """The rows, with the delimiter that they use or that a first line `sep=` declares."""
    lines = ["" if line.startswith("```") else line for line in text.split("\n")]  # as pasted from Markdown
    if "\0" in text:
        raise at_line(text.count("\n", 0, text.index("\0")) + 1, "a zero byte, so this is not text")
    if declared := re.fullmatch(r'"?sep=([,;|\t])"?', lines[0]):
        lines[0] = ""
    delimiter = declared[1] if declared else _delimiter(lines)
    # A column of row numbers is often headed #.
    numbered = next((line for line in lines if delimiter != SPACES and re.match(rf"#[{delimiter}]\w", line)), None)
    comments = {number: line for number, line in enumerate(lines, 1) if _is_comment(line) and line != numbered}
    for number in comments:
        lines[number - 1] = ""
    rows: list[Row] = []
    after, remark = "", []
    for number, cells in _split(lines, delimiter):
        if any(cells):
            rows.append(Row(number, cells, after))
            after = ""
        elif number in comments:
            after = "comment"
            if not rows:
                remark = next(_split([comments[number].lstrip("# \t")], delimiter))[1]
        elif len(cells) < 2:  # and not a spreadsheet's empty row
            after = after or "blank"
    return Sheet(delimiter, rows, remark)
