"""Which columns are objectives, if the user does not say."""

import re
from collections.abc import Sequence

import numpy as np

from hvcore.base.arrays import Ints
from hvcore.reading.errors import CHOOSE, FrontFileError, at_line, ordinal, quoted
from hvcore.reading.headers import counts_up
from hvcore.reading.numbers import holds_numbers, is_missing, is_number, is_whole, is_word
from hvcore.reading.rows import Row, spread
from hvcore.reading.table import Table
from hvcore.reading.tools import Declared, check_guess

_INDEX = re.compile(
    r"|#|no\.?|nr\.?|index|idx|(.*[ _])?id|row|point|solution|individual|trial|unnamed: [\d.]+|\.\.\.\d+"
)
_SAMPLE = 200
_GROUP = re.compile(r"set|run|seed|gen|generation|iteration|rank|front")
_NUMBERED = r"[_ .:\[(]*\d+[\])]?"
_VARIABLE = re.compile(rf"(x|dv|decs?|vars?|variables?|params?){_NUMBERED}|(vars?|variables?|params?)[_.:].+")
OBJECTIVE = re.compile(rf"(f|y|objs?|objectives?|fitness){_NUMBERED}|(objs?|objectives?)[_.:].+")
CONSTRAINT = re.compile(rf"(g|cons?){_NUMBERED}|(cv|constr|constraints?)([\W\d_].*)?|.*(violat|feasib).*")
_ALL_OBJECTIVES = re.compile(r"f|fitness|objs?|objectives|values")
_WITH_UNIT = re.compile(r"-?[$€£¥] ?-?\d[\d.,]*|-?\d[\d.,]* ?[%$€£¥°]\w?|-?\d+(?:[.,]\d+ ?| )[^\W\d][\w/]{0,5}")
_OPENS = re.compile(r"[^\[({<]*[\[({<]+ ?[-+]?\.?\d[^\])}>]*")
_CLOSES = re.compile(r"[^\[({<]*[\d.] ?[\])}>].*")
_LIST = re.compile(r"[\[({][^\d]*\d.*[\])}]")


def numbered_order(names: Sequence[str]) -> list[int] | None:
    """The places of the first objective, the second and so on, if the names only number them, as f2,f1 do."""
    matches = [re.fullmatch(rf"(f|y|objs?|objectives?|fitness|values){_NUMBERED}", name.lower()) for name in names]
    if not names or not all(matches):
        return None
    numbers = [int(re.sub(r"\D", "", name)) for name in names]
    return list(map(numbers.index, sorted(numbers))) if counts_up(list(map(str, sorted(numbers)))) else None


def is_named(table: Table, column: int, kind: re.Pattern[str]) -> bool:
    """Whether a column has a name of that kind."""
    return bool(table.names and kind.fullmatch(table.names[column].lower()))


def _title(table: Table, column: int) -> str:
    return (
        f"{ordinal(column)}, {table.names[column]!r},"
        if table.header and table.names and table.names[column]
        else ordinal(column)
    )


def _check_not_grouped(table: Table, columns: Sequence[int]) -> None:
    """Refuse to pool the points if one of the columns has numbers, and is headed as a run or a generation."""
    for column in columns:
        is_group = table.header and _GROUP.fullmatch(table.header[column].lower())
        if is_group and any(is_number(cell) for row in table.rows[:_SAMPLE] for cell in row.cells[column : column + 1]):
            cause = f"seems to group the points; divide them with the option by, or {CHOOSE}"
            raise FrontFileError(f"{_title(table, column)} {cause}")


def _check_one_kind(table: Table, columns: list[int]) -> None:
    """Refuse columns of which the header marks only some as objectives, or as variables, or as constraints."""
    if not table.names or not (table.header or table.width > 2):
        return
    objectives, variables, constraints = (
        [column for column in columns if is_named(table, column, kind)] for kind in (OBJECTIVE, _VARIABLE, CONSTRAINT)
    )
    advice = f"{CHOOSE}, as in {','.join(table.names[each] for each in objectives)}" if objectives else CHOOSE
    if 0 < len(constraints) < len(columns):
        cause = "seems to be a constraint; keep the feasible rows with the option where"
        raise FrontFileError(f"{_title(table, constraints[0])} {cause}, or {advice}")
    if 0 < len(variables) < len(columns):
        raise FrontFileError(f"seems to hold variables as well; {advice}")
    if 1 < len(objectives) < len(columns):  # a lone f1 may be the score of that name
        other = next(column for column in columns if column not in objectives)
        raise FrontFileError(f"{_title(table, other)} is not named as the objectives are; {advice}")


