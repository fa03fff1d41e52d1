"""The largest front that an algorithm handles in a given time."""

import math

import numpy as np
import pandas as pd

from hvcore.base.options import Positive
from hvcore.replication.report.rules import other_hardware
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table

_SERIES = ["front", "objectives", "algorithm"]
_NEAREST_RUNGS = 3


def size_within(ladder: pd.DataFrame, seconds: float) -> float:
    """The size at which one run's ladder takes `seconds`, or 0 if even its first size timed out.

    It follows a power law from the sizes nearest in time. The exponent comes from their effort,
    which has none of the clock's noise, if the algorithm counts any.
    """
    done = ladder[~ladder["timed_out"]]
    if done.empty:
        return 0.0
    done = done.assign(effort=done["effort"].fillna(done["seconds"]))
    size, effort, time = (np.log(done[name].to_numpy(float).clip(1e-9)) for name in ("points", "effort", "seconds"))
    distance = np.abs(time - math.log(seconds))
    near = np.argsort(distance, kind="stable")[:_NEAREST_RUNGS]
    exponent = max(np.polyfit(size[near], effort[near], 1)[0], 1.0) if len(near) > 1 else 1.0
    return math.exp(size[near[0]] + (math.log(seconds) - time[near[0]]) / exponent)


def stands_for(limit: float, published: float) -> str:
    """A time limit, with the paper's if that is another."""
    return f"{limit:g} s" if limit == published else f"{limit:g} s for {published:g} s"


def capacity(source: Source, *, limits: list[Positive] | None = None, one_algorithm: bool = False) -> Table:
    """The mean size over the runs, within the experiment's budget.

    Where the paper has several time `limits`, the budget stands for the longest, and the others shrink with it.
    With `one_algorithm` its table has no column for that.
    """
    (experiment,) = source.experiments
    rows = []
    budget = experiment.settings["budget"]
    largest = experiment.settings["points"]
    for key, series in source.records.groupby(_SERIES, sort=False):
        for limit in limits or [budget]:
            seconds = round(budget * limit / max(limits or [budget]), 9)
            size = np.mean([size_within(ladder, seconds) for _, ladder in series.groupby("run")])
            row = dict(zip(_SERIES, key, strict=True)) | {"measured_for_s": seconds}
            if limits:
                row |= {"time_limit_s": limit, "limit": stands_for(seconds, limit)}
            rows.append(row | {"points": min(round(size), largest), "at_least": size >= largest})
    keys = ["front", "objectives"]
    if limits:
        keys.append("time_limit_s")
    if not one_algorithm:
        keys.append("algorithm")
    return Table(
        source.in_order(pd.DataFrame(rows), *_SERIES),
        keys=keys,
        down={"objectives": "Objectives" if limits else f"Objectives (ours are for {budget:g} s)"},
        across=["algorithm", "limit"] if limits else ["front", "algorithm"],
        columns=[Column("points", "", ".0f", bound="at_least")],
        rules={"points": other_hardware},
        timed=["points", "at_least"],
    )
