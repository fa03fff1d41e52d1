"""Telling a text file's title and header from its data rows, and its sets from each other."""

import itertools
from collections import Counter
from pathlib import Path

from hvcore.reading.brackets import bracketed_rows, without_matrix_labels
from hvcore.reading.choices import Choices
from hvcore.reading.delimiters import SPACES
from hvcore.reading.errors import at_line, quoted
from hvcore.reading.headers import counts_up, have_row_names, is_title, names_all_but_the_first, numbers_the_columns
from hvcore.reading.numbers import holds_numbers, is_missing, is_number, is_whole, is_word
from hvcore.reading.rows import Row, Sheet, filled, split_lines, split_rows, spread
from hvcore.reading.table import Table
from hvcore.reading.tools import framework_sheet, tidied


def _has_numbers(row: Row) -> bool:
    return any(map(is_number, row.cells))


def _numeric_columns(rows: list[Row], gaps: bool) -> list[bool]:
    """For each column, whether it holds numbers. The usual length of a row with numbers gives the width."""
    sample = [row.cells for row in list(filter(_has_numbers, spread(rows))) or filter(_has_numbers, rows)]
    if sample and not is_word(sample[0][0]):
        sample = [cells for cells in sample if not is_word(cells[0])]
    lengths = Counter(sorted(map(len, sample), reverse=True) if gaps else map(len, sample))
    usual = [cells for length, _ in lengths.most_common(1) for cells in sample if len(cells) == length]
    return list(map(holds_numbers, zip(*usual, strict=True)))[: max(map(filled, usual), default=0)]


def _own(row: Row, numeric: list[bool]) -> list[str]:
    """A row's cells in the columns of numbers."""
    return list(itertools.compress(row.cells, numeric))


def _is_text(row: Row, numeric: list[bool]) -> bool:
    fits = filled(row.cells) <= len(numeric) <= len(row.cells)
    has_values = any(is_number(cell) or (cell and is_missing(cell)) for cell in row.cells)
    return any(map(is_word, _own(row, numeric) if fits and has_values else row.cells))


def _may_be_a_point(above: Row, below: Row, numeric: list[bool]) -> bool:
    """Whether a row with text has numbers like those below. "Run 1" over fractions is a title."""
    if filled(above.cells) != len(numeric) and numeric[0] and is_word(above.cells[0]):
        return False
    pairs = zip(_own(above, numeric), _own(below, numeric), strict=False)
    return any(is_number(cell) and (not is_whole(cell) or is_whole(other)) for cell, other in pairs)


def _header_above(sheet: Sheet, first: int, numeric: list[bool], asked: set[str]) -> int | None:
    """The last row that has a name that was asked for, or else its own name for each column of numbers.

    The rows between it and the `first` point are failed ones, so the search ends at any that could not be.
    """
    above = [(i, sheet.rows[i]) for i in reversed(range(first))]
    for i, row in above:
        if asked.intersection(map(str.casefold, row.cells)) and len(row.cells) >= len(numeric) - 1:
            return i
    spaced = sheet.delimiter == SPACES
    for i, row in above:
        if len(row.cells) != len(numeric) if spaced else len(row.cells) < len(numeric) and not _has_numbers(row):
            break
        names = _own(row, [False, *numeric[1:]] if not row.cells[0] else numeric)
        if len(set(names)) == len(names) > 0 and all(map(is_word, names)):
            return i
        if spaced and _has_numbers(row) and not _may_be_a_point(row, sheet.rows[first], numeric):
            break
    return None


def _first_data_row(sheet: Sheet, numeric: list[bool], choices: Choices) -> int:
    """The row below the header, or below the last title."""
    rows = sheet.rows
    width = len(numeric)
    points = (i for i, row in enumerate(rows) if sum(map(is_number, _own(row, numeric))) == sum(numeric))
    first = next((i for i in points if not _is_text(rows[i], numeric)), len(rows) - 1)
    while first and not _is_text(rows[first - 1], numeric):
        first -= 1
    named = [*(choices.columns or ()), *choices.by, *(each.column for each in choices.where)]
    place = _header_above(sheet, first, numeric, {each.casefold() for each in named if isinstance(each, str)})
    if place is not None:
        return place + 1
    if choices.header:
        return first if first and filled(rows[first - 1].cells) >= max(width - 1, min(width, 2)) else first + 1
    while first and _may_be_a_point(rows[first - 1], rows[first], numeric):
        if not choices.where:
            raise at_line(rows[first - 1].line, "has both text and numbers; mend it, or begin a title with #")
        first -= 1
    cells = rows[0].cells[:width]
    if choices.header is None and first == 0 and len(rows) > 1:
        # pandas numbers the columns that have no names, and leaves its index without a heading.
        if sheet.delimiter != SPACES and not cells[0] and (counts_up(cells[1:]) or cells[1:] == ["0"]):
            return 1
        if len(cells) == width - 1 and counts_up(cells, (0,)) and names_all_but_the_first(cells, rows[1:]):
            return 1
    return first


