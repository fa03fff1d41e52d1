"""A long file that is all plain numbers below its first lines, which a library parses."""

import io
import re
import warnings

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.reading.choices import Choices
from hvcore.reading.delimiters import SPACES
from hvcore.reading.encoding import decode
from hvcore.reading.layout import divided_by_blanks, table_of
from hvcore.reading.table import Table

_HEAD = re.compile(rb"(?:[^\n]*\n){50}")
_GAP = re.compile(rb"\n[ \t\r]*(#[^\n]*)?(?=\n)")
_SHORT = 16_000  # bytes, which the general reader takes as fast
# From this size on, pandas' faster parser is worth its import.
_LARGE = 4_000_000


def _parsed(raw: bytes, start: int, delimiter: str) -> Floats:
    file = io.BytesIO(raw)
    file.seek(start)
    if len(raw) < _LARGE:
        return np.loadtxt(file, delimiter=None if delimiter == SPACES else delimiter, ndmin=2, encoding="latin-1")
    import pandas as pd

    with warnings.catch_warnings(action="ignore"):  # pandas 3.1 is exact without the option, and says so
        frame = pd.read_csv(
            file,
            sep=r"\s+" if delimiter == SPACES else delimiter,
            header=None,
            comment="#",
            dtype=float,
            na_filter=False,
            float_precision="round_trip",
        )
    return np.column_stack([frame[each] for each in frame])


def plain_table(raw: bytes, file: str, choices: Choices) -> Table | None:
    """The table, laid out by its first lines, or None if anything in it needs a closer look."""
    head = len(raw) > _SHORT and _HEAD.match(raw)
    if not head or choices.by or choices.where or choices.decimal == "," or b"\0" in raw or b"\r\r" in head[0]:
        return None
    try:
        table = table_of(decode(head[0]), file, choices)
        if not table.rows or table.notes or table.delimiter == ";" or table.is_marked:
            return None
        first = table.rows[0].line
        start = len(head[0]) - len(head[0].split(b"\n", first - 1)[-1])
        values = _parsed(raw, start, table.delimiter)
    except ValueError:
        return None
    # In parts that fit the cache, this is several times as fast as `bytes.count`.
    parts = np.array_split(np.frombuffer(raw, np.uint8, offset=start), 1 + len(raw) // 250_000)
    lines = sum(np.count_nonzero(part == ord("\n")) for part in parts) + (not raw.endswith(b"\n"))
    ends = set()
    if lines != len(values):
        by_blanks = divided_by_blanks(table, file)
        passed = skipped = 0
        for gap in _GAP.finditer(raw if raw.endswith(b"\n") else raw + b"\n", start):
            passed += raw.count(b"\n", start, gap.start() + 1)
            start = gap.start() + 1
            if gap[1]:
                table.comments[first + passed] = gap[1].decode("latin-1")
            if gap[1] or by_blanks:
                ends.add(passed - skipped)
            skipped += 1
        lines -= skipped
    if values.shape != (lines, table.width) or not np.isfinite(values).all():
        return None
    table.values = values
    table.ends = sorted(ends | {len(values)})
    return table