def _question_whole_numbers(table: Table, columns: list[int]) -> None:
    """Refuse what is probably an index, and point out what might be one. Rows that are left out count here."""
    rows = [row for row in table.rows[:_SAMPLE] if len(row.cells) > columns[-1]]
    whole = [column for column in columns if rows and all(is_whole(row.cells[column]) for row in rows)]
    fractions = len(whole) < len(columns)
    firsts = set(table.ends[:_SAMPLE])
    for column in whole if fractions or len(columns) > 2 else ():
        if is_named(table, column, OBJECTIVE):
            continue
        values = [float(row.cells[column]) for row in rows]
        steps = {values[i] - values[i - 1] for i in range(1, len(rows)) if i not in firsts}
        counts = steps == {1} and (len(rows) > 2 or values[0] in (0, 1))
        if counts and fractions and len(columns) > 2:
            raise at_line(rows[0].line, f"{ordinal(column)} counts the rows, so it may be an index; {CHOOSE}")
        if counts or (whole == [column] and column in (0, columns[-1]) and len(rows) > 1 and not table.header):
            table.notes.append(f"{ordinal(column)} may be an index, but is read as an objective; {CHOOSE}")


def _check_brackets(table: Table, row: Row, columns: list[int]) -> None:
    """Refuse a list whose ends would be left out as text, and whose middle would be read."""
    opens = [i for i, cell in enumerate(row.cells) if cell == "[" or _OPENS.fullmatch(cell)]
    closes = [i for i, cell in enumerate(row.cells) if cell == "]" or _CLOSES.fullmatch(cell)]
    inside = any(start < column < end for start, end in zip(opens, closes, strict=False) for column in columns)
    lists = [i for i, cell in enumerate(row.cells[: table.width]) if i and _LIST.fullmatch(cell)]
    named = any(_ALL_OBJECTIVES.fullmatch(table.header[i].lower()) for i in lists if table.header)
    if inside or named or (len(columns) < 2 and (opens or lists)):
        raise at_line(row.line, f"has a list in brackets among other cells; remove the brackets, and {CHOOSE}")


def _is_objective(table: Table, column: int, sample: Sequence[Row]) -> bool:
    """Whether a column holds numbers that are no index. If not, a note says so."""
    cells = [cell for row in sample for cell in row.cells[column : column + 1]]
    name = table.header[column].lower() if table.header else "?"
    if not any(cells) and not any(any(row.cells[column : column + 1]) for row in table.rows):
        if table.header and name:
            raise at_line(table.rows[0].line, f"the column {table.header[column]!r} is empty; {CHOOSE}")
        return False
    # pandas writes whole numbers as 3.0 once a column has had a gap.
    is_index = _INDEX.fullmatch(name) and all(is_whole(cell.removesuffix(".0")) for cell in cells)
    if is_index or (column == 0 and table.has_row_names):
        table.notes.append(f"{_title(table, column)} is an index, and is left out")
        return False
    if holds_numbers(cells) or all(map(is_missing, cells)):
        return True
    if all(map(_WITH_UNIT.fullmatch, cells)):
        cause = f"has units, as in {quoted(cells[-1])}; remove them, or {CHOOSE}"
        raise at_line(sample[-1].line, f"{_title(table, column)} {cause}")
    if is_named(table, column, CONSTRAINT) and len({cell.casefold() for cell in cells}) > 1:
        cause = f"tells which rows are feasible; keep those with the option where, or {CHOOSE}"
        raise FrontFileError(f"{_title(table, column)} {cause}")
    table.notes.append(f"{_title(table, column)} is text, and is left out")
    return False


def own_objectives(table: Table, declared: Declared, rows: Ints, keys: list[int], tested: dict[int, str]) -> list[int]:
    """The columns that the file declares, or else all that hold numbers in the `rows` and have no other part.

    The `keys` divide the sets, and `tested` has the relation of each column's condition.
    """
    free = [column for column in range(table.width) if column not in keys and tested.get(column) != "="]
    free = [column for column in free if column not in tested or not is_named(table, column, CONSTRAINT)]
    _check_not_grouped(table, free)
    if (own := declared.objectives) and not set(own) & set(keys):
        if len(own) + len(keys) < table.width:
            which = f"{len(own)} of {table.width} columns as objectives, from {ordinal(own[0])} on"
            table.notes.append(f"the header gives {which}, so the others are left out")
        return own
    if not free:
        raise FrontFileError("has no column of objectives")
    if not len(rows):
        return [column for column in free if not is_word(table.cells(column, np.arange(1))[0])] or free
    if table.rows:
        sample = table.rows[::-1] if table.values is not None else [table.rows[i] for i in spread(rows.tolist())]
        free = [column for column in free if _is_objective(table, column, sample)]
        _check_brackets(table, sample[-1], free)
        if not free:
            raise FrontFileError("has no column of objectives")
        _check_one_kind(table, free)
        _question_whole_numbers(table, free)
        check_guess(table.comments, len(free))
    for column in free:
        if column in tested and len(free) > 2 and not is_named(table, column, OBJECTIVE):
            raise FrontFileError(f"{ordinal(column)} has a condition, and may or may not be an objective; {CHOOSE}")
    return free
