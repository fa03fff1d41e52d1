"""One algorithm's values of an indicator on one instance. A run that ends with no feasible member has NaN."""

from collections.abc import Mapping
from typing import Literal, NamedTuple, TypeAlias

import pandas as pd

#: The mean with the standard deviation, or the median with the interquartile range.
Statistic: TypeAlias = Literal["mean", "median"]

#: The name of each statistic's spread, in the columns of a CSV.
SPREADS = {"mean": "std", "median": "iqr"}

_MOST_LINEAR = 30


class Summary(NamedTuple):
    """The centre and spread of the feasible runs' values."""

    centre: float
    spread: float
    low: float  #: the ends of a band: one standard deviation from the mean, or the quartiles
    high: float


def summary_of(values: pd.Series, statistic: Statistic) -> Summary:
    """The mean or median of some runs' values, with their spread. All is NaN if no run is feasible."""
    values = values.astype(float)
    if statistic == "mean":
        return Summary(values.mean(), values.std(), values.mean() - values.std(), values.mean() + values.std())
    low, centre, high = values.quantile([0.25, 0.5, 0.75])
    return Summary(centre, high - low, low, high)


def spans_decades(values: pd.Series) -> bool:
    """Whether the values need a log scale, as distances to a front do where some runs end far from it."""
    return bool(values.min() > 0 and values.max() > _MOST_LINEAR * values.min())


def infeasible_last(samples: Mapping[str, pd.Series], *, larger_is_better: bool) -> dict[str, pd.Series]:
    """The samples for a rank test: runs without a value tie with each other, and are worse than any other run."""
    everything = pd.concat(samples.values()).astype(float)
    beyond = 2 * everything.abs().fillna(0).max() + 1
    return {name: each.astype(float).fillna(-beyond if larger_is_better else beyond) for name, each in samples.items()}


def standing(values: pd.Series, statistic: Statistic, *, larger_is_better: bool) -> tuple[float, float]:
    """What orders algorithms on an instance, the best first: the share of infeasible runs, and then the centre."""
    centre = summary_of(values, statistic).centre if values.notna().any() else 0.0
    return values.isna().mean(), -centre if larger_is_better else centre
