"""Box plots of optimisers' runs."""

from hvcore.base.options import Count
from hvcore.replication.report.builders.samples import spans_decades
from hvcore.replication.report.plot import Plot, capitalised, label_axes, panels, plain
from hvcore.replication.report.source import Source

_INSTANCE = ["problem", "objectives"]


def boxes(source: Source, *, indicator: str = "hypervolume", name: str = "hypervolume", columns: Count = 3) -> Plot:
    """A panel for each instance. The boxes lie flat, so that long labels can be read."""
    from matplotlib.ticker import MaxNLocator

    source.require(*_INSTANCE, indicator)
    instances = source.records.groupby(_INSTANCE, sort=False)
    names = list(source.labels)
    figure, axes = panels(len(instances), columns, (3.0, 0.95 + 0.3 * len(names)))
    figure.set_figwidth(figure.get_figwidth() + 0.3 + 0.075 * max(map(len, source.labels.values())))
    for i, (panel, (instance, runs)) in enumerate(zip(axes, instances, strict=True)):
        for algorithm, values in runs.groupby("algorithm")[indicator]:
            colour = source.styles[str(algorithm)]["color"]
            panel.boxplot(
                values.dropna(),
                positions=[names.index(str(algorithm))],
                orientation="horizontal",
                widths=0.6,
                patch_artist=True,
                boxprops={"facecolor": (colour, 0.6)},
                medianprops={"color": "black"},
                flierprops={"markersize": 3},
            )
        labels = [plain(label) if i % columns == 0 else "" for label in source.labels.values()]
        panel.set_yticks(range(len(names)), labels)
        panel.set_ylim(len(names) - 0.5, -0.5)
        if not source.larger_is_better(indicator) and spans_decades(runs[indicator]):
            panel.set_xscale("log")
        else:
            panel.xaxis.set_major_locator(MaxNLocator(4))
        label_axes(panel, capitalised(name), "", source.title(_INSTANCE, instance))
    return Plot(figure, numbers=source.records[[*_INSTANCE, "algorithm", "run", indicator]])
