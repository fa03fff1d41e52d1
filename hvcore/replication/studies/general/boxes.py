"""The further tables and figures of a user's own comparison."""

import numpy as np
import pandas as pd
from matplotlib.ticker import EngFormatter, MaxNLocator

from hvcore.base.options import Probability
from hvcore.core.problems.names import PROBLEMS
from hvcore.replication.report.plot import Plot, add_legend, label_axes, panels, plain, problem_title
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table
from hvcore.replication.studies.general.scores import score_instances

_INSTANCE = ["problem", "objectives"]


def _title(problem: object, objectives: object) -> str:
    return f"{problem_title(str(problem)) if problem in PROBLEMS else problem}, {objectives} objectives"


def scores(source: Source, *, indicator: str = "hypervolume", level: Probability = 0.05) -> Table:
    """The HypE report's performance score on each instance, and its total."""
    merit = source.records[indicator] * (1 if source.larger_is_better(indicator) else -1)
    data = score_instances(source, source.records.assign(merit=merit), level, "merit")
    keys = [*_INSTANCE, "algorithm"]
    down = {"problem": "Problem", "objectives": "Objectives"}
    columns = [Column("performance_score", "", "d", summed=True)]
    return Table(source.in_order(data[[*keys, "performance_score"]], *keys), keys, down, columns, across=["algorithm"])


def boxes(source: Source, *, indicator: str = "hypervolume", name: str = "hypervolume") -> Plot:
    """A panel for each instance. The boxes lie flat, so that long labels can be read."""
    instances = source.records.groupby(_INSTANCE, sort=False)
    names = list(source.labels)
    figure, axes = panels(len(instances), 3, (3.0, 0.95 + 0.3 * len(names)))
    figure.set_figwidth(figure.get_figwidth() + 0.3 + 0.075 * max(map(len, source.labels.values())))
    for i, (panel, (instance, runs)) in enumerate(zip(axes, instances, strict=True)):
        for algorithm, values in runs.groupby("algorithm")[indicator]:
            colour = source.styles[str(algorithm)]["color"]
            panel.boxplot(
                values,
                positions=[names.index(str(algorithm))],
                orientation="horizontal",
                widths=0.6,
                patch_artist=True,
                boxprops={"facecolor": (colour, 0.6)},
                medianprops={"color": "black"},
                flierprops={"markersize": 3},
            )
        panel.set_yticks(range(len(names)), [plain(label) * (i % 3 == 0) for label in source.labels.values()])
        panel.set_ylim(len(names) - 0.5, -0.5)
        panel.xaxis.set_major_locator(MaxNLocator(4))
        label_axes(panel, name[0].upper() + name[1:], "", _title(*instance))
    return Plot(figure)


def convergence(source: Source) -> Plot:
    """The mean hypervolume at each checkpoint. An algorithm that gives only its final population is one mark."""
    (experiment,) = source.experiments
    instances = source.records.groupby(_INSTANCE, sort=False)
    figure, axes = panels(len(instances), 3, (3.2, 2.7) if len(instances) > 1 else (6.0, 3.6))
    for panel, (instance, runs) in zip(axes, instances, strict=True):
        given = experiment.settings_of(dict(zip(_INSTANCE, instance, strict=True)))
        for algorithm, own in runs.groupby("algorithm", sort=False):
            curves: pd.DataFrame = own.filter(regex=r"^curve_\d+$")
            mean = curves.mean()
            spread = curves.std()
            looks = source.styles[str(algorithm)]
            along = np.linspace(given["population"], given["evaluations"], len(mean))
            panel.plot(along, mean, **looks | {"markersize": 3 if mean.count() > 1 else 7})
            panel.fill_between(along, mean - spread, mean + spread, color=looks["color"], alpha=0.15, linewidth=0)
        panel.xaxis.set(major_locator=MaxNLocator(4), major_formatter=EngFormatter(sep=""))
        panel.set_xlim(0, 1.04 * given["evaluations"])
        label_axes(panel, "Evaluations", "Hypervolume", _title(*instance))
    add_legend(figure, source.legend)
    return Plot(figure)
