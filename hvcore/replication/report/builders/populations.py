"""Sets of points in three objectives, side by side."""

from hvcore.replication.report.plot import Plot, panels, plain
from hvcore.replication.report.source import Source

_OBJECTIVES = ("f1", "f2", "f3")


def populations(source: Source, *, down: str = "problem", across: str = "algorithm", azimuth: float = 45) -> Plot:
    """The first run's points, with a panel for each value of two keys. Algorithms side by side share their axes."""
    from matplotlib.ticker import MaxNLocator

    source.require(down, across, *_OBJECTIVES)
    first = source.records[source.records["run"] == 0]
    rows = first.groupby(down, sort=False)
    styles = source.styles_of(across)
    figure, axes = panels(len(rows) * len(styles), len(styles), (2.5, 2.45), projection="3d")
    for i, (row, members) in enumerate(rows):
        for panel, column in zip(axes[i * len(styles) :], styles, strict=False):
            own = members[members[across] == column]
            panel.scatter(own["f1"], own["f2"], own["f3"], s=7, color=styles[column]["color"], depthshade=False)
            for axis, name in zip((panel.xaxis, panel.yaxis, panel.zaxis), _OBJECTIVES, strict=True):
                axis.set_major_locator(MaxNLocator(3))
                axis.set_label_text(name)
                axis.labelpad = 2
            if across == "algorithm":
                panel.auto_scale_xyz(members["f1"], members["f2"], members["f3"])
            panel.view_init(25, azimuth)
            panel.set_box_aspect(None, zoom=0.76)
            panel.tick_params(labelsize=7, pad=0)
            panel.set_title(plain(source.title([across, down], [column, row])), fontsize=9, pad=0)
    return Plot(figure, numbers=first[list(dict.fromkeys([down, across, *_OBJECTIVES]))])
