"""The hypervolume during optimisers' runs."""

import numpy as np
import pandas as pd
from matplotlib.ticker import EngFormatter, MaxNLocator

from hvcore.replication.report.plot import Plot, add_legend, label_axes, panels
from hvcore.replication.report.source import Source

_INSTANCE = ["problem", "objectives"]


def convergence(source: Source) -> Plot:
    """The mean hypervolume at each checkpoint. An algorithm that gives only its final population is one mark."""
    (experiment,) = source.experiments
    instances = source.records.groupby(_INSTANCE, sort=False)
    figure, axes = panels(len(instances), 3, (3.2, 2.7) if len(instances) > 1 else (6.0, 3.6))
    drawn = []
    for panel, (instance, runs) in zip(axes, instances, strict=True):
        cell = dict(zip(_INSTANCE, instance, strict=True))
        given = experiment.settings_of(cell)
        for algorithm, own in runs.groupby("algorithm", sort=False):
            curves: pd.DataFrame = own.filter(regex=r"^curve_\d+$")
            mean = curves.mean()
            spread = curves.std()
            looks = source.styles[str(algorithm)]
            along = np.linspace(given["population"], given["evaluations"], len(mean))
            panel.plot(along, mean, **looks | {"markersize": 3 if mean.count() > 1 else 7})
            panel.fill_between(along, mean - spread, mean + spread, color=looks["color"], alpha=0.15, linewidth=0)
            values = {"evaluations": along, "hypervolume_mean": mean, "hypervolume_std": spread}
            drawn.append(pd.DataFrame(cell | {"algorithm": algorithm} | values))
        panel.xaxis.set(major_locator=MaxNLocator(4), major_formatter=EngFormatter(sep=""))
        panel.set_xlim(0, 1.04 * given["evaluations"])
        label_axes(panel, "Evaluations", "Hypervolume", source.title(_INSTANCE, instance))
    add_legend(figure, source.legend)
    return Plot(figure, numbers=pd.concat(drawn).dropna(subset="hypervolume_mean"))
