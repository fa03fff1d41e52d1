"""Figures 6 and 7 of the HypE report: how many samples adaptive sampling draws."""

from hvcore.replication.report.plot import BLUE, GREY, Plot, add_legend, label_axes, line_style, log_x_axis, panels
from hvcore.replication.report.source import Source


def removal_accuracy(source: Source) -> Plot:
    """Agreement with exact removal against the samples drawn. An arrow joins the two strategies at one limit."""
    keys = ["sampling", "samples"]
    data = source.records.groupby(keys, sort=False)[["samples_drawn", "accuracy_percent"]].mean().reset_index()
    figure, (panel,) = panels(1, size=(5.5, 3.6))
    curves = {
        name: data[data["sampling"] == name].sort_values("samples")[["samples_drawn", "accuracy_percent"]].to_numpy()
        for name in ("constant", "adaptive")
    }
    for i, curve in enumerate(curves.values()):
        panel.plot(*curve.T, **line_style(i))
    for start, end in zip(*curves.values(), strict=True):
        if end[0] < 0.8 * start[0]:
            panel.annotate("", end, start, arrowprops={"arrowstyle": "->", "color": GREY})
    log_x_axis(panel)
    label_axes(panel, "Samples drawn for a removal", "Points kept that exact removal keeps, %")
    add_legend(figure, ((name.capitalize(), line_style(i)) for i, name in enumerate(curves)))
    return Plot(figure, data, keys, numbers=data)


def samples_per_removal(source: Source) -> Plot:
    """The mean over the runs that removed any point by its fitness in a generation."""
    most = source.algorithms[0].options.get("samples", 10_000)
    data = source.records.groupby("generation")["samples_per_removal"].mean().dropna().reset_index()
    data["percent_of_most"] = 100 * data["samples_per_removal"] / most
    figure, (panel,) = panels(1, size=(5.5, 3.2))
    panel.plot(data["generation"], data["samples_per_removal"], color=BLUE)
    panel.axhline(most, color=GREY, linestyle=":")
    panel.set_ylim(0, 1.05 * most)
    label_axes(panel, "Generation", "Samples drawn for a removal")
    add_legend(figure, [("Mean", {"color": BLUE}), ("The most allowed", {"color": GREY, "linestyle": ":"})])
    return Plot(figure, data, ["generation"], numbers=data)
