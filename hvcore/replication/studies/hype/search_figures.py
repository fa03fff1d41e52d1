"""Figures 8 to 11 of the HypE report: how good the optimisers' populations are."""

from typing import Any, Literal

import numpy as np
import pandas as pd

from hvcore.base.options import Probability
from hvcore.replication.report.plot import SKY, Plot, add_legend, label_axes, log_x_axis, panels, plain
from hvcore.replication.report.source import Source
from hvcore.replication.studies.general.scores import published_scores, score_instances
from hvcore.replication.studies.general.summary import span_of


def hypervolume_boxes(source: Source, *, level: Probability = 0.01) -> Plot:
    """Each run's hypervolume between the least and greatest on its instance, with a panel for each instance."""
    instances = source.records.groupby(["problem", "objectives"], sort=False)
    figure, axes = panels(len(instances), 2, (3.9, 2.5))
    medians = []
    for panel, ((problem, objectives), runs) in zip(axes, instances, strict=True):
        least, span = span_of(runs["hypervolume"])
        scaled = ((runs["hypervolume"] - least) / span).groupby(runs["algorithm"])
        names = [name for name in source.labels if name in scaled.groups]
        looks = {"patch_artist": True, "boxprops": {"facecolor": SKY}, "medianprops": {"color": "black"}}
        panel.boxplot([scaled.get_group(name) for name in names], flierprops={"markersize": 3}, **looks)
        panel.set_xticks(range(1, len(names) + 1), [plain(source.labels[name]) for name in names], fontsize=8)
        label_axes(panel, "", "Normalised hypervolume", f"{str(problem).upper()}, {objectives} objectives")
        instance: dict[str, Any] = {"problem": problem, "objectives": objectives}
        medians.append(scaled.median().reset_index(name="median").assign(**instance))
    data = score_instances(source, source.records, level).merge(pd.concat(medians))
    return Plot(figure, data, ["objectives", "problem", "algorithm"])


def _short(problem: str) -> str:
    return problem[0].upper() + (problem[-1] if problem[-1].isdigit() else "")


def mean_scores(source: Source, *, by: Literal["objectives", "problem"], level: Probability = 0.01) -> Plot:
    """The mean performance score, ours beside that of the published Table V on the same instances."""
    ours = score_instances(source, source.records, level)
    printed = ours.drop(columns="performance_score").merge(published_scores(source))
    shown = {"Ours": ours} | ({"Published Table V": printed} if len(printed) else {})
    places = list(dict.fromkeys(ours[by]))
    figure, axes = panels(len(shown), *((2, (3.9, 3.2)) if by == "objectives" else (1, (7.8, 2.7))))
    for panel, (title, scores) in zip(axes, shown.items(), strict=True):
        means = scores.pivot_table("performance_score", by, "algorithm").reindex(places)
        for name in (name for name in source.labels if name in means):
            # Problems have no order, so their lines only guide the eye.
            faint = {"linewidth": 0.5, "markersize": 5} if by == "problem" else {}
            panel.plot(range(len(places)), means[name], **source.styles[name] | faint)
        panel.set_xticks(range(len(places)), [_short(each) if by == "problem" else each for each in places])
        panel.set_ylim(-0.2, len(source.algorithms) - 0.8)
        across = "Problem: DTLZ, knapsack and WFG" if by == "problem" else "Objectives"
        label_axes(panel, across, "Mean score (lower is better)", title)
    add_legend(figure, source.legend)
    data = ours.groupby([by, "algorithm"], sort=False)["performance_score"].mean().reset_index()
    return Plot(figure, data, [by, "algorithm"])


def hypervolume_over_time(source: Source) -> Plot:
    """The mean over the runs of the latest hypervolume at each moment."""
    records = source.records.dropna(subset="hypervolume")
    figure, (panel,) = panels(1, size=(7.0, 4.2))
    rows = []
    for name in source.labels:
        runs = [run for _, run in records[records["algorithm"] == name].groupby("run")]
        start = max(max(run["seconds"].min() for run in runs), 1e-4)
        moments = np.geomspace(start, max(start, *(run["seconds"].max() for run in runs)), 25)
        volumes = np.mean([np.interp(moments, run["seconds"], run["hypervolume"]) for run in runs], axis=0)
        panel.plot(moments, volumes, **source.styles[name])
        generations = np.mean([run["generation"].max() for run in runs])
        rows.append({"algorithm": name, "hypervolume": volumes[-1], "generations": generations})
    log_x_axis(panel)
    label_axes(panel, "Processor seconds", "Hypervolume, as a share of the box")
    add_legend(figure, source.legend)
    return Plot(figure, pd.DataFrame(rows), ["algorithm"])
