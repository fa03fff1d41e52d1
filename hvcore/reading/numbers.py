"""Numbers as programs and spreadsheets spell them."""

import re
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.reading.errors import SKIP, at_line, ordinal, quoted

_EXPONENT = r"(?:[eEdDqQ][-+]?\d+)?"
_GROUPS = r"[1-9]\d{0,2}(?:[{marks}]\d{3})+"
_SPACERS = " '\u2019\u00a0\u2009\u202f"
_OTHER_MARK = {".": ",", ",": "."}


def _pattern(decimal: str) -> re.Pattern[str]:
    mark = re.escape(decimal)
    grouped = _GROUPS.replace("{marks}", _SPACERS + _OTHER_MARK[decimal])
    # Fortran drops the letter before an exponent of three digits.
    forms = rf"(?:\d+(?:{mark}\d*)?|{mark}\d+){_EXPONENT}|\d*{mark}\d+[-+]\d{{3}}|{grouped}(?:{mark}\d+)?"
    return re.compile(rf"[-+\u2212]?(?:{forms}|(?i:inf|infinity))", re.ASCII)


_NUMBER = {decimal: _pattern(decimal) for decimal in ".,"}
_NOT_PLAIN = re.compile(r"[^0-9eE.+\n-]")
_MISSING = re.compile(r"|[-+]?nan|n/?a|<na>|null|none|missing|-|#.+", re.IGNORECASE)
_STANDARD = {mark: str.maketrans("dDqQ\u2212" + mark, "eeee-.", _SPACERS + _OTHER_MARK[mark]) for mark in ".,"}


def is_number(cell: str) -> bool:
    """Whether a cell is a number, with either decimal mark."""
    return bool(_NUMBER["."].fullmatch(cell) or _NUMBER[","].fullmatch(cell))


def is_word(cell: str) -> bool:
    """Whether a cell is text, and not a number or a way of saying that one is missing."""
    return any(map(str.isalpha, cell)) and not is_number(cell) and not _MISSING.fullmatch(cell)


def is_missing(cell: str) -> bool:
    """Whether a cell is empty, or says that there is no value."""
    return bool(_MISSING.fullmatch(cell))


def is_whole(cell: str) -> bool:
    """Whether a cell is written as a whole number."""
    return cell.isascii() and cell.lstrip("+-").isdigit()


def holds_numbers(column: Sequence[str]) -> bool:
    """Whether a column is one of numbers. A word such as "failed" counts once, however often it stands there."""
    others = [cell for cell in column if not is_number(cell)]
    return len(column) - len(others) >= max(sum(map(is_word, set(others))), 1)


def _value(cell: str, decimal: str) -> float:
    return float(re.sub(r"(?<=\d)(?=[-+])", "e", cell.translate(_STANDARD[decimal])))


def number(cell: str) -> float:
    """The value of a lone cell that `is_number`. Its comma is a decimal mark unless a point follows."""
    return _value(cell, "," if cell.rfind(",") > cell.rfind(".") else ".")


def _decimal_mark(cells: Sequence[str], lines: Sequence[int], width: int, delimiter: str) -> str:
    """The mark that the cells prove. 1,234 and 1.234 prove none, as their marks may set off thousands."""
    proofs: dict[str, int] = {}
    doubts: dict[str, int] = {}
    grouped = False
    for i, cell in enumerate(cells):
        if "," in cell or "." in cell:
            fits = [mark for mark in ".," if _NUMBER[mark].fullmatch(cell)]
            if len(fits) == 1:
                proofs.setdefault(fits[0], i)
                grouped = grouped or _OTHER_MARK[fits[0]] in cell
            elif fits:
                doubts.setdefault("," if "," in cell else ".", i)
    if len(proofs) == 2:
        first, second = sorted(proofs.values())
        other = f"{quoted(cells[first])} in line {lines[first // width]}"
        raise at_line(lines[second // width], f"{quoted(cells[second])} has another decimal mark than {other}")
    mark = next(iter(proofs), "," if delimiter == ";" else ".")
    doubt = doubts.get(_OTHER_MARK[mark])
    if doubt is not None and not grouped:
        cause = f"the mark in {quoted(cells[doubt])} may set off decimals or thousands; give the option decimal"
        raise at_line(lines[doubt // width], cause)
    return mark


def parse_numbers(
    cells: Sequence[str], lines: Sequence[int], columns: Sequence[int], delimiter: str, decimal: str | None
) -> Floats:
    """A table from its cells, row by row. `lines` and `columns` say where they stood."""
    width = len(columns)
    if (decimal == "." or (decimal is None and delimiter != ";")) and not _NOT_PLAIN.search("\n".join(cells)):
        with suppress(ValueError):
            table = np.array(cells, dtype=float)
            if np.isfinite(table).all():
                return table.reshape(-1, width)
    decimal = decimal or _decimal_mark(cells, lines, width, delimiter)
    values = np.empty(len(cells))
    for i, cell in enumerate(cells):
        if _NUMBER[decimal].fullmatch(cell):
            values[i] = _value(cell, decimal)
            if np.isfinite(values[i]) or "inf" in cell.lower():
                continue
            cause = f"has {quoted(cell)}, which is beyond double precision"
        else:
            cause = f"has {quoted(cell)}, which is not a number" if cell else "is empty"
            if is_missing(cell):
                cause += f"; {SKIP}"
        raise at_line(lines[i // width], f"{ordinal(columns[i % width])} {cause}")
    return values.reshape(-1, width)
