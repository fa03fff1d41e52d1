"""Headers that look like something else: pandas' numbers, and R's names, which are one too few."""

import itertools
import re
from typing import Literal

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.reading.delimiters import SPACES
from hvcore.reading.numbers import is_number, is_whole, is_word
from hvcore.reading.rows import Row

Verdict = Literal["header", "point", "probably a point", "unclear"]

_SAMPLE = 200
_NAME = re.compile(r"[^\W\d][\w.]*")
_OF_TITLES = re.compile(
    r"archive|data|final|for|front|my|objectives|of|output|pareto|points|population|results|solutions|the"
    r"|(dtlz|hype|moead?|nsga|spea|wfg|zdt)[\d_i]*",
    re.IGNORECASE,
)


def counts_up(cells: list[str], starts: tuple[int, ...] = (0, 1)) -> bool:
    """Whether they could number the columns or the rows."""
    return len(cells) > 1 and any(cells == [str(start + i) for i in range(len(cells))] for start in starts)


def _rough_values(rows: list[list[str]], width: int) -> Floats:
    """Of the rows that are plain numbers, spread over the file."""
    values = []
    for cells in rows[:: max(len(rows) // _SAMPLE, 1)]:
        try:
            values.append([float(cell.replace(",", ".")) for cell in cells])
        except ValueError:
            continue
    return np.array([each for each in values if len(each) == width]).reshape(-1, width)


def _is_front(points: Floats) -> bool:
    no_worse = (points[:, None] <= points).all(axis=2)
    return not (no_worse & ~no_worse.T).any()


def judge_numbered(first: list[str], below: list[list[str]], delimiter: str, bare: bool) -> Verdict:
    """Whether a first row such as `0,1` is pandas' header. `bare` says that the file has no title and no text."""
    if not below:
        return "point"
    only_fractions = not any(is_whole(cell) for cells in below for cell in cells)
    otherwise: Verdict = "unclear" if only_fractions and bare and delimiter != SPACES else "point"
    points = _rough_values(below, len(first))
    if first[0] != "0" or not len(points):
        return otherwise
    numbers = np.arange(len(first))
    dominated = (points >= numbers).all(axis=1) & (points > numbers).any(axis=1)
    apart = dominated.all() or (points < numbers).all()
    if delimiter == SPACES:
        is_odd = (apart and len(points) > 1) or (only_fractions and len(first) > 2)
        return "probably a point" if is_odd else "point"
    if apart:
        return "header" if only_fractions else "unclear"
    # pandas writes 1.0 in a column of fractions, so a column that has both 1 and 0.5 is not its work.
    spellings = [set(map(is_whole, filter(None, column))) for column in zip(*below, strict=False)]
    if otherwise == "unclear" or any(len(each) > 1 for each in spellings):
        return otherwise
    if dominated.any() and len(points) > 2 and _is_front(points):
        return "unclear"
    return "probably a point" if dominated.any() or {False} in spellings else "point"


def _could_name_the_rows(rows: list[Row]) -> bool:
    labels = [row.cells[0] for row in rows]
    return len(set(labels)) == len(labels) and all(label.isdecimal() or is_word(label) for label in labels)


def names_all_but_the_first(above: Row, rows: list[Row]) -> bool:
    """Whether words over white space are the names of a table whose rows have names too, and not a title."""
    if not counts_up(above.cells, (0,)):
        if not all(map(_NAME.fullmatch, above.cells)) or any(map(_OF_TITLES.fullmatch, above.cells)):
            return False
        is_sentence = above.cells[0].istitle() and all(word.isalpha() and word.islower() for word in above.cells[1:])
        is_numbered = len(rows) > 2 and counts_up([row.cells[0] for row in rows])
        if (is_sentence and not is_numbered) or rows[0].after:
            return False
    # Two cells of text in a row may be one with a space, such as a date and a time.
    spaced = any(not is_number(left) and not is_number(right) for left, right in itertools.pairwise(rows[0].cells))
    return not spaced and _could_name_the_rows(rows)


def is_padded(above: Row, rows: list[Row], width: int) -> bool:
    """Whether a spreadsheet has added an empty cell to R's header, so that the last fractions seem to lack a name."""
    last = [row.cells[width - 1] for row in rows if len(row.cells) >= width]
    has_fractions = any(is_number(cell) and not is_whole(cell) for cell in last)
    return all(above.cells[: width - 1]) and has_fractions and _could_name_the_rows(rows)
