"""An indicator during optimisers' runs."""

from typing import Any

import numpy as np
import pandas as pd

from hvcore.replication.report.builders.samples import SPREADS, Statistic, Summary, spans_decades, summary_of
from hvcore.replication.report.plot import Plot, add_legend, capitalised, fit_to_page, label_axes, page_panels
from hvcore.replication.report.source import Source
from hvcore.replication.runs.indicators.own import title_of_column

_INSTANCE = ["problem", "objectives"]


def _summaries(runs: pd.DataFrame, indicator: str, statistic: Statistic) -> pd.DataFrame:
    """A row for each checkpoint. It is empty until all the runs that end feasible are so."""
    prefix = "" if indicator == "hypervolume" else f"{indicator}_"
    curves = runs[runs[indicator].notna()].filter(regex=rf"^{prefix}curve_\d+$")
    columns = (values if values.notna().all() else values[:0] for _, values in curves.items())
    return pd.DataFrame([summary_of(values, statistic) for values in columns], columns=Summary._fields, dtype=float)


def draw_band(panel: Any, along: Any, summaries: pd.DataFrame, looks: dict[str, Any]) -> None:
    """A line through the centres, in its band."""
    panel.plot(along, summaries["centre"], **looks | {"markersize": 3 if summaries["centre"].count() > 1 else 7})
    panel.fill_between(along, summaries["low"], summaries["high"], color=looks["color"], alpha=0.15, linewidth=0)


def _fit_scale(panel: Any, centres: pd.Series, *, larger_is_better: bool) -> None:
    """A band of one sd can reach below 0, where no run is. So the limits follow the lines."""
    if not larger_is_better and spans_decades(centres):
        panel.set_ylim(centres.min() / 1.5, centres.max() * 1.5)
        panel.set_yscale("log")
    elif centres.min() >= 0:
        bottom, top = panel.get_ylim()
        panel.set_ylim(bottom=max(bottom, -0.03 * top))


def convergence(source: Source, *, indicator: str = "hypervolume", statistic: Statistic = "mean") -> Plot:
    """The centre and band at each checkpoint. An algorithm that gives only its final population is one mark."""
    from matplotlib.ticker import EngFormatter, MaxNLocator

    (experiment,) = source.experiments
    title = capitalised(title_of_column(indicator, source.experiments))
    instances = source.records.groupby(_INSTANCE, sort=False)
    figure, axes = page_panels(len(instances), 3, 2.2)
    drawn = []
    for panel, (instance, runs) in zip(axes, instances, strict=True):
        cell = dict(zip(_INSTANCE, instance, strict=True))
        given = experiment.settings_of(cell)
        own_rows = []
        for algorithm, own in runs.groupby("algorithm", sort=False):
            found = _summaries(own, indicator, statistic)
            along = np.linspace(given["population"], given["evaluations"], len(found))
            draw_band(panel, along, found, source.styles[str(algorithm)])
            values = {
                f"{indicator}_{statistic}": found["centre"],
                f"{indicator}_{SPREADS[statistic]}": found["spread"],
            }
            own_rows.append(pd.DataFrame(cell | {"algorithm": algorithm, "evaluations": along} | values))
        drawn.append(pd.concat(own_rows).dropna(subset=f"{indicator}_{statistic}"))
        _fit_scale(panel, drawn[-1][f"{indicator}_{statistic}"], larger_is_better=source.larger_is_better(indicator))
        panel.xaxis.set(major_locator=MaxNLocator(4), major_formatter=EngFormatter(sep=""))
        panel.set_xlim(0, 1.04 * given["evaluations"])
        label_axes(panel, "Evaluations", title, source.title(_INSTANCE, instance))
    add_legend(figure, source.legend)
    fit_to_page(figure)
    return Plot(figure, numbers=pd.concat(drawn))
