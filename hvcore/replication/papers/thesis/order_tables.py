"""How the time depends on the order of the objectives: Paper 1, Table 1, and Paper 6, Table I."""

from dataclasses import replace
from functools import partial

from hvcore.base.options import Positive
from hvcore.replication.papers.thesis.curves import ladder_tops
from hvcore.replication.report.builders.summary import Value, summary
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Table

_KEYS = ["front", "objectives", "algorithm"]
_AT_LEAST = Value(name="at_least", measure="timed_out", statistic="any", shown=False, timed=True)
_time = partial(Value, style=".3g", rule="same_time", bound="at_least", timed=True)


def heuristic_times(source: Source) -> Table:
    """At each ladder's top: the extremes over all fronts and orders, and the mean of each front's extremes."""
    top = ladder_tops(source.records, ["front", "objectives"])
    top = top.assign(
        longest=top["seconds_max"].fillna(top["seconds"]), shortest=top["seconds_min"].fillna(top["seconds"])
    )
    values = [
        Value(name="points", style=".0f", statistic="max"),
        _time(name="time_worst_s", heading="Worst (s)", measure="longest", statistic="max"),
        _time(name="time_mean_worst_s", heading="Mean worst (s)", measure="seconds_max"),
        _time(name="time_mean_s", heading="Mean (s)", measure="seconds"),
        _time(name="time_mean_best_s", heading="Mean best (s)", measure="seconds_min"),
        _time(name="time_best_s", heading="Best (s)", measure="shortest", statistic="min"),
        Value(name="work_mean", measure="work", shown=False),
        Value(name="work_worst", measure="work", statistic="max", shown=False),
        _AT_LEAST,
    ]
    table = summary(source.with_records(top), down=_KEYS, values=values)
    unordered = table.data[table.data["algorithm"] == "hso"]
    means = unordered[["front", "objectives"]].assign(
        time_mean_order_s=unordered["time_mean_s"], work_mean_order=unordered["work_mean"]
    )
    return replace(table, data=table.data.merge(means, how="left"), timed=[*table.timed, "time_mean_order_s"])


def order_spread(source: Source, *, factor: Positive) -> Table:
    """Each run's statistics over the orders, averaged. A ratio must be within `factor` of the published one."""
    records = source.records.copy()
    records.loc[records["timed_out"], ["seconds_std", "seconds_min"]] = float("nan")
    ratio = partial(Value, style=".3f", rule="within_factor", factor=factor, timed=True)
    values = [
        _time(name="time_mean_s", heading="Mean (s)", measure="seconds"),
        _time(name="time_std_s", heading="Sd (s)", measure="seconds_std", bound=None),
        ratio(name="std_over_mean", heading="Sd / mean", measure="seconds_std / seconds"),
        ratio(name="min_over_mean", heading="Least / mean", measure="seconds_min / seconds"),
        Value(name="work_min_over_mean", measure="work_min / work", shown=False),
        _AT_LEAST,
    ]
    by = [*_KEYS, "points"]
    return summary(source.with_records(records), down=["front", "algorithm"], values=values, by=by, keys=_KEYS)
