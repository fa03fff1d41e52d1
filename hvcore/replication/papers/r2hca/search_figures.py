"""Figures 5 to 7 and Appendix F of the R2HCA-EMOA paper: the optimisers' times and progress."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.ticker import EngFormatter, MaxNLocator

from hvcore.replication.report.builders.lines import BAND
from hvcore.replication.report.plot import Plot, add_legend, label_axes, log_y_axis, panels
from hvcore.replication.report.regions import swatch
from hvcore.replication.report.source import Source
from hvcore.replication.runs.titles import problem_title

# The log axis ends at this share of the greatest gap, since the least can be 0.
_LEAST_GAP = 1e-4
_WHISKER = {"linewidth": 0.8}
_COLUMNS = 4
_EXTRA_FILLS = ("#000000", "#BBBBBB", "#555555", "#DDDDDD", "#888888")


def run_times(source: Source) -> Plot:
    """The mean seconds of a run. A hatched bar is only a lower bound, since the time limit stopped a run."""
    runs = source.records.groupby(["objectives", "algorithm"], sort=False)
    times = runs.agg(seconds=("seconds", "mean"), timed_out=("timed_out", "any")).reset_index()
    sizes = list(times["objectives"].unique())
    names = list(source.labels)
    figure, (panel,) = panels(1, size=(7.8, 3.8))
    # Lines that are not from the paper are all black, which bars cannot be.
    fills = {name: source.styles[name]["color"] for name in names}
    for i, name in enumerate(name for name in names if name in source.extra):
        fills[name] = _EXTRA_FILLS[i % len(_EXTRA_FILLS)]
    for objectives, name, seconds, stopped in times.itertuples(index=False):
        place = sizes.index(objectives) + 0.86 * ((names.index(name) + 0.5) / len(names) - 0.5)
        looks: dict[str, Any] = {"color": fills[name], "edgecolor": "white", "hatch": "///" if stopped else ""}
        own = runs["seconds"].get_group((objectives, name))
        if len(own) > 1:
            looks |= {"yerr": np.abs([[own.min() - seconds], [own.max() - seconds]]), "error_kw": _WHISKER}
        bar = panel.bar(place, max(seconds, 1e-4), 0.86 / len(names), **looks)
        rounded = float(f"{seconds:.2g}")
        panel.bar_label(bar, [f">{rounded:g}" if stopped else f"{rounded:g}"], fontsize=7, padding=2, rotation=90)
    panel.set(yscale="log", xticks=range(len(sizes)), xticklabels=sizes)
    panel.margins(y=0.2)
    panel.grid(visible=False, axis="x")
    label_axes(panel, "Objectives", "Processor seconds")
    whiskers = [(BAND[0], _WHISKER | {"color": "black"})] if runs.size().max() > 1 else []
    add_legend(figure, [*((label, swatch(fills[name])) for name, label in source.labels.items()), *whiskers])
    return Plot(figure, times, ["objectives", "algorithm"], numbers=times)


def _fit_gaps(panel: Any, gaps: pd.DataFrame) -> None:
    """Fit the axis to the second half of the runs. Their common start is far off, and would hide who ends ahead."""
    greatest = np.nanmax(gaps)
    later = np.maximum(gaps.iloc[:, gaps.shape[1] // 2 :], _LEAST_GAP * greatest)
    low, high = np.nanmin(later), np.nanmax(later)
    if high > 4 * low:
        panel.set_ylim(low / 1.6, min(3 * high, 1.3 * greatest))
        log_y_axis(panel)
        plainly = panel.yaxis.get_minor_formatter()
        panel.yaxis.set_major_formatter(_tick)
        panel.yaxis.set_minor_formatter(lambda value, place: plainly(value, place) and _tick(value))
    else:
        span = max(high - low, 0.01 * high)
        panel.set_ylim(max(low - 0.3 * span, 0), high + 0.6 * span)
        panel.yaxis.set(major_locator=MaxNLocator(4), major_formatter=_tick)


def _tick(value: float, _: Any = None) -> str:
    return (
        f"{value:.4g}" if value >= 0.01 or not value else np.format_float_scientific(value, 3, trim="-", exp_digits=1)
    )


def _draw_gaps(panel: Any, source: Source, runs: pd.DataFrame, evaluations: tuple[int, int]) -> pd.DataFrame:
    curves = runs.filter(regex=r"^curve_\d+$").groupby(runs["algorithm"], sort=False)
    means = curves.mean()
    spreads = curves.std().fillna(0)
    gaps = np.nanmax(means + spreads) - means
    along = np.linspace(*evaluations, means.shape[1])
    greatest = np.nanmax(gaps)
    for name in gaps.index if greatest > 0 else ():
        gap = gaps.loc[name].to_numpy()
        spread = spreads.loc[name].to_numpy()
        low, middle, high = (np.maximum(each, _LEAST_GAP * greatest) for each in (gap - spread, gap, gap + spread))
        is_first = name == source.algorithms[0].name  # the paper's own, which no rival may cover
        stress = {"markersize": 3, "linewidth": 1.8, "zorder": 3} if is_first else {"markersize": 2.5, "linewidth": 1}
        panel.plot(along, middle, **source.styles[name] | stress)
        panel.fill_between(along, low, high, color=source.styles[name]["color"], alpha=0.1, linewidth=0)
    if greatest > 0:
        _fit_gaps(panel, gaps)
    else:
        panel.text(0.5, 0.5, "No run has\nany volume", transform=panel.transAxes, ha="center", va="center")
        panel.set(xlim=evaluations, yticks=[])
    if error := runs["curve_error"].max():
        panel.set_title(f"error {_tick(float(f'{error:.0e}'))}", fontsize=7, loc="right")
    values = {"hypervolume_mean": means, "hypervolume_std": spreads, "gap": gaps}
    return pd.concat(
        pd.DataFrame({"algorithm": name, "evaluations": along} | {key: each.loc[name] for key, each in values.items()})
        for name in means.index
    )


def _ends(curves: pd.DataFrame) -> pd.DataFrame:
    """What each algorithm gained during its runs, what it lost again, and its final gap."""
    first = curves.groupby("algorithm", sort=False).head(1).set_index("algorithm")
    last = curves.groupby("algorithm", sort=False).tail(1).set_index("algorithm")
    gain = last["hypervolume_mean"] - first["hypervolume_mean"]
    decline = curves.groupby("algorithm", sort=False)["hypervolume_mean"].max() - last["hypervolume_mean"]
    return pd.DataFrame({"gain": gain, "decline": decline, "gap": last["gap"]}).reset_index()


def hypervolume_gaps(source: Source) -> Plot:
    """How far each mean, with a band of one sd, is below the greatest mean plus sd on its problem."""
    instances = source.records.groupby(["experiment", "problem", "objectives", "population"], sort=False)
    figure, axes = panels(len(instances), _COLUMNS, (2.6, 1.85) if len(instances) > _COLUMNS else (2.9, 2.6))
    experiments = {each.id: each for each in source.experiments}
    tables = []
    numbers = []
    for panel, ((key, problem, objectives, population), runs) in zip(axes, instances, strict=True):
        cell: dict[str, Any] = {"problem": problem, "objectives": objectives, "population": population}
        evaluations = cell["population"], experiments[str(key)].settings_of(cell)["evaluations"]
        curves = _draw_gaps(panel, source, runs, evaluations)
        tables.append(_ends(curves).assign(**cell))
        numbers.append(curves.assign(**cell)[[*cell, *curves.columns]])
        panel.set_title(problem_title(str(problem)), fontsize=9, loc="left")
        panel.xaxis.set(major_locator=MaxNLocator(3), major_formatter=EngFormatter(sep=""))
        panel.tick_params(labelsize=8)
    for panel in axes[-_COLUMNS:]:
        panel.set_xlabel("Evaluations")
    figure.supylabel("Hypervolume gap (lower is better)", fontsize=9)
    add_legend(figure, source.legend)
    return Plot(figure, pd.concat(tables), ["problem", "objectives", "algorithm"], pd.concat(numbers))
