"""The largest front that an algorithm handles in a given time."""

import math

import numpy as np
import pandas as pd

from hvcore.base.options import Positive
from hvcore.report.rules import other_hardware
from hvcore.report.table import Column, Table
from hvcore.studies.source import Source

_SERIES = ["front", "objectives", "algorithm"]
_NEAREST_RUNGS = 3


def size_within(ladder: pd.DataFrame, seconds: float) -> float:
    """The size at which one run's ladder takes `seconds`, or 0 if even its first size timed out.

    It follows a power law from the sizes nearest in time. The exponent comes from their effort,
    which has none of the clock's noise.
    """
    done = ladder[~ladder["timed_out"]]
    if done.empty:
        return 0.0
    size, effort, time = (np.log(done[name].to_numpy(float).clip(1e-9)) for name in ("points", "effort", "seconds"))
    distance = np.abs(time - math.log(seconds))
    near = np.argsort(distance, kind="stable")[:_NEAREST_RUNGS]
    exponent = max(np.polyfit(size[near], effort[near], 1)[0], 1.0) if len(near) > 1 else 1.0
    return math.exp(size[near[0]] + (math.log(seconds) - time[near[0]]) / exponent)


def capacity(source: Source, *, shares: list[Positive] | None = None) -> Table:
    """The mean size over the runs, for the experiment's budget or for these `shares` of it."""
    (experiment,), rows = source.experiments, []
    budget, largest = experiment.settings["budget"], experiment.settings["points"]
    for key, series in source.records.groupby(_SERIES, sort=False):
        for share in shares or [1]:
            size = np.mean([size_within(ladder, share * budget) for _, ladder in series.groupby("run")])
            row = dict(zip(_SERIES, key, strict=True)) | {"time_limit_s": round(share * budget, 9)}
            rows.append(row | {"points": min(round(size), largest), "at_least": size >= largest})
    return Table(
        source.in_order(pd.DataFrame(rows), *_SERIES),
        keys=_SERIES,
        down={"objectives": "Objectives"},
        across=["front", "algorithm"],
        columns=[Column("points", "", ".0f", bound="at_least")],
        rules={"points": other_hardware},
        timed=["points", "at_least"],
    )
