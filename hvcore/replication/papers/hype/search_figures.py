"""Figures 8 to 11 of the HypE report: how good the optimisers' populations are."""

from typing import Any, Literal

import numpy as np
import pandas as pd

from hvcore.base.options import Probability
from hvcore.replication.papers.hype.search_tables import published_scores
from hvcore.replication.report.builders.boxes import boxes
from hvcore.replication.report.builders.lines import BAND, lines
from hvcore.replication.report.builders.scores import score_instances, span_of
from hvcore.replication.report.builders.significance import INSTANCE
from hvcore.replication.report.plot import Plot, add_legend, label_axes, log_x_axis, panels
from hvcore.replication.report.source import Source

_ENDS = ["algorithm", "hypervolume", "generations"]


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


def _curve(runs: list[pd.DataFrame]) -> pd.DataFrame:
    """The mean, the least and the greatest of the runs' hypervolumes, from when all have one."""
    start = max(max(run["seconds"].min() for run in runs), 1e-4)
    moments = np.geomspace(start, max(start, *(run["seconds"].max() for run in runs)), 25)
    volumes = np.array([np.interp(moments, run["seconds"], run["hypervolume"]) for run in runs])
    ends = {"hypervolume_least": volumes.min(axis=0), "hypervolume_most": volumes.max(axis=0)}
    return pd.DataFrame({"seconds": moments, "hypervolume": volumes.mean(axis=0)} | ends)


def _mark_generations(panel: Any, ends: pd.DataFrame, source: Source) -> None:
    """Each algorithm's number of generations at the right border, by the end of its line but clear of the others."""
    low, high = panel.get_ylim()
    height = np.inf
    for name, volume, generations in ends.nlargest(len(ends), "hypervolume")[_ENDS].itertuples(index=False):
        height = min((volume - low) / (high - low), height - 0.065)
        looks = {"color": source.styles[name]["color"], "fontsize": 8, "va": "center", "fontweight": "bold"}
        panel.text(1.01, height, f"{generations:,.0f}", transform=panel.transAxes, **looks)
    panel.text(1.01, 1.0, "Generations", transform=panel.transAxes, fontsize=8)


def hypervolume_over_time(source: Source) -> Plot:
    """The mean over the runs of the latest hypervolume at each moment: HypE's forms, and its rivals beside the first.

    A second row enlarges the ends, where the lines part.
    """
    records = source.records.dropna(subset="hypervolume")
    curves = {}
    rows = []
    for name in source.labels:
        runs = [run for _, run in records[records["algorithm"] == name].groupby("run")]
        curves[name] = _curve(runs)
        generations = np.mean([run["generation"].max() for run in runs])
        best = max(run["hypervolume"].iloc[-1] for run in runs)
        end = curves[name]["hypervolume"].iloc[-1]
        rows.append({"algorithm": name, "hypervolume": end, "best_run": best, "generations": generations})
    data = pd.DataFrame(rows)
    numbers = pd.concat(curves, names=["algorithm"]).reset_index("algorithm")
    forms = [each.name for each in source.algorithms if each.use == "hype" and not each.extra]
    sides = {"HypE by its number of samples": forms}
    sides["HypE and its rivals"] = [*forms[:1], *(name for name in curves if name not in forms)]
    last = numbers.groupby("algorithm").tail(1)
    low, high = last["hypervolume_least"].min(), last["hypervolume_most"].max()
    margin = max(high - low, 1e-3) / 8
    figure, axes = panels(4, 2, (4.6, 2.9))
    for (title, names), whole, close in zip(sides.items(), axes[:2], axes[2:], strict=True):
        for name in names:
            curve, looks = curves[name], source.styles[name]
            for panel in (whole, close):
                panel.plot(curve["seconds"], curve["hypervolume"], **looks)
                band = curve["hypervolume_least"], curve["hypervolume_most"]
                panel.fill_between(curve["seconds"], *band, color=looks["color"], alpha=0.12, linewidth=0)
        start, stop = numbers["seconds"].min(), 1.1 * numbers["seconds"].max()
        whole.set(xlim=(start / 1.1, stop), ylim=(numbers["hypervolume_least"].min() - margin, high + 2 * margin))
        close.set(xlim=(max(start / 1.1, stop / 300), stop), ylim=(low - margin, high + margin))
        for panel, heading in ((whole, title), (close, "The ends, enlarged")):
            log_x_axis(panel)
            label_axes(panel, "Processor seconds", "Hypervolume (share of the box)", heading)
        _mark_generations(close, data[data["algorithm"].isin(names)], source)
    add_legend(figure, [*source.legend, BAND])
    return Plot(figure, data, ["algorithm"], numbers)
