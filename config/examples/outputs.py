"""Examples of a table and a figure of your own, for any comparison of optimisers."""

import pandas as pd
from matplotlib.figure import Figure

from hvcore.outputs import Source, add_legend, label_axes, panels


def mean_ranks(source: Source, indicator: str = "hypervolume") -> pd.DataFrame:
    """Each algorithm's rank by its median on an instance, averaged over the instances. 1 is best."""
    medians = source.records.pivot_table(indicator, ["problem", "objectives"], "algorithm", aggfunc="median")
    ranks = medians.rank(axis="columns", ascending=not source.larger_is_better(indicator))
    return pd.DataFrame({"mean_rank": ranks.mean(), "wins": (ranks == 1).sum()}).sort_values("mean_rank")


def cost(source: Source) -> Figure:
    """Each run's hypervolume against its time, with a panel for each problem."""
    problems = source.records.groupby("problem", sort=False)
    figure, axes = panels(len(problems))
    for panel, (problem, runs) in zip(axes, problems, strict=True):
        for name, style in source.styles.items():
            own = runs[runs["algorithm"] == name]
            panel.plot(own["seconds"], own["hypervolume"], **style | {"linestyle": ""})
        label_axes(panel, "Seconds", "Hypervolume", str(problem))
    add_legend(figure, source.legend)
    return figure
