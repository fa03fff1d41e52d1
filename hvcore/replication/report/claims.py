"""Testing what a paper says in words, by the measure that the study's configuration gives for it."""

import keyword
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from hvcore.base.names import nearest
from hvcore.replication.experiment.model import as_list
from hvcore.replication.report.protocol import counted
from hvcore.replication.report.published import key_of, rows_of
from hvcore.replication.report.rules import REDUCED, Evidence, Judgement, judged


def _geometric_mean(values: Any) -> Any:
    return np.exp(np.log(values).mean())


def _pooled(reduce: Callable[[Any], Any]) -> Callable[[list[list[float]]], Any]:
    return lambda each: reduce(np.concatenate(each))


_REDUCTIONS: dict[str, tuple[str, Callable[[list[list[float]]], Any]]] = {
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


def _cells(data: pd.DataFrame, keys: Sequence[str], claim: Mapping[str, Any]) -> pd.DataFrame:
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


def judge_claim(
    claim: Mapping[str, Any], data: pd.DataFrame, keys: Sequence[str], evidence: Evidence
) -> tuple[str, Judgement]:
    """Our figure for a claim, and the verdict."""
    cells = _cells(data, keys, claim)
    measures = as_list(claim["measure"])
    each = [_values(cells, measure) for measure in measures]
    if not all(each):
        if evidence.full_size and evidence.full_grid and "across" not in claim:
            raise ValueError(f"the claim {claim['says']!r} selects no cell; its names must be among {list(cells)}")
        return "", Judgement("too_few_runs", f"No cell at this scale has a value of {measures[each.index([])]}.")
    words, reduce = _REDUCTIONS[claim["over"]]
    value = float(reduce(each))
    ours = f"{value:.4g}"
    needed = claim.get("runs", min(3, evidence.published_runs))
    if claim.get("full_size") and not (evidence.full_size and evidence.full_grid):
        return ours, REDUCED
    if evidence.runs < needed:
        return ours, Judgement("too_few_runs", f"The claim needs {needed} runs.")

    bounds = " and ".join(f"{end.replace('_', ' ')} {claim[end]:g}" for end in ("at_least", "at_most") if end in claim)
    quantity = "; ".join(measures) + (f" (in {claim['column']})" if "column" in claim else "")
    cells_used = counted(sum(map(len, each)), "cell")
    reason = f"The {words} of {quantity} over {cells_used} is {ours}, and the test asks for {bounds}."
    if not evidence.full_size:
        reason += " The sizes are not the paper's."
    holds = claim.get("at_least", -np.inf) <= value <= claim.get("at_most", np.inf)
    return ours, judged(holds, reason if holds else f"{reason} {claim.get('explanation', '')}".strip())
