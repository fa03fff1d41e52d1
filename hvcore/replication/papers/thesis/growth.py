"""Power laws fitted to the running times, and the sizes at which each algorithm is fastest (Paper 6, Table III)."""

import itertools
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import pandas as pd

from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Positive
from hvcore.replication.papers.thesis.curves import mean_times
from hvcore.replication.report.machines import by_speed_up
from hvcore.replication.report.rules import Judgement, Pair, as_number, judged, lacking, within_factor
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table

_KEYS = ["front", "objectives", "algorithm"]

# The paper fits the times from 0.1 s to about 10 s: the last factor of 100.
_FITTED_RANGE = 100
_LEAST_FITTED = 3
_SIZES = np.unique(np.round(np.logspace(np.log10(2), 16, 40_000)))
_PLOTTED = np.round(np.logspace(1, 3, 100))
_TOLERANCE = 0.15  # as for the problems of a tally


class PowerLaw(NamedTuple):
    """t = c n^alpha, which has a further factor log2 n if `logarithmic`."""

    alpha: float
    log_c: float
    logarithmic: bool


def _log_factor(sizes: Floats, *, logarithmic: bool) -> Floats:
    return np.log10(np.log2(sizes)) if logarithmic else np.zeros(len(sizes))


def fit(series: pd.DataFrame, *, logarithmic: bool) -> PowerLaw:
    """The power law that fits the longest times."""
    series = series[series["points"] > 1].dropna(subset="seconds").sort_values("points")
    if len(series) < 2:
        return PowerLaw(np.nan, np.nan, logarithmic)
    series = series.tail(max(_LEAST_FITTED, int((series["seconds"] * _FITTED_RANGE >= series["seconds"].max()).sum())))
    sizes = series["points"].to_numpy(float)
    log_times = np.log10(series["seconds"]) - _log_factor(sizes, logarithmic=logarithmic)
    alpha, log_c = np.polyfit(np.log10(sizes), log_times, 1)
    return PowerLaw(float(alpha), float(log_c), logarithmic)


def _size(size: float) -> str:
    return f"{size:.0f}" if size < 1e4 else f"{size:.1e}".replace("e+0", "e").replace("e+", "e")


def fastest_sizes(models: Mapping[str, PowerLaw]) -> dict[str, str]:
    """For each model, the ranges of sizes at which it is the least."""
    times = [
        alpha * np.log10(_SIZES) + log_c + _log_factor(_SIZES, logarithmic=log) for alpha, log_c, log in models.values()
    ]
    ranges: dict[str, list[str]] = {name: [] for name in models}
    winners = zip(np.nan_to_num(times, nan=np.inf).argmin(axis=0), _SIZES, strict=True)
    for winner, stretch in itertools.groupby(winners, key=lambda pair: pair[0]):
        sizes = [size for _, size in stretch]
        low = "1" if sizes[0] == _SIZES[0] else _size(sizes[0])
        ranges[list(models)[winner]].append(f"{low}+" if sizes[-1] == _SIZES[-1] else f"{low}-{_size(sizes[-1])}")
    return {name: "; ".join(found) for name, found in ranges.items()}


def _speed_up(pair: Pair, log_c: float) -> float:
    """The published fit's time over ours, at the largest size that we timed. A constant alone is for one point."""
    steeper = as_number(pair.published["alpha"]) - pair.ours["alpha"]
    return float(10 ** (log_c - pair.ours["log10_c"]) * pair.ours["largest_points"] ** steeper)


def _within(ranges: str) -> Floats:
    """For each of the plotted sizes, 1 if it is in ranges such as "1-6; 1.6e13+"."""
    inside = np.zeros(len(_PLOTTED))
    for each in filter(None, ranges.split(";")):
        low, _, high = each.replace("+", "-inf").partition("-")
        inside[(float(low) <= _PLOTTED) & (float(high) >= _PLOTTED)] = 1
    return inside


def _same_sizes(pair: Pair) -> Judgement:
    ours, theirs = (_within(row[pair.column]) for row in (pair.ours, pair.published))
    share = float(np.mean(ours != theirs))
    reason = f"They disagree on {share:.0%} of the sizes from 10 to 1,000, and the rule allows {_TOLERANCE:.0%}."
    too_wide = "The paper has it fastest at few of those sizes." if theirs.mean() <= _TOLERANCE else ""
    return lacking(pair.evidence, pair.evidence.least_runs) or judged(share <= _TOLERANCE, reason, too_wide)


def growth(source: Source, *, logarithmic: list[str], up_to: Count, factor: Positive) -> Table:
    """Each algorithm's power law, and where it is the fastest of the paper's own.

    An exponent must be within `factor` of the published one.
    """
    rows = []
    for (front, objectives), cell in mean_times(source.records, up_to).groupby(["front", "objectives"], sort=False):
        models = {str(name): fit(series, logarithmic=name in logarithmic) for name, series in cell.groupby("algorithm")}
        best = fastest_sizes({name: model for name, model in models.items() if name not in source.extra})
        for name, model in models.items():
            keys = {"front": front, "objectives": objectives, "algorithm": name}
            fitted = {"alpha": model.alpha, "log10_c": model.log_c, "best_points": best.get(name, "")}
            timed = cell[cell["algorithm"] == name].dropna(subset="seconds")
            rows.append(keys | fitted | {"largest_points": timed["points"].max()})
    return Table(
        source.in_order(pd.DataFrame(rows), *_KEYS),
        keys=_KEYS,
        down={"front": "Front", "objectives": "Objectives", "algorithm": "Algorithm"},
        columns=[
            Column("alpha", "Alpha", ".2f"),
            Column("log10_c", "log10 c", ".2f"),
            Column("best_points", "Fastest at"),
        ],
        rules={"alpha": within_factor(factor), "log10_c": by_speed_up(_speed_up), "best_points": _same_sizes},
        timed=["alpha", "log10_c", "best_points", "largest_points"],
    )
