"""The figure of a claim: its measure in each cell of a table's or a figure's data, and those reduced to one."""

import keyword
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pandas as pd

from hvcore.base.names import nearest
from hvcore.replication.report.published import key_of, rows_of
from hvcore.replication.runs.model import as_list

#: The values of the keys that tell a cell from the others.
Place: TypeAlias = Mapping[str, Any]


class Case(NamedTuple):
    """A measure's value in one cell."""

    place: Place
    value: float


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


def cells_of(data: pd.DataFrame, keys: Sequence[str], claim: Mapping[str, Any]) -> tuple[pd.DataFrame, list[Place]]:
    """One row per cell, with a column for each name that the measure may use, and the place of each row."""
    named = [name for key in ("across", "column", "by", "each") for name in as_list(claim.get(key, []))]
    for name in (*claim.get("where", {}), *claim.get("from", {}), *named):
        if name not in data:
            raise ValueError(f"the claim {claim['says']!r} needs a column {name!r}. {nearest(name, data)}")
    data = select(data, claim.get("where", {}))
    for name, least in claim.get("from", {}).items():
        data = data[data[name] >= least]
    across = as_list(claim.get("across", []))
    by = claim.get("by", [key for key in keys if key not in across and key in data])
    by = list(dict.fromkeys([*by, *as_list(claim.get("each", []))]))
    rows = rows_of(data)
    places: list[Place] = [{key: row[key] for key in by} for row in rows]
    if not across:
        return data.reset_index(drop=True), places
    cells = ["|".join(key_of(row, by)) for row in rows]
    names = ["_".join(key_of(row, across)) for row in rows]
    long = pd.DataFrame({"cell": cells, "name": names, "value": data[claim["column"]].to_numpy(float)})
    wide = long.pivot_table("value", "cell", "name", sort=False)
    place_of = dict(zip(cells, places, strict=True))
    return wide.reset_index(drop=True), [place_of[cell] for cell in wide.index]


def names_in(measure: str) -> list[str]:
    """The names that a measure uses. One that begins with a digit is written in backticks."""
    found = re.findall(r"`([^`]+)`|(?<![\w.])([a-z_]\w*)\b(?!\()", measure)
    return [quoted or plain for quoted, plain in found if not keyword.iskeyword(plain)]


def _cases(cells: pd.DataFrame, places: Sequence[Place], measure: str) -> list[Case]:
    """The measure in each cell that has all the values which it needs, and in which it is defined, as 0 / 0 is not."""
    known = cells.reindex(columns=list(dict.fromkeys(names_in(measure)))).dropna().astype(float)
    values = [] if known.empty else np.asarray(known.eval(measure), float).tolist()
    return [Case(places[row], value) for row, value in zip(known.index, values, strict=True) if not np.isnan(value)]


def measured(claim: Mapping[str, Any], data: pd.DataFrame, keys: Sequence[str]) -> list[list[Case]]:
    """The cells' values of each of a claim's measures."""
    cells, places = cells_of(data, keys, claim)
    return [_cases(cells, places, measure) for measure in as_list(claim["measure"])]


def _margin(claim: Mapping[str, Any], value: float) -> float:
    """How far a figure is inside the claim's bounds. Outside them it is negative."""
    margins = [value - claim["at_least"]] if "at_least" in claim else []
    margins += [claim["at_most"] - value] if "at_most" in claim else []
    return -np.inf if np.isnan(value) else float(min(margins))


def passes(claim: Mapping[str, Any], value: float) -> bool:
    """Whether a figure is within the claim's bounds."""
    return _margin(claim, value) >= 0


def _group_figures(claim: Mapping[str, Any], cases: list[list[Case]]) -> list[Case]:
    """The figure for each value of the keys in `each`, or without those the one figure of all cells."""
    keys = as_list(claim.get("each", []))
    groups: dict[tuple[Any, ...], dict[int, list[float]]] = {}
    for measure, own in enumerate(cases):
        for place, value in own:
            groups.setdefault(tuple(place[key] for key in keys), {}).setdefault(measure, []).append(value)
    _, reduce = REDUCTIONS[claim["over"]]
    return [
        Case(dict(zip(keys, group, strict=True)), float(reduce(list(values.values()))))
        for group, values in groups.items()
    ]


def figure_of(claim: Mapping[str, Any], cases: list[list[Case]]) -> float | None:
    """A claim's figure, which is that of its worst group, or None if one of its measures has no cell."""
    if not all(cases):
        return None
    return min((each.value for each in _group_figures(claim, cases)), key=lambda value: _margin(claim, value))


def failing_places(claim: Mapping[str, Any], cases: list[list[Case]]) -> list[Place]:
    """Where a claim fails, by the keys in its `by` or else those that vary. One that fails as a whole has no place."""
    every = [each for own in cases for each in own]
    if "each" in claim:
        return [each.place for each in _group_figures(claim, cases) if not passes(claim, each.value)]
    if (claim["over"], "at_least" in claim) in (("min", True), ("max", False)):
        failing = [each for each in every if not passes(claim, each.value)]
    elif claim["over"] == "sum" and "at_most" not in claim and {each.value for each in every} <= {0, 1}:
        failing = [each for each in every if not each.value]  # a count of the cells in which something is true
    else:
        return []
    if len(failing) == len(every) and "by" not in claim:
        return []
    keys = claim.get("by", [key for key in every[0].place if len({each.place[key] for each in every}) > 1])
    return [{key: each.place[key] for key in keys} for each in failing]
