"""How the time depends on the order of the objectives: Paper 1, Table 1, and Paper 6, Table I."""

import pandas as pd

from hvcore.base.options import Positive
from hvcore.replication.report.rules import other_hardware, within_factor
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table
from hvcore.replication.studies.general.summary import ladder_tops

_KEYS = ["front", "objectives", "algorithm"]

_TIMES = {
    "time_worst_s": "Worst",
    "time_mean_worst_s": "Mean worst",
    "time_mean_s": "Mean",
    "time_mean_best_s": "Mean best",
    "time_best_s": "Best",
}


def heuristic_times(source: Source) -> Table:
    """At each ladder's top: the extremes over all fronts and orders, and the mean of each front's extremes."""
    top = ladder_tops(source.records, ["front", "objectives"])
    top = top.assign(
        longest=top["seconds_max"].fillna(top["seconds"]), shortest=top["seconds_min"].fillna(top["seconds"])
    )
    data = top.groupby([*_KEYS, "points"], sort=False).agg(
        time_worst_s=("longest", "max"),
        time_mean_worst_s=("seconds_max", "mean"),
        time_mean_s=("seconds", "mean"),
        time_mean_best_s=("seconds_min", "mean"),
        time_best_s=("shortest", "min"),
        work_mean=("work", "mean"),
        at_least=("timed_out", "any"),
    )
    return Table(
        source.in_order(data.reset_index(), *_KEYS),
        keys=_KEYS,
        down={"front": "Front", "objectives": "Objectives", "algorithm": "Algorithm"},
        columns=[Column("points", "Points", ".0f")]
        + [Column(name, f"{heading} (s)", ".3g", bound="at_least") for name, heading in _TIMES.items()],
        rules=dict.fromkeys(_TIMES, other_hardware),
        timed=[*_TIMES, "at_least"],
    )


def order_spread(source: Source, *, factor: Positive) -> Table:
    """Each run's statistics over the orders, averaged. A ratio must be within `factor` of the published one."""
    records = source.records
    finished = ~records["timed_out"]
    runs = pd.DataFrame(
        {
            "time_mean_s": records["seconds"],
            "time_std_s": records["seconds_std"].where(finished),
            "std_over_mean": (records["seconds_std"] / records["seconds"]).where(finished),
            "min_over_mean": (records["seconds_min"] / records["seconds"]).where(finished),
            "work_min_over_mean": records["work_min"] / records["work"],
        }
    )
    groups = [records[key] for key in (*_KEYS, "points")]
    data = runs.groupby(groups, sort=False).mean().assign(at_least=records["timed_out"].groupby(groups).any())
    times = ["time_mean_s", "time_std_s"]
    ratios = ["std_over_mean", "min_over_mean"]
    return Table(
        source.in_order(data.reset_index(), *_KEYS),
        keys=_KEYS,
        down={"front": "Front", "algorithm": "Algorithm"},
        columns=[
            Column("time_mean_s", "Mean (s)", ".3g", bound="at_least"),
            Column("time_std_s", "Sd (s)", ".3g"),
            Column("std_over_mean", "Sd / mean", ".3f"),
            Column("min_over_mean", "Least / mean", ".3f"),
        ],
        rules=dict.fromkeys(times, other_hardware) | dict.fromkeys(ratios, within_factor(factor)),
        timed=[*times, *ratios, "at_least"],
    )
