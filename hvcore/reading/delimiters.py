"""What sets a front file's cells apart."""

import itertools
import re

from hvcore.reading.numbers import is_number

#: The delimiter of a file whose cells are set apart by any white space.
SPACES = " "

_SAMPLE = 30
_QUOTED = re.compile(r'"[^"]*"')


def _has_tabs(lines: list[str]) -> bool:
    """Whether each tab ends one cell. If they only align the numbers, they are white space like any other."""
    cells = (cell.strip() for line in lines for cell in line.split("\t"))
    if any(" " in cell and not is_number(cell) and all(map(is_number, cell.split())) for cell in cells):
        return False
    padded = any("\t\t" in line.strip() or line.startswith("\t") for line in lines)
    return not padded or len({line.count("\t") for line in lines}) == 1


def _spaces_stand_for_tabs(lines: list[str], tabbed: list[str]) -> bool:
    """Whether a row of numbers has as many cells as the `tabbed` ones only if its spaces divide them too."""
    width = max(line.strip().count("\t") for line in tabbed) + 1
    counts = {width, len(tabbed[0].split())}
    short = (line.split() for line in lines if " " in line and line.strip().count("\t") + 1 < width)
    if any(len(words) in counts and 2 * sum(map(is_number, words)) > len(words) for words in short):
        return True
    # Spaces that set off thousands would not leave every row with the same number of words, in other columns.
    rows = [line.strip() for line in tabbed if all(map(is_number, line.split()))]
    gaps = {tuple(re.findall(r"(?<=\S)(?: +| *\t\s*)(?=\S)", row)) for row in rows}
    orders = {tuple("\t" in gap for gap in each) for each in gaps}
    return len(orders) > 1 and len({len(order) for order in orders}) == 1


def _has_decimal_commas(line: str) -> bool:
    """Whether the commas are as in `0,5 0,25`, and not as in `3, 10, 0.5`."""
    words = line.split()
    return len(words) > 1 and all(map(is_number, words)) and not all(word.endswith(",") for word in words[:-1])


def find_delimiter(lines: list[str]) -> str:
    """The delimiter of the last lines with numbers, since a title may hold anything. The comments must be blank."""
    with_numbers = (line for line in reversed(lines) if any(map(is_number, re.split(r'[\s,;|"]+', line[:1000]))))
    sample = list(itertools.islice(with_numbers, _SAMPLE)) or list(filter(None, lines))[:1]
    sample = [_QUOTED.sub("0", line.partition(" #")[0]) for line in sample]

    def usual(mark: str) -> list[str]:
        having = [line for line in sample if mark in line.strip(" ")]
        return having if 2 * len(having) > len(sample) or (having and having[0] is sample[0]) else []

    for mark in ";|":
        if usual(mark):
            return mark
    commas = usual(",")
    tabs = usual("\t")
    if not all(map(_has_decimal_commas, commas)) and (len(tabs) < len(commas) or any(",\t" in line for line in tabs)):
        return ","
    return "\t" if tabs and _has_tabs(tabs) and not _spaces_stand_for_tabs(lines, tabs) else SPACES