def _names(sheet: Sheet, first: int, width: int, header: bool | None) -> list[str] | None:
    """The names in the row above the `first` data row, unless it is a title. R has none for its row names."""
    above, *rows = sheet.rows[first - 1 :]
    cells = above.cells
    count = filled(cells)
    spaced = sheet.delimiter == SPACES
    if count == width or (count > width and not spaced and all(len(row.cells) >= count for row in rows[:1])):
        return cells[:count]
    if count == width - 1 and rows:
        if len(cells) >= width:  # a spreadsheet may have padded it, so that the last fractions seem to lack a name
            has_fractions = any(is_number(cell) and not is_whole(cell) for row in rows for cell in row.cells[count:])
            if count > 1 and all(cells[:count]) and has_fractions and have_row_names(rows):
                return ["", *cells[:count]]
        elif sheet.quoted_names or (count > 1 and (not spaced or header or names_all_but_the_first(cells, rows))):
            return ["", *cells]
    if not spaced and count > width > 1 and all(len(cell.split()) == 1 for cell in cells[:count]):
        raise at_line(above.line, f"the header has {count} names, but the rows below have {width} cells")
    return cells[:width] if len(cells) >= width >= count > 1 and not spaced else None


def _has_units(row: Row, numeric: list[bool]) -> bool:
    """Whether the row below the header has text or dashes, but neither a number nor a name as a failed point has."""
    has_name = any(is_word(cell) for cell, holds in zip(row.cells, numeric, strict=False) if not holds)
    return not has_name and not _has_numbers(row) and any(cell == "-" or not is_missing(cell) for cell in row.cells)


def _find_header(sheet: Sheet, numeric: list[bool], choices: Choices, table: Table) -> int:
    """Give the table its header. Returns the place of the first data row."""
    rows = sheet.rows
    first = _first_data_row(sheet, numeric, choices)
    if first and choices.header is not False:
        table.header = _names(sheet, first, len(numeric), choices.header)
    own = _own(rows[first], numeric) if first < len(rows) else []
    is_spaced = sheet.delimiter == SPACES
    if table.header is None and choices.header is None and (counts_up(own) or own == ["0"]):
        verdict = numbers_the_columns(own, [_own(row, numeric) for row in rows[first + 1 :]], is_front=choices.is_front)
        if is_spaced:  # the format of `hv`, which has no header
            doubt = f"line {rows[first].line} is read as a point, but may number the columns"
            table.notes += [f"{doubt}; the option header settles it"] if verdict else []
        elif verdict is None:
            raise at_line(rows[first].line, "may be a point, or may number the columns; give the option header")
        elif verdict:
            table.notes.append(f"line {rows[first].line} is read as numbers for the columns, and not as a point")
            table.header = rows[first].cells[: len(numeric)]
            first += 1
    if table.header is None:
        return first
    table.heading = rows[first - 1].text
    if is_spaced and not table.header[0] and rows[first - 1].cells[0] and not (choices.header or sheet.quoted_names):
        taken = "is read as the names of all columns but the first, and not as a title; the option header settles it"
        table.notes.append(f"line {rows[first - 1].line} {taken}")
    if first < len(rows) and _has_units(rows[first], numeric):
        table.notes.append(f"line {rows[first].line} is read as part of the header")
        table.heading += f"\n{rows[first].text}"
        first += 1
    return first


def _without_numbers(sheet: Sheet, table: Table) -> int:
    """Give a table that has no number at all its header and width. Returns the place of the first data row."""
    if not sheet.rows:
        return 0
    top, *rows = sheet.rows
    is_header = any(map(is_word, top.cells))
    wrong = [row for row in rows if not any(map(is_missing, row.cells))]
    if wrong or (is_header and sheet.delimiter == SPACES and is_title(top.cells)):
        row = wrong[-1] if wrong else top
        raise at_line(row.line, f"no numbers, but {quoted(row.cells[0])}")
    table.width = len(top.cells)
    if is_header:
        table.header, table.heading = top.cells, top.text
    return int(is_header or top.cells in (["[]"], ["None"]))


def divided_by_blanks(table: Table, file: str) -> bool:
    """Whether a blank line ends a set. In a spreadsheet's file it is only an empty row."""
    tabular = bool({".csv", ".tsv"} & set(Path(file.lower()).suffixes))
    return table.delimiter == SPACES or (table.delimiter == "\t" and not tabular and table.header is None)


def table_of(text: str, file: str, choices: Choices) -> Table:
    """The data rows of a text, whatever they hold."""
    lines = without_matrix_labels(split_lines(text))
    sheet = framework_sheet(lines) or bracketed_rows(lines, choices.decimal) or tidied(split_rows(lines), lines)
    numeric = _numeric_columns(sheet.rows, choices.skip_incomplete)
    table = Table(len(numeric), [], delimiter=sheet.delimiter, decimal=choices.decimal, comments=lines.comments)
    first = _find_header(sheet, numeric, choices, table) if any(numeric) else _without_numbers(sheet, table)
    table.width = len(table.header) if table.header else table.width
    table.names = table.header
    if table.header is None and len(sheet.remark) == table.width > 0:
        table.names, table.heading = sheet.remark, f"# {sheet.delimiter.join(sheet.remark)}"
    table.has_row_names = sheet.quoted_names and not (table.header and table.header[0])
    dividers = ("comment", "blank") if divided_by_blanks(table, file) else ("comment",)
    ends = [0]
    for row in sheet.rows[first:]:
        if row.after in dividers and ends[-1] < len(table.rows):
            ends.append(len(table.rows))
        if row.cells[: table.width] != table.header:
            table.rows.append(row)
        elif ends[-1] < len(table.rows) and not choices.by:
            raise at_line(row.line, "repeats the header; put a line with # before it if a new set begins here")
    table.is_marked = bool(sheet.ends)
    size = len(table.rows)
    marked = [min(max(end - first, 0), size) for end in sheet.ends]
    table.ends = marked or [*(end for end in ends[1:] if end < size), size]
    return table
