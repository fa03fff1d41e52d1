"""Summaries of records that several studies take."""

from collections.abc import Sequence

import pandas as pd


def means_and_spreads(records: pd.DataFrame, keys: Sequence[str], values: Sequence[str]) -> pd.DataFrame:
    """Each value's mean over the runs, and its standard deviation as `<value>_std`."""
    groups = records.groupby(list(keys), sort=False)[list(values)]
    return groups.mean().join(groups.std().add_suffix("_std")).reset_index()


def span_of(values: pd.Series) -> tuple[float, float]:
    """The least value and the range, by which a paper normalises. A range of 0 is taken as 1."""
    return values.min(), values.max() - values.min() or 1


def ladder_tops(records: pd.DataFrame, keys: Sequence[str]) -> pd.DataFrame:
    """The rows of each cell's largest front."""
    return records[records["points"] == records.groupby(list(keys))["points"].transform("max")]
