"""Which columns of a front file are objectives."""

import re
import warnings
from collections.abc import Sequence
from numbers import Integral

from hvcore.base.names import nearest
from hvcore.reading.errors import CHOOSE, FrontFileError, at_line, ordinal, quoted
from hvcore.reading.layout import Layout
from hvcore.reading.numbers import is_whole

_INDEX = re.compile(
    r"|#|no\.?|nr\.?|index|idx|(.*[ _])?id|row|point|solution|individual|trial|unnamed: [\d.]+|\.\.\.\d+"
)
_GROUP = re.compile(r"set|run|seed|gen|generation|iteration|rank|front")
_VARIABLE = re.compile(r"(x|var)_?\d+")
_OBJECTIVE = re.compile(r"(f|y|obj|objective)[_ ]?\d+")
_ALL_OBJECTIVES = re.compile(r"f|fitness|objs?|objectives|values")
_WITH_UNIT = re.compile(r"-?[$€£¥] ?-?\d[\d.,]*|-?\d[\d.,]* ?[%$€£¥°]\w?|-?\d+(?:[.,]\d+ ?| )[^\W\d][\w/]{0,5}")
_OPENS = re.compile(r"[^\[({<]*[\[({<]+ ?[-+]?\.?\d[^\])}>]*")
_CLOSES = re.compile(r"[^\[({<]*[\d.] ?[\])}>].*")
_LIST = re.compile(r"[\[({][^\d]*\d.*[\])}]")


def find_column(wanted: int | str, names: Sequence[str] | None, width: int) -> int:
    """The position of a column that is given by its name, or by its position from 0."""
    if isinstance(wanted, Integral) and not isinstance(wanted, bool):
        if not -width <= int(wanted) < width:
            raise FrontFileError(f"has {width} columns, so it lacks {ordinal(abs(int(wanted)))}")
        return int(wanted) % width
    if not isinstance(wanted, str):
        raise TypeError(f"a column is a name or a position, not {wanted!r}")
    if names is None:
        raise FrontFileError(f"has no header, so there is no column {wanted!r}")
    folded = [name.casefold() for name in names]
    found = [i for i, name in enumerate(names) if name == wanted]
    found = found or [i for i, name in enumerate(folded) if name == wanted.strip().casefold()]
    found = found or [i for i, name in enumerate(folded) if name.lstrip("% ") == wanted.strip().casefold()]
    if not found:
        raise FrontFileError(f"has no column named {wanted!r}. {nearest(wanted, names)}")
    if len(found) > 1:
        raise FrontFileError(f"has several columns named {wanted!r}. Give a position.")
    return found[0]


def find_columns(wanted: Sequence[int | str], names: Sequence[str] | None, width: int) -> list[int]:
    """The positions of several."""
    found = [find_column(each, names, width) for each in wanted]
    if not found or len(set(found)) < len(found):
        raise FrontFileError(f"needs at least one column, and each only once, not {list(wanted)}")
    return found


def _is_label(cell: str) -> bool:
    """pandas writes whole numbers as 3.0 once a column has had a gap."""
    return is_whole(cell.removesuffix(".0"))


def counts_the_rows(cells: list[str], starts: list[int]) -> bool:
    """Whether it goes up by one at each row, from 0 or 1 if it is too short to tell otherwise."""
    if len(cells) == len(starts) or any(len(cell) > 15 for cell in cells):
        return False
    firsts = set(starts)
    steps = (int(cells[i]) - int(cells[i - 1]) for i in range(1, len(cells)) if i not in firsts)
    return all(step == 1 for step in steps) and (len(cells) > 2 or int(cells[0]) in (0, 1))


def _question_whole_numbers(layout: Layout, columns: list[int], file: str) -> None:
    """Refuse what is probably an index, and point out what might be one."""
    whole = [column for column in columns if all(is_whole(row.cells[column]) for row in layout.rows)]
    fractions = len(whole) < len(columns)
    if len(columns) <= 2 and not fractions:
        return
    line = layout.rows[0].line
    for column in whole:
        if layout.header and _OBJECTIVE.fullmatch(layout.header[column].lower()):
            continue
        cells = [row.cells[column] for row in layout.rows]
        counts = counts_the_rows(cells, layout.starts)
        if counts and fractions and len(columns) > 2:
            raise at_line(line, f"{ordinal(column)} counts the rows, so it may be an index; {CHOOSE}")
        stands_out = whole == [column] and column in (0, columns[-1]) and len(cells) > 1
        if counts or (stands_out and layout.header is None):
            doubt = f"{ordinal(column)} may be an index, but is read as an objective; {CHOOSE}"
            warnings.warn(f"{file}, line {line}: {doubt}", stacklevel=2)


