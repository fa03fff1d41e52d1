"""Figures 8 to 11 of the HypE report: how good the optimisers' populations are."""

from typing import Literal

import numpy as np
import pandas as pd

from hvcore.base.options import Probability
from hvcore.replication.papers.hype.search_tables import published_scores
from hvcore.replication.report.builders.boxes import boxes
from hvcore.replication.report.builders.lines import lines
from hvcore.replication.report.builders.scores import score_instances, span_of
from hvcore.replication.report.builders.significance import INSTANCE
from hvcore.replication.report.plot import Plot
from hvcore.replication.report.source import Source


def _normalised(values: pd.Series) -> pd.Series:
    least, span = span_of(values)
    return (values - least) / span


def hypervolume_boxes(source: Source, *, level: Probability = 0.01) -> Plot:
    """Each run's hypervolume between the least and greatest on its instance, with a panel for each instance."""
    keys = [*INSTANCE, "algorithm"]
    scaled = source.records.assign(hypervolume=source.records.groupby(INSTANCE)["hypervolume"].transform(_normalised))
    medians = scaled.groupby(keys)["hypervolume"].median().reset_index(name="median")
    drawn = boxes(source.with_records(scaled), name="normalised hypervolume", columns=2)
    return drawn.claiming(score_instances(source, source.records, level).merge(medians), keys)


def _short(problem: str) -> str:
    return problem[0].upper() + (problem[-1] if problem[-1].isdigit() else "")


def mean_scores(source: Source, *, by: Literal["objectives", "problem"], level: Probability = 0.01) -> Plot:
    """The mean performance score, ours beside that of the published Table V on the same instances."""
    ours = score_instances(source, source.records, level)
    printed = ours.drop(columns="performance_score").merge(published_scores(source))
    shown = pd.concat([ours.assign(title="Ours"), printed.assign(title="Published Table V")])
    places = list(ours[by].unique())
    by_problem = by == "problem"
    drawn = lines(
        source.with_records(shown.assign(place=shown[by].map(places.index))),
        x="place",
        y="performance_score",
        panels=["title"],
        x_label="Problem: DTLZ, knapsack and WFG" if by_problem else "Objectives",
        y_label="Mean score (lower is better)",
        y_limits=[-0.2, len(source.algorithms) - 0.8],
        columns=1 if by_problem else 2,
        size=[7.8, 2.7] if by_problem else [3.9, 3.2],
    )
    if ours["performance_score"].isna().any():
        drawn.figure.suptitle("Left out: instances with too few runs, on which the test cannot decide", fontsize=9)
    for panel in drawn.figure.axes:
        panel.set_xticks(range(len(places)), map(_short if by_problem else str, places))
        if by_problem:  # problems have no order, so their lines only guide the eye
            for line in panel.lines:
                line.set(linewidth=0.5, markersize=5)
    data = ours.groupby([by, "algorithm"], sort=False)["performance_score"].mean().reset_index()
    numbers = shown.groupby(["title", by, "algorithm"], sort=False)["performance_score"].mean().reset_index()
    return Plot(drawn.figure, data, [by, "algorithm"], numbers.rename(columns={"title": "source"}))


def hypervolume_over_time(source: Source) -> Plot:
    """The mean over the runs of the latest hypervolume at each moment."""
    records = source.records.dropna(subset="hypervolume")
    curves = []
    rows = []
    for name in source.labels:
        runs = [run for _, run in records[records["algorithm"] == name].groupby("run")]
        start = max(max(run["seconds"].min() for run in runs), 1e-4)
        moments = np.geomspace(start, max(start, *(run["seconds"].max() for run in runs)), 25)
        volumes = np.mean([np.interp(moments, run["seconds"], run["hypervolume"]) for run in runs], axis=0)
        curves.append(pd.DataFrame({"algorithm": name, "seconds": moments, "hypervolume": volumes}))
        generations = np.mean([run["generation"].max() for run in runs])
        best = max(run["hypervolume"].iloc[-1] for run in runs)
        rows.append({"algorithm": name, "hypervolume": volumes[-1], "best_run": best, "generations": generations})
    drawn = lines(
        source.with_records(pd.concat(curves)),
        x="seconds",
        y="hypervolume",
        x_label="Processor seconds",
        y_label="Hypervolume, as a share of the box",
        log=["x"],
        size=[7.0, 4.2],
    )
    return drawn.claiming(pd.DataFrame(rows), ["algorithm"])
