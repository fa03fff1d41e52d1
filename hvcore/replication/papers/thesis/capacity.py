"""The largest front, or the most objectives, that an algorithm handles in a given time."""

import math
import statistics

import numpy as np
import pandas as pd

from hvcore.base.arrays import Floats
from hvcore.base.options import Positive
from hvcore.replication.papers.thesis.curves import ladder_tops
from hvcore.replication.report.machines import by_speed_up
from hvcore.replication.report.rules import Pair, Rule
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table

_SERIES = ["front", "objectives", "algorithm"]
_NEAREST_RUNGS = 3


def _rungs(ladder: pd.DataFrame) -> Floats:
    """The logarithms of the points, effort and seconds of the sizes that finished."""
    done = ladder[~ladder["timed_out"]]
    done = done.assign(effort=done["effort"].fillna(done["seconds"]))
    return np.log(done[["points", "effort", "seconds"]].to_numpy(float).clip(1e-9)).T


def _power_law(rungs: Floats, distances: Floats) -> tuple[float, float, float]:
    """The size and time of the nearest rung, and the exponent there.

    That comes from the effort, which has none of the clock's noise, if the algorithm counts any.
    """
    size, effort, time = rungs
    near = np.argsort(distances, kind="stable")[:_NEAREST_RUNGS]
    exponent = max(np.polyfit(size[near], effort[near], 1)[0], 1.0) if len(near) > 1 else 1.0
    return size[near[0]], time[near[0]], exponent


def size_within(ladder: pd.DataFrame, seconds: float) -> float:
    """The size at which one run's ladder takes `seconds`, or 0 if even its first size timed out."""
    if not (rungs := _rungs(ladder)).size:
        return 0.0
    size, time, exponent = _power_law(rungs, np.abs(rungs[2] - math.log(seconds)))
    return math.exp(size + (math.log(seconds) - time) / exponent)


def _seconds_for(rungs: Floats, points: float) -> float:
    if not rungs.size:
        return math.inf
    size, time, exponent = _power_law(rungs, np.abs(rungs[0] - math.log(points)))
    return math.exp(time + exponent * (math.log(points) - size))


def _same_size(records: pd.DataFrame, published_s: float) -> Rule:
    """A rule for a size: by the time that we take for the published one, which may exceed our budget."""
    ladders = {key: [_rungs(ladder) for _, ladder in series.groupby("run")] for key, series in records.groupby(_SERIES)}

    def speed_up(pair: Pair, points: float) -> float:
        runs = ladders[tuple(pair.ours[key] for key in _SERIES)]
        ours = statistics.fmean(_seconds_for(rungs, points) for rungs in runs)
        theirs = pair.ours.get("time_limit_s", published_s)
        return float(theirs / ours)

    rule = by_speed_up(speed_up, "at_least")
    # Our own size may be a bound, but our time for theirs is not.
    return lambda pair: rule(pair._replace(ours={**pair.ours, "at_least": False}))


def stands_for(limit: float, published: float) -> str:
    """A time limit, with the paper's if that is another."""
    return f"{limit:g} s" if limit == published else f"{limit:g} s for {published:g} s"


def capacity(
    source: Source,
    *,
    published_s: Positive | None = None,
    limits: list[Positive] | None = None,
    one_algorithm: bool = False,
) -> Table:
    """The mean size over the runs, within the experiment's budget.

    `published_s` is the paper's time, where the budget may be another. Where the paper has several time `limits`,
    the budget stands for the longest, and the others shrink with it.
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
        rules={"points": _same_size(source.records, published_s or budget)},
        compared=["objectives"] if limits else ["front", "algorithm"],
        timed=["points", "at_least"],
    )


def _objectives_within(ladders: pd.DataFrame, points: int, seconds: float) -> float:
    """The number of objectives at which a front of this size takes so long, between the nearest two that were timed."""
    times = {
        objectives: statistics.fmean(_seconds_for(_rungs(ladder), points) for _, ladder in series.groupby("run"))
        for objectives, series in ladders.groupby("objectives")
    }
    rising = np.maximum.accumulate(np.log(list(times.values())))
    return float(np.interp(math.log(seconds), rising, np.array(list(times), float)))


def further_objectives(source: Source, *, slower: str, faster: str) -> Table:
    """In how many objectives one algorithm handles the largest fronts of another, in the time that the other takes."""
    keys = ["front", "objectives"]
    ladders = source.records[source.records["algorithm"] == faster]
    tops = ladder_tops(source.records[source.records["algorithm"] == slower], keys)
    tops = tops[tops["front"].isin(ladders["front"])]
    data = tops.groupby([*keys, "points"], sort=False)["seconds"].mean().reset_index()
    data["reached"] = [
        _objectives_within(ladders[ladders["front"] == front], points, seconds)
        for front, points, seconds in zip(data["front"], data["points"], data["seconds"], strict=True)
    ]
    data["further"] = data["reached"] - data["objectives"]
    columns = [
        Column("points", "Points", ".0f"),
        Column("seconds", f"{source.labels[slower]} (s)", ".3g"),
        Column("reached", f"Objectives of {source.labels[faster]} in that time", ".1f"),
        Column("further", "Further objectives", ".1f"),
    ]
    down = {"front": "Front", "objectives": "Objectives"}
    return Table(data, keys, down, columns, timed=["seconds", "reached", "further"])