def _check_brackets(layout: Layout, columns: list[int]) -> None:
    """Refuse a list whose ends would be left out as text, and whose middle would be read."""
    row = layout.rows[0]
    opens = [i for i, cell in enumerate(row.cells) if cell == "[" or _OPENS.fullmatch(cell)]
    closes = [i for i, cell in enumerate(row.cells) if cell == "]" or _CLOSES.fullmatch(cell)]
    inside = any(start < column < end for start, end in zip(opens, closes, strict=False) for column in columns)
    lists = [i for i, cell in enumerate(row.cells[: len(layout.numeric)]) if i and _LIST.fullmatch(cell)]
    named = any(_ALL_OBJECTIVES.fullmatch(layout.header[i].lower()) for i in lists if layout.header)
    if inside or named or (len(columns) < 2 and (opens or lists)):
        raise at_line(row.line, f"has a list in brackets among other cells; remove the brackets, and {CHOOSE}")


def check_not_counting(chosen: Sequence[int], counting: Sequence[int]) -> None:
    """Refuse a guessed objective that counted the rows before some were left out."""
    for column in counting:
        if column in chosen and len(chosen) > 2:
            raise FrontFileError(f"{ordinal(column)} counts the rows, so it may be an index; {CHOOSE}")


def check_not_grouped(layout: Layout, by: Sequence[int]) -> None:
    """Refuse to pool the points if a column of numbers is headed as a run or a generation."""
    for column, name in enumerate(layout.header or ()):
        if column not in by and layout.numeric[column] and _GROUP.fullmatch(name.lower()):
            title = f"{ordinal(column)}, {name!r},"
            raise FrontFileError(f"{title} seems to group the points; divide them with the option by, or {CHOOSE}")


def guess_objectives(layout: Layout, by: Sequence[int], remark: list[str], file: str) -> list[int]:
    """All columns of numbers. Text, and what the header calls an index, is left out with a warning."""
    check_not_grouped(layout, by)
    names = [name.lower() for name in layout.header or ["?"] * len(layout.numeric)]
    used = [column for column in range(len(names)) if any(row.cells[column] for row in layout.rows)]
    used = [column for column in used if column not in by]
    columns = []
    for column in used:
        title = ordinal(column)
        if layout.header and names[column]:
            title += f", {layout.header[column]!r},"
        numbers_rows = _INDEX.fullmatch(names[column]) and all(_is_label(row.cells[column]) for row in layout.rows)
        if not layout.numeric[column] and all(_WITH_UNIT.fullmatch(row.cells[column]) for row in layout.rows):
            cell = quoted(layout.rows[0].cells[column])
            raise at_line(layout.rows[0].line, f"{title} has units, as in {cell}; remove them, or {CHOOSE}")
        numbers_rows = numbers_rows or (column == 0 and layout.row_names)
        if numbers_rows or not layout.numeric[column]:
            warnings.warn(f"{file}: {title} is {'an index' if numbers_rows else 'text'}, and is left out", stacklevel=2)
        else:
            columns.append(column)
    _check_brackets(layout, columns)
    if not columns:
        raise FrontFileError("has no column of objectives")
    empty = [name for i, name in enumerate(layout.header or ()) if name and i not in (*used, *by)]
    if empty:
        raise at_line(layout.rows[0].line, f"the column {empty[0]!r} is empty; {CHOOSE}")
    if layout.header is None and len(remark) == len(names) > 2:
        names = [name.lower() for name in remark]
    if any(map(_VARIABLE.fullmatch, names)) and any(map(_OBJECTIVE.fullmatch, names)):
        raise FrontFileError(f"seems to hold variables as well; {CHOOSE}")
    _question_whole_numbers(layout, columns, file)
    return columns
