"""An indicator against an option of one optimiser."""

from typing import Any

import pandas as pd

from hvcore.replication.report.builders.convergence import draw_band
from hvcore.replication.report.builders.samples import Statistic, summary_of
from hvcore.replication.report.plot import Plot, add_legend, capitalised, fit_to_page, label_axes, page_panels, plain
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import heading_of
from hvcore.replication.runs.indicators.own import title_of_column
from hvcore.replication.runs.model import Algorithm

_INSTANCE = ["problem", "objectives"]


def _line_of(variant: Algorithm, others: list[str]) -> str:
    return ", ".join(f"{name} {variant.options[name]}" for name in others)


def _ordered(values: list[Any]) -> list[Any]:
    """The distinct values. Numbers ascend, and anything else stays as it is listed."""
    distinct = [each for i, each in enumerate(values) if each not in values[:i]]
    return sorted(distinct) if all(isinstance(each, int | float) for each in distinct) else distinct


def sweep(
    source: Source,
    *,
    option: str,
    others: list[str] | None = None,
    indicator: str = "hypervolume",
    statistic: Statistic = "mean",
) -> Plot:
    """The option's values stand at even steps. There is a line for each combination of the options `others`."""
    others = others or []
    variants = [each for each in source.algorithms if {option, *others} <= set(each.options) and not each.extra]
    if not variants:
        raise ValueError(f"no algorithm is given the option {option}")
    values = _ordered([each.options[option] for each in variants])
    styles: dict[str, dict[str, Any]] = {}
    for each in variants:  # a line looks like the first of its variants does in other figures
        styles.setdefault(_line_of(each, others), source.styles[each.name])
    instances = source.records.groupby(_INSTANCE, sort=False)
    figure, axes = page_panels(len(instances), 3, 2.1)
    drawn = []
    for panel, (instance, runs) in zip(axes, instances, strict=True):
        rows = [
            dict(zip(_INSTANCE, instance, strict=True))
            | {"algorithm": each.name, "line": _line_of(each, others), "place": values.index(each.options[option])}
            | summary_of(runs.loc[runs["algorithm"] == each.name, indicator], statistic)._asdict()
            for each in variants
        ]
        drawn.append(pd.DataFrame(rows).sort_values("place", kind="stable"))
        for line, own in drawn[-1].groupby("line", sort=False):
            draw_band(panel, own["place"], own, styles[str(line)])
        panel.set_xticks(range(len(values)), [plain(str(each)) for each in values])
        panel.set_xlim(-0.2, len(values) - 0.8)
        title = source.title(_INSTANCE, instance)
        label_axes(panel, heading_of(option), capitalised(title_of_column(indicator, source.experiments)), title)
    if others:
        add_legend(figure, styles.items())
    fit_to_page(figure)
    numbers = pd.concat(drawn)
    numbers["place"] = [values[place] for place in numbers["place"]]
    return Plot(figure, numbers=numbers.drop(columns="line").rename(columns={"place": "value"}))
