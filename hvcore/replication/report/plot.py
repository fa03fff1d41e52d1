"""What a study hands over for a figure, and the one style of all figures."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from hvcore.base.colours import COLOURS, colour_of, dashes_of, marker_of
from hvcore.base.colours import plain as plain
from hvcore.base.files import replacing
from hvcore.replication.report.fonts import add_missing_fonts

if TYPE_CHECKING:  # planning imports this module, and draws nothing
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis
    from matplotlib.figure import Figure

BLUE, RED, GREEN, ORANGE, PURPLE, SKY, GREY, YELLOW = COLOURS
PALE = "#EEEEEE"
_EXTRA_LINES = ("--", ":", "-.")
#: The inches that a figure may take on a page of two columns, with room for its caption.
PAGE_WIDTH, PAGE_HEIGHT = 7.0, 8.75
_LEGEND_HEIGHT = 0.35
_STAMPS = {".png": "Software", ".pdf": "CreationDate", ".svg": "Date"}

_STYLE: dict[Any, Any] = {
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.prop_cycle": f"cycler(color={list(COLOURS)})",
    "axes.spines.right": False,
    "axes.spines.top": False,
    "axes.titlesize": 10,
    "font.size": 9,
    "grid.color": "#E6E6E6",
    "legend.frameon": False,
    "lines.linewidth": 1.3,
    "lines.markersize": 3.5,
    "pdf.fonttype": 42,
    "savefig.dpi": 120,
    "svg.hashsalt": "hvcore",
    "xtick.minor.pad": 5,  # in line with the labels of the major ticks
}


@dataclass(frozen=True)
class Plot:
    """A figure, and the numbers behind it for the claims to test."""

    figure: Figure
    data: pd.DataFrame = field(default_factory=pd.DataFrame)
    keys: Sequence[str] = ()
    numbers: pd.DataFrame | None = None  #: for its CSV, which otherwise has the coordinates of all that is drawn

    def claiming(self, data: pd.DataFrame, keys: Sequence[str]) -> Plot:
        """A copy of this plot, with other data for its claims."""
        return Plot(self.figure, data, keys, self.numbers)


def style() -> AbstractContextManager[None]:
    """The settings within which figures are built and saved, whatever the user's own are."""
    import matplotlib as mpl

    defaults = {name: value for name, value in mpl.rcParamsDefault.items() if name != "backend"}
    return mpl.rc_context(defaults | _STYLE)


def capitalised(words: str) -> str:
    """The words with a capital first, and the rest as they are."""
    return words[:1].upper() + words[1:]


def line_style(index: int, *, extra: bool = False) -> dict[str, Any]:
    """The looks of a series. Those not from the paper are broken and hollow, and the first eight of them black."""
    looks = {"color": colour_of(index), "marker": marker_of(index)}
    is_early = index < len(COLOURS)
    if extra:
        hollow = looks | {"linestyle": _EXTRA_LINES[index % len(_EXTRA_LINES)], "markerfacecolor": "white"}
        return hollow | {"color": "black"} if is_early else hollow
    return looks if is_early else looks | {"linestyle": dashes_of(index)}


def panels(
    count: int, columns: int = 3, size: tuple[float, float] = (3.2, 2.9), **options: Any
) -> tuple[Figure, list[Any]]:
    """A figure with `count` panels, each of about `size` inches."""
    from matplotlib.figure import Figure

    columns = min(columns, count)
    rows = math.ceil(count / columns)
    figure = Figure(figsize=(size[0] * columns, size[1] * rows + _LEGEND_HEIGHT), layout="constrained")
    return figure, [figure.add_subplot(rows, columns, i + 1, **options) for i in range(count)]


def page_panels(count: int, columns: int, height: float, **options: Any) -> tuple[Figure, list[Any]]:
    """Panels across a page of two columns, each at most so high. A lone one takes a single column."""
    columns = 2 if count == 4 and columns == 3 else min(columns, count)
    height = min(height, (PAGE_HEIGHT - _LEGEND_HEIGHT) / math.ceil(count / columns))
    width = PAGE_WIDTH / max(columns, 2)
    return panels(count, columns, (width, height), **options)


def fit_to_page(figure: Figure) -> None:
    """Give a finished figure of `page_panels` the type sizes of print, and take back what its legend has added."""
    for panel in figure.axes:
        for text in (panel.title, panel.xaxis.label, panel.yaxis.label):
            text.set_fontsize(8)
        for axis in (panel.xaxis, panel.yaxis):
            axis.get_offset_text().set_fontsize(7)
        panel.tick_params(which="both", labelsize=7)
    figure.set_figheight(min(figure.get_figheight(), PAGE_HEIGHT))


def label_axes(axes: Axes, x: str, y: str, title: str = "") -> None:
    """Name both axes, and the panel."""
    axes.set(xlabel=plain(x), ylabel=plain(y), title=plain(title))


def _label_plainly(axis: Axis, low: float, high: float) -> None:
    labelled = ""  # the first digits of the minor ticks that get a label
    if high < 5 * low:
        labelled = "23468"
    elif high < 70 * low:
        labelled = "25"
    axis.set_major_formatter("{x:,.10g}")
    axis.set_minor_formatter(lambda value, _: f"{value:,.10g}" if f"{value:e}"[0] in labelled else "")


def log_x_axis(axes: Axes) -> None:
    """A log scale labelled in plain numbers, with enough of them however narrow its range. Call it after plotting."""
    from matplotlib.ticker import LogLocator

    axes.set_xscale("log")
    low, high = axes.get_xlim()
    if high > max(1e4 * low, 1e5):  # such long labels would touch if every decade had one
        axes.xaxis.set_major_locator(LogLocator(100))
    _label_plainly(axes.xaxis, low, high)


def log_y_axis(axes: Axes) -> None:
    """A vertical log scale labelled in plain numbers. Call it once the limits are set."""
    axes.set_yscale("log")
    _label_plainly(axes.yaxis, *axes.get_ylim())


def add_legend(figure: Figure, series: Iterable[tuple[str, dict[str, Any]]]) -> None:
    """One legend below all panels, from each series' label and line style."""
    from matplotlib.lines import Line2D

    entries = list(series)
    handles = [Line2D([], [], **looks) for _, looks in entries]
    labels = [plain(label) for label, _ in entries]
    inches = [0.62 + 0.068 * len(label) + 0.02 * sum(map(str.isupper, label)) for label in labels]
    fitting = int(figure.get_figwidth() / max(inches))
    columns = len(entries) if sum(inches) <= figure.get_figwidth() else max(fitting, 1)
    rows = math.ceil(len(entries) / columns)
    figure.set_figheight(figure.get_figheight() + 0.21 * max(rows - 3, 0))  # or it would squeeze the panels
    figure.legend(handles, labels, loc="outside lower center", ncols=math.ceil(len(entries) / rows))


def save(figure: Figure, path: Path) -> None:
    """Write a PNG, a PDF or an SVG without a date, so that the same figure is the same file."""
    bounds = None if figure.get_layout_engine() else "tight"  # or a user's figure could lose its labels
    add_missing_fonts(figure)
    with replacing(path) as draft:
        figure.savefig(draft, bbox_inches=bounds, metadata={_STAMPS[path.suffix.lower()]: None})
    figure.set_layout_engine("none")  # the next format need not work out the layout again
