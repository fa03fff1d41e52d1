"""The figure of a claim: its measure in each cell of a table's or a figure's data, and those reduced to one."""

import keyword
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from hvcore.base.names import nearest
from hvcore.replication.report.published import key_of, rows_of
from hvcore.replication.runs.model import as_list


def _geometric_mean(values: Any) -> Any:
    return np.exp(np.log(values).mean())


def _pooled(reduce: Callable[[Any], Any]) -> Callable[[list[list[float]]], Any]:
    return lambda each: reduce(np.concatenate(each))


REDUCTIONS: dict[str, tuple[str, Callable[[list[list[float]]], Any]]] = {
    "min": ("least value", _pooled(np.min)),
    "max": ("greatest value", _pooled(np.max)),
    "mean": ("mean", _pooled(np.mean)),
    "median": ("median", _pooled(np.median)),
    "geometric_mean": ("geometric mean", _pooled(_geometric_mean)),
    "min_of_means": ("least geometric mean", lambda each: min(map(_geometric_mean, each))),
    "sum": ("sum", _pooled(np.sum)),
}


def select(data: pd.DataFrame, where: Mapping[str, Any]) -> pd.DataFrame:
    """The rows that have, for each key of `where`, that value or one of those listed."""
    for name, wanted in where.items():
        data = data[data[name].isin(as_list(wanted))]
    return data


def cells_of(data: pd.DataFrame, keys: Sequence[str], claim: Mapping[str, Any]) -> pd.DataFrame:
    """One row per cell, with a column for each name that the measure may use."""
    named = [name for key in ("across", "column", "by") for name in as_list(claim.get(key, []))]
    for name in (*claim.get("where", {}), *claim.get("from", {}), *named):
        if name not in data:
            raise ValueError(f"the claim {claim['says']!r} needs a column {name!r}. {nearest(name, data)}")
    data = select(data, claim.get("where", {}))
    for name, least in claim.get("from", {}).items():
        data = data[data[name] >= least]
    if "across" not in claim:
        return data
    across = as_list(claim["across"])
    by = claim.get("by", [key for key in keys if key not in across])
    rows = rows_of(data)
    long = pd.DataFrame(
        {
            "cell": ["|".join(key_of(row, by)) for row in rows],
            "name": ["_".join(key_of(row, across)) for row in rows],
            "value": data[claim["column"]].to_numpy(float),
        }
    )
    return long.pivot_table("value", "cell", "name")


def names_in(measure: str) -> list[str]:
    """The names that a measure uses. One that begins with a digit is written in backticks."""
    found = re.findall(r"`([^`]+)`|(?<![\w.])([a-z_]\w*)\b(?!\()", measure)
    return [quoted or plain for quoted, plain in found if not keyword.iskeyword(plain)]


def _values(cells: pd.DataFrame, measure: str) -> list[float]:
    """The measure in each cell that has all the values which it needs."""
    known = cells.reindex(columns=list(dict.fromkeys(names_in(measure)))).dropna().astype(float)
    return [] if known.empty else np.asarray(known.eval(measure), float).tolist()


def measured(claim: Mapping[str, Any], data: pd.DataFrame, keys: Sequence[str]) -> list[list[float]]:
    """The cells' values of each of a claim's measures."""
    cells = cells_of(data, keys, claim)
    return [_values(cells, measure) for measure in as_list(claim["measure"])]


def figure_of(claim: Mapping[str, Any], values: list[list[float]]) -> float | None:
    """A claim's figure, or None if one of its measures has no cell."""
    _, reduce = REDUCTIONS[claim["over"]]
    return float(reduce(values)) if all(values) else None


def passes(claim: Mapping[str, Any], value: float) -> bool:
    """Whether a figure is within the claim's bounds."""
    return bool(claim.get("at_least", -np.inf) <= value <= claim.get("at_most", np.inf))
