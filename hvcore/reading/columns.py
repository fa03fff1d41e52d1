"""Which columns of a front file are objectives."""

import itertools
import re
import warnings
from collections.abc import Sequence
from numbers import Integral

from hvcore.base.names import nearest
from hvcore.reading.errors import FrontFileError, at_line, ordinal, quoted
from hvcore.reading.layout import Layout
from hvcore.reading.numbers import is_whole

_INDEX = re.compile(r"|#|no\.?|nr\.?|index|idx|(.*[ _])?id|row|point|solution|individual|trial|unnamed: \d+")
_GROUP = re.compile(r"set|run|seed|gen|generation|iteration|rank|front")
_VARIABLE, _OBJECTIVE = re.compile(r"(x|var)_?\d+"), re.compile(r"(f|y|obj|objective)[_ ]?\d+")
_WITH_UNIT = re.compile(r"-?[$€£¥] ?-?\d[\d.,]*|-?\d[\d.,]* ?[%$€£¥°]\w?|-?\d+(?:[.,]\d+ ?| )[^\W\d][\w/]{0,5}")
_CHOOSE = "choose the objectives with the option columns"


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
    if len(found) != 1:
        cause = "several columns" if found else "no column"
        raise FrontFileError(
            f"has {cause} named {wanted!r}. " + ("Give a position." if found else nearest(wanted, names))
        )
    return found[0]


def _counts_the_rows(cells: list[str], starts: list[int]) -> bool:
    """Whether it goes up by one at each row, from 0 or 1 if it is too short to tell otherwise."""
    if len(cells) == len(starts) or any(len(cell) > 15 for cell in cells):
        return False
    firsts = set(starts)
    steps = (int(b) - int(a) for i, (a, b) in enumerate(itertools.pairwise(cells), 1) if i not in firsts)
    return all(step == 1 for step in steps) and (len(cells) > 2 or int(cells[0]) in (0, 1))


def _question_whole_numbers(layout: Layout, columns: list[int], file: str) -> None:
    """Refuse what is probably an index, and point out what might be one."""
    whole = [column for column in columns if all(is_whole(row.cells[column]) for row in layout.rows)]
    fractions, line = len(whole) < len(columns), layout.rows[0].line
    for column in whole if len(columns) > 2 or fractions else ():
        if layout.header and _OBJECTIVE.fullmatch(layout.header[column].lower()):
            continue
        cells = [row.cells[column] for row in layout.rows]
        counts = _counts_the_rows(cells, layout.starts)
        if counts and fractions and len(columns) > 2:
            raise at_line(line, f"{ordinal(column)} counts the rows, so it may be an index; {_CHOOSE}")
        if counts or (layout.header is None and whole == [column] and column in (0, columns[-1]) and len(cells) > 1):
            doubt = f"{ordinal(column)} may be an index, but is read as an objective; {_CHOOSE}"
            warnings.warn(f"{file}, line {line}: {doubt}", stacklevel=2)


def guess_objectives(layout: Layout, by: int | None, file: str) -> list[int]:
    """All columns of numbers. Text, and what the header calls an index, is left out with a warning."""
    names = [name.lower() for name in layout.header or ["?"] * len(layout.numeric)]
    used = [column for column in range(len(names)) if column != by and any(row.cells[column] for row in layout.rows)]
    columns = []
    for column in used:
        title = ordinal(column) + (f", {layout.header[column]!r}," if layout.header and names[column] else "")
        numbers_rows = _INDEX.fullmatch(names[column]) and all(is_whole(row.cells[column]) for row in layout.rows)
        if not layout.numeric[column] and all(_WITH_UNIT.fullmatch(row.cells[column]) for row in layout.rows):
            cell = quoted(layout.rows[0].cells[column])
            raise at_line(layout.rows[0].line, f"{title} has units, as in {cell}; remove them, or {_CHOOSE}")
        if numbers_rows or not layout.numeric[column]:
            warnings.warn(f"{file}: {title} is {'an index' if numbers_rows else 'text'}, and is left out", stacklevel=2)
        elif _GROUP.fullmatch(names[column]):
            raise FrontFileError(f"{title} seems to group the points; divide them with the option by, or {_CHOOSE}")
        else:
            columns.append(column)
    if not columns:
        raise FrontFileError("has no column of objectives")
    if layout.header and (empty := [name for i, name in enumerate(layout.header) if name and i not in (*used, by)]):
        raise at_line(layout.rows[0].line, f"the column {empty[0]!r} is empty; {_CHOOSE}")
    if any(map(_VARIABLE.fullmatch, names)) and any(map(_OBJECTIVE.fullmatch, names)):
        raise FrontFileError(f"seems to hold variables as well; {_CHOOSE}")
    _question_whole_numbers(layout, columns, file)
    return columns
