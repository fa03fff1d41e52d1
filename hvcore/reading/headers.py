"""Headers that look like something else: pandas' numbers, and R's names, which are one too few."""

import itertools
import re

import numpy as np

from hvcore.reading.numbers import is_number, is_whole, is_word, number
from hvcore.reading.rows import Row

_SAMPLE = 200
_NAME = re.compile(r"[^\W\d][\w.]*")
_OF_TITLES = re.compile(
    r"archive|data|final|for|front|my|objectives|of|output|pareto|points|population|results|solutions|the"
    r"|(dtlz|hype|moead?|nsga|spea|wfg|zdt)[\d_i]*",
    re.IGNORECASE,
)


def counts_up(cells: list[str], starts: tuple[int, ...] = (0, 1)) -> bool:
    """Whether the cells could number the columns or the rows."""
    return len(cells) > 1 and any(cells == [str(start + i) for i in range(len(cells))] for start in starts)


def numbers_the_columns(first: list[str], below: list[list[str]], *, is_front: bool) -> bool | None:
    """Whether a first row such as `0,1` is pandas' header and no point, or None if that is unclear."""
    complete = [cells for cells in below[:: len(below) // _SAMPLE + 1] if len(cells) == len(first)]
    points = np.array([list(map(number, cells)) for cells in complete if all(map(is_number, cells))])
    if not len(points):
        return False
    own = np.array(first, float)
    spellings = [set(map(is_whole, filter(is_number, column))) for column in zip(*below, strict=False)]
    only_fractions = not any(True in each for each in spellings)
    worse = (points >= own).all(axis=1) & (points > own).any(axis=1)
    apart = worse.all() or (points < own).all()
    if first[0] != "0":
        return None if apart and only_fractions else False
    if apart:
        return only_fractions or None
    # pandas writes 1.0 in a column of fractions, so a column that has both 1 and 0.5 is not its work.
    if any(len(each) > 1 for each in spellings) or (is_front and not worse.any()):
        return False
    no_worse = (points[:, None] <= points).all(axis=2)
    spoils_a_front = worse.any() and not (no_worse & ~no_worse.T).any()
    return None if only_fractions or spoils_a_front else False


def is_title(words: list[str]) -> bool:
    """Whether words that white space divides read as a title, and not as names."""
    is_sentence = words[0].istitle() and all(word.isalpha() and word.islower() for word in words[1:])
    return is_sentence or not all(map(_NAME.fullmatch, words)) or any(map(_OF_TITLES.fullmatch, words))


def have_row_names(rows: list[Row]) -> bool:
    """Whether the first column could name the rows."""
    labels = [row.cells[0] for row in rows]
    return len(set(labels)) == len(labels) and all(label.isdecimal() or is_word(label) for label in labels)


def names_all_but_the_first(words: list[str], rows: list[Row]) -> bool:
    """Whether words over white space are the names of a table whose rows have names too, and not a title."""
    if not counts_up(words, (0,)):
        is_numbered = len(rows) > 2 and counts_up([row.cells[0] for row in rows])
        if rows[0].after or is_title([word.lower() for word in words] if is_numbered else words):
            return False
    # Two cells of text in a row may be one with a space, such as a date and a time.
    spaced = any(not is_number(left) and not is_number(right) for left, right in itertools.pairwise(rows[0].cells))
    return not spaced and have_row_names(rows)
