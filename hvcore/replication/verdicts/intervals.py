"""How far a claim's figure could be from what more runs would give: its 95% interval."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
import scipy

#: The jackknife leaves out each of so many groups of runs in turn.
MOST_GROUPS = 5


class Interval(NamedTuple):
    """A range of values that includes both its ends."""

    low: float
    high: float


def without_group(records: pd.DataFrame, group: int, groups: int) -> pd.DataFrame:
    """The records less one group of runs, numbered from 0. An experiment with fewer runs than groups keeps all."""
    has_enough = records.groupby("experiment")["run"].transform("nunique") >= groups
    kept = records[~has_enough | (records["run"] % groups != group)]
    numbers = kept.groupby("experiment")["run"].rank(method="dense").astype(int) - 1
    return kept.assign(run=numbers).reset_index(drop=True)


def _around(centre: float, error: float, count: int, *, logs: bool) -> Interval:
    reach = float(scipy.stats.t.ppf(0.975, count - 1)) * error
    with np.errstate(over="ignore"):
        ends = centre * np.exp([-reach, reach]) if logs else [centre - reach, centre + reach]
    return Interval(*map(float, ends))


def by_runs(value: float, others: Sequence[float], *, ratio: bool) -> Interval:
    """The jackknife's interval, from the value without each group of runs. A positive `ratio` is taken in logs."""
    logs = ratio and min(value, *others) > 0
    spread = float(np.std(np.log(others) if logs else others)) if len(set(others)) > 1 else 0.0
    return _around(value, spread * math.sqrt(len(others) - 1), len(others), logs=logs)


def by_cells(cells: Sequence[float], over: str, *, ratio: bool) -> Interval:
    """The interval of the cells' sum, or else of their mean, with the cells as a sample."""
    logs = ratio and min(cells) > 0 and over not in ("sum", "mean")
    values = np.log(cells) if logs else np.array(cells) * (len(cells) if over == "sum" else 1)
    error = float(values.std(ddof=1)) / math.sqrt(len(cells))
    return _around(math.exp(values.mean()) if logs else float(values.mean()), error, len(cells), logs=logs)
