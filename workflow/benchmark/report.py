"""The benchmark's tables, figures and page."""

from collections.abc import Sequence
from pathlib import Path
from statistics import geometric_mean
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from hvcore.base.files import write_text
from hvcore.replication.report import plot
from hvcore.replication.report.markup import markdown_table, markdown_text
from hvcore.replication.report.published import rows_of
from hvcore.replication.report.table import Grid
from hvcore.replication.runs.records import read_records, to_csv
from workflow.benchmark.cells import OURS
from workflow.benchmark.inputs import group_of
from workflow.benchmark.wording import verdict
from workflow.benchmark.works import GOALS, PEERS, Goal

_CELL = ["front", "objectives", "points"]
_GROUPS = {
    "grid": "The grid",
    "shuffled": "Other seeds, shuffled objectives",
    "population": "Populations of NSGA-II",
    "converged": "Converged populations",
    "shape": "Cliff and crossed staircases",
}
_TITLES = {goal.work: goal.title for goal in GOALS}


def ratios(records: pd.DataFrame) -> pd.DataFrame:
    """For each cell of one work, the best peer's time over ours. It is `at_least` that if no peer finished."""
    ours = records[records["library"] == OURS].set_index(_CELL)["seconds"]
    peers = records[records["library"] != OURS].sort_values(["timed_out", "seconds"]).drop_duplicates(_CELL)
    names = {"library": "best_peer", "seconds": "peer_s", "timed_out": "at_least"}
    cells = peers.set_index(_CELL)[list(names)].rename(columns=names).loc[ours.index]
    return cells.assign(hvcore_s=ours, ratio=cells["peer_s"] / ours).reset_index()


def _times(ratio: float, at_least: bool) -> str:
    times = f"{ratio:.1f}x" if ratio < 10 else f"{ratio:.0f}x"
    return f"over {times}" if at_least else times


def mean_and_worst(cells: pd.DataFrame) -> tuple[str, str]:
    """The geometric mean of the ratios and the least, in words."""
    worst = rows_of(cells.nsmallest(1, "ratio"))[0]
    mean = _times(geometric_mean(cells["ratio"]), bool(cells["at_least"].any()))
    return mean, _times(worst["ratio"], worst["at_least"])


def cells_of(goal: Goal, cells: pd.DataFrame, group: str) -> pd.DataFrame:
    """The cells of one goal, on one group of inputs."""
    return cells[(cells["work"] == goal.work) & cells["objectives"].isin(goal.objectives) & (cells["group"] == group)]


def _heads(goal: Goal) -> list[str]:
    return [goal.title, " to ".join(map(str, dict.fromkeys([goal.objectives[0], goal.objectives[-1]])))]


def summary(cells: pd.DataFrame) -> Grid:
    """A row for each goal, on the grid."""
    rows = []
    for goal in GOALS:
        own = cells_of(goal, cells, "grid")
        mean, worst = mean_and_worst(own)
        place = rows_of(own.nsmallest(1, "ratio"))[0]
        met = geometric_mean(own["ratio"]) >= goal.mean and place["ratio"] >= goal.worst
        worst += f" ({place['front']}, {place['objectives']} objectives, {place['points']} points)"
        target = verdict(f"{goal.mean:g}x and {goal.worst:g}x", met=met)
        rows.append([*_heads(goal), str(len(own)), mean, worst, target])
    return Grid(["Work", "Objectives", "Cells", "Geometric mean", "Worst cell", "Target"], rows, 2)


def confirmation(cells: pd.DataFrame) -> Grid:
    """A row for each goal, on the other inputs."""
    rows = []
    for goal in GOALS:
        grid, *others = (cells_of(goal, cells, group) for group in _GROUPS)
        if any(len(each) for each in others):
            small = grid.sort_values("points").drop_duplicates(["front", "objectives"])
            figures = [" / ".join(mean_and_worst(each)) if len(each) else "" for each in (small, *others)]
            rows.append([*_heads(goal), *figures])
    return Grid(["Work", "Objectives", "The grid's small cells", *list(_GROUPS.values())[1:]], rows, 2)


def details(cells: pd.DataFrame) -> Grid:
    """A row for each cell."""
    rows = []
    for row in rows_of(cells):
        labels = [str(row[name]) for name in (*_CELL, "best_peer")]
        milliseconds = [f"{1000 * row[name]:.4g}" for name in ("peer_s", "hvcore_s")]
        rows.append([*labels, *milliseconds, _times(row["ratio"], row["at_least"])])
    return Grid(["Input", "Objectives", "Points", "Best peer", "Peer (ms)", "hvcore (ms)", "Ratio"], rows, 4)


