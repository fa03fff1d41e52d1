"""What the five types of front look like, and how they lose points with their objectives (section 3.1)."""

from matplotlib.ticker import MaxNLocator

from hvcore.replication.report.plot import COLOURS, Plot, panels, plain
from hvcore.replication.report.rules import same_mean
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table
from hvcore.replication.studies.general.summary import means_and_spreads

_SHARES = {"dominated_percent_min": "Least", "dominated_percent_mean": "Mean", "dominated_percent_max": "Most"}


def domination(source: Source) -> Table:
    """Each front's least, mean and greatest share, averaged over the fronts."""
    data = means_and_spreads(source.records, ["front", "objectives", "points", "objectives_removed"], list(_SHARES))
    data["dominated_percent_range"] = data["dominated_percent_max"] - data["dominated_percent_min"]
    return Table(
        data,
        keys=["front", "objectives", "objectives_removed"],
        down={"front": "Front", "objectives": "Objectives", "objectives_removed": "Removed"},
        columns=[Column(name, f"{heading} %", ".1f") for name, heading in _SHARES.items()],
        rules={name: same_mean(f"{name}_std") for name in _SHARES},
    )


def sample_fronts(source: Source) -> Plot:
    """A column for each type of front, and a row for each sample."""
    types = list(source.records["front"].unique())
    runs = source.records["run"].nunique()
    figure, axes = panels(len(types) * runs, len(types), (2.6, 2.5), projection="3d")
    for (run, front), points in source.records.groupby(["run", "front"]):
        column = types.index(front)
        panel = axes[int(str(run)) * len(types) + column]
        panel.scatter(points["f1"], points["f2"], points["f3"], s=4, color=COLOURS[column % 7], linewidths=0)
        # From this side the degenerate curve, which lies in the plane f1 = f2, is not seen edge on.
        panel.view_init(elev=22, azim=15)
        panel.set_box_aspect(None, zoom=0.82)
        panel.set_title(plain(f"{front}, sample {int(str(run)) + 1}"), y=0.97)
        panel.tick_params(labelsize=7, pad=-2)
        for k, axis in enumerate((panel.xaxis, panel.yaxis, panel.zaxis), 1):
            axis.set_major_locator(MaxNLocator(3))
            axis.set_label_text(f"$f_{k}$")
            axis.labelpad = -5
    return Plot(figure)
