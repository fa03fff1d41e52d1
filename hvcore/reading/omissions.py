"""Leaving rows out, and saying how many."""

import itertools
import warnings
from collections.abc import Sequence

from hvcore.reading.errors import FrontFileError
from hvcore.reading.layout import Layout


def report_left_out(file: str, left_out: int, rows: int, lost_sets: int, reason: str) -> None:
    """Warn of the count, or refuse if nothing is left."""
    if left_out == rows:
        raise FrontFileError(f"has no points, as all its {rows} rows are {reason}")
    if left_out:
        emptied = f", and so are {lost_sets} sets that had no others" if lost_sets else ""
        warnings.warn(f"{file}: {left_out} of {rows} rows are {reason}, and are left out{emptied}", stacklevel=2)


def without(layout: Layout, unwanted: Sequence[bool], by: Sequence[int], file: str, reason: str) -> Layout:
    """The layout of the other rows."""
    rows = [row for row, leaves in zip(layout.rows, unwanted, strict=True) if not leaves]
    kept_before = list(itertools.accumulate((not leaves for leaves in unwanted), initial=0))
    starts = sorted({kept_before[start] for start in layout.starts} - {len(rows)})
    lost_sets = len(layout.starts) - len(starts)
    if by:
        before, after = ({tuple(row.cells[key] for key in by) for row in each} for each in (layout.rows, rows))
        lost_sets = sum(map(all, before - after))
    report_left_out(file, len(layout.rows) - len(rows), len(layout.rows), lost_sets, reason)
    return layout._replace(rows=rows, starts=starts)