def _looks(index: int) -> dict[str, Any]:
    return plot.line_style(index) | {"linestyle": "", "markersize": 4}


def _draw(panel: Axes, cells: pd.DataFrame, series: str, names: Sequence[str], title: str) -> None:
    objectives = sorted(cells["objectives"].unique())
    for i, name in enumerate(names):
        own = cells[cells[series] == name]
        shift = 0.6 * ((i + 0.5) / len(names) - 0.5)
        panel.plot(own["objectives"].map(objectives.index) + shift, own["ratio"], **_looks(i))
    panel.axhline(1, color="black", linewidth=1)
    panel.set_yscale("log")
    panel.set_ylim(min(0.7, 0.8 * cells["ratio"].min()), max(12, 1.4 * cells["ratio"].max()))
    panel.yaxis.set_major_formatter("{x:,g}x")
    panel.yaxis.set_minor_formatter("")
    panel.set_xticks(range(len(objectives)), map(str, objectives))
    panel.set_xlim(-0.5, len(objectives) - 0.5)
    plot.label_axes(panel, "Number of objectives", "Best peer's time over hvcore's", title)


def _overview(cells: pd.DataFrame, title: str) -> Figure:
    figure, panels = plot.panels(len(_TITLES), columns=4, size=(2.9, 2.8))
    for panel, (work, name) in zip(panels, _TITLES.items(), strict=True):
        _draw(panel, cells[cells["work"] == work], "group", list(_GROUPS), name)
    figure.suptitle(plot.plain(title), fontsize=10)
    plot.add_legend(figure, [(label, _looks(i)) for i, label in enumerate(_GROUPS.values())])
    return figure


def _by_front(cells: pd.DataFrame, title: str) -> Figure:
    figure, (panel,) = plot.panels(1, size=(8, 3.8))
    fronts = list(cells["front"].unique())
    _draw(panel, cells, "front", fronts, title)
    plot.add_legend(figure, [(front, _looks(i)) for i, front in enumerate(fronts)])
    return figure


def all_cells(record_files: Sequence[Path]) -> pd.DataFrame:
    """The ratios of all races."""
    tables = [ratios(read_records(path).table).assign(work=path.stem.rpartition("_")[0]) for path in record_files]
    cells = pd.concat(tables)
    return cells.assign(group=cells["front"].map(group_of)).sort_values("objectives", kind="stable", ignore_index=True)


def circumstances(record_file: Path) -> tuple[str, str]:
    """The processor and the packages' versions, in words."""
    made = read_records(record_file).about["provenance"][0]
    return made["processor"], ", ".join(f"{name} {made['packages'][name]}" for name in (OURS, "numba", *PEERS))


def write_report(record_files: Sequence[Path], folder: Path) -> None:
    """Write `README.md`, all cells as `ratios.csv` and `.png`, and the hypervolume's grid as `hypervolume.*`."""
    cells = all_cells(record_files)
    processor, versions = circumstances(record_files[0])
    volumes = cells[(cells["work"] == "hypervolume") & (cells["group"] == "grid")]
    with plot.style():
        machine = f"one thread of {processor}\n{versions}"
        plot.save(_overview(cells, f"On {machine}"), folder / "ratios.png")
        plot.save(_by_front(volumes, f"Exact hypervolume on {machine}"), folder / "hypervolume.png")
    write_text(folder / "ratios.csv", to_csv(cells))
    write_text(folder / "hypervolume.csv", to_csv(volumes.drop(columns=["work", "group", "at_least"])))
    blocks = [
        "# Speed beside other libraries",
        markdown_text(f"On one thread of {processor}, with {versions}."),
        "A ratio is the best peer's time over hvcore's. It is *over* a figure where no peer finished.",
        markdown_table(summary(cells)),
        f"hvcore is slower in {(cells['ratio'] < 1).sum()} of all {len(cells)} cells, those below included.",
        "![Ratios by work and number of objectives](ratios.png)",
        "![The hypervolume's ratios by type of front](hypervolume.png)",
        "## Confirmation\n\nGeometric mean / worst cell, on other inputs of the small size.",
        markdown_table(confirmation(cells)),
        *(f"## {name}\n\n{markdown_table(details(cells[cells['work'] == work]))}" for work, name in _TITLES.items()),
    ]
    write_text(folder / "README.md", "\n\n".join(blocks) + "\n")
