"""Box plots of optimisers' runs."""

from hvcore.base.options import Count
from hvcore.replication.report.builders.by_instance import ABSENT
from hvcore.replication.report.builders.samples import spans_decades
from hvcore.replication.report.plot import Plot, capitalised, fit_to_page, label_axes, page_panels, panels, plain
from hvcore.replication.report.source import Source

_INSTANCE = ["problem", "objectives"]


def boxes(
    source: Source, *, indicator: str = "hypervolume", name: str = "hypervolume", columns: Count = 3, fit: bool = False
) -> Plot:
    """A panel for each instance. The boxes lie flat, so that long labels can be read. They may `fit` a printed page."""
    from matplotlib.ticker import MaxNLocator

    source.require(*_INSTANCE, indicator)
    instances = source.records.groupby(_INSTANCE, sort=False)
    names = list(source.labels)
    if fit:
        figure, axes = page_panels(len(instances), columns, 0.7 + 0.17 * len(names))
    else:
        figure, axes = panels(len(instances), columns, (3.0, 0.95 + 0.3 * len(names)))
        figure.set_figwidth(figure.get_figwidth() + 0.3 + 0.075 * max(map(len, source.labels.values())))
    for panel, (instance, runs) in zip(axes, instances, strict=True):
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
        for place in (i for i, each in enumerate(names) if fit and not (runs["algorithm"] == each).any()):
            panel.text(0.5, place, ABSENT, transform=panel.get_yaxis_transform(), ha="center", va="center", fontsize=7)
        labels = [plain(label) if panel.get_subplotspec().is_first_col() else "" for label in source.labels.values()]
        panel.set_yticks(range(len(names)), labels)
        panel.set_ylim(len(names) - 0.5, -0.5)
        if not source.larger_is_better(indicator) and spans_decades(runs[indicator]):
            panel.set_xscale("log")
        else:
            panel.xaxis.set_major_locator(MaxNLocator(3 if fit else 4))
        label_axes(panel, capitalised(name), "", source.title(_INSTANCE, instance))
    if fit:
        fit_to_page(figure)
    return Plot(figure, numbers=source.records[[*_INSTANCE, "algorithm", "run", indicator]])
