"""The rows of a text file as they stood."""

from collections.abc import Sequence

from hvcore.reading.choices import Original
from hvcore.reading.layout import Layout
from hvcore.reading.rows import Row, Sheet


def _text(row: Row, lines: list[str], sheet: Sheet) -> str:
    """A quoted cell may run over several lines."""
    end = row.line
    while sheet.delimiter != " " and end < len(lines) and _is_open(lines[row.line - 1 : end], row):
        end += 1
    return "\n".join(lines[row.line - 1 : end])


def _is_open(lines: list[str], row: Row) -> bool:
    """Whether a quotation mark is unpaired, and the lines are too short to hold all the row's cells."""
    text = "".join(lines)
    return text.count('"') % 2 == 1 and not text.rstrip().endswith(next(filter(None, reversed(row.cells))))


def original_of(text: str, sheet: Sheet, layout: Layout, members: Sequence[Sequence[int]]) -> Original:
    """`members` are each set's places in the layout. Points in brackets have no rows, so their cells are joined."""
    lines = text.split("\n")
    in_brackets = lines[layout.rows[0].line - 1].lstrip().startswith(("[", "(", "{", "array(", "tensor("))
    if in_brackets:
        return Original(None, [[" ".join(layout.rows[i].cells) for i in each] for each in members], " ")
    above = [row for row in sheet.rows if row.line < layout.rows[0].line]
    header = _text(above[-1], lines, sheet) if layout.header and above else None
    if header is None and len(sheet.remark) == len(layout.numeric):
        header = f"# {sheet.delimiter.join(sheet.remark)}"
    return Original(header, [[_text(layout.rows[i], lines, sheet) for i in each] for each in members], sheet.delimiter)
