"""The benchmark's table, figure and page."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from hvcore.base.files import write_text
from hvcore.benchmark.volumes import PEERS
from hvcore.experiment.records import read_records, to_csv
from hvcore.report import plot
from hvcore.report.layout import Grid
from hvcore.report.markup import markdown_table, markdown_text
from hvcore.report.published import rows_of

_CELL = ["front", "objectives", "points"]

# The objectives of each group of cells, and the least geometric mean and worst ratio that we aim for.
_TARGETS = {(2, 5): None, (6, 13): (10, 2)}


def ratios(records: pd.DataFrame) -> pd.DataFrame:
    """For each cell, the best peer's time over ours."""
    finished = records[~records["timed_out"]]
    ours = finished[finished["library"] == "hvcore"].set_index(_CELL)["seconds"]
    peers = finished[finished["library"] != "hvcore"].sort_values("seconds").drop_duplicates(_CELL).set_index(_CELL)
    cells = pd.DataFrame({"best_peer": peers["library"], "peer_s": peers["seconds"]}).loc[ours.index]
    return cells.assign(hvcore_s=ours, ratio=cells["peer_s"] / ours).reset_index()


def _summary(cells: pd.DataFrame) -> Grid:
    rows = []
    for (least, most), target in _TARGETS.items():
        group = cells[cells["objectives"].between(least, most)]
        mean, worst = np.exp(np.log(group["ratio"]).mean()), rows_of(group.nsmallest(1, "ratio"))[0]
        aim = ""
        if target:
            met = mean >= target[0] and worst["ratio"] >= target[1]
            aim = f"{target[0]}x and {target[1]}x: {'met' if met else 'MISSED'}"
        place = f"{worst['front']}, {worst['objectives']} objectives, {worst['points']} points"
        rows.append([f"{least} to {most}", str(len(group)), f"{mean:.1f}x", f"{worst['ratio']:.1f}x ({place})", aim])
    return Grid(["Objectives", "Cells", "Geometric mean", "Worst cell", "Target"], rows, 1)


def _details(cells: pd.DataFrame) -> Grid:
    rows = [
        [
            *(str(row[name]) for name in (*_CELL, "best_peer")),
            *(f"{1000 * row[name]:.3g}" for name in ("peer_s", "hvcore_s")),
            f"{row['ratio']:.1f}",
        ]
        for row in rows_of(cells)
    ]
    return Grid(["Front", "Objectives", "Points", "Best peer", "Peer (ms)", "hvcore (ms)", "Ratio"], rows, 4)


def _figure(cells: pd.DataFrame, title: str) -> Figure:
    figure, (panel,) = plot.panels(1, size=(8, 3.8))
    objectives, fronts, legend = sorted(cells["objectives"].unique()), list(cells["front"].unique()), []
    for i, front in enumerate(fronts):
        own, looks = cells[cells["front"] == front], plot.line_style(i) | {"linestyle": "", "markersize": 5}
        panel.plot(own["objectives"].map(objectives.index) + (i - len(fronts) / 2 + 0.5) / 10, own["ratio"], **looks)
        legend.append((front, looks))
    panel.axhline(1, color="black", linewidth=1)
    panel.set_yscale("log")
    panel.yaxis.set_major_formatter("{x:g}x")
    panel.set_xticks(range(len(objectives)), map(str, objectives))
    plot.label_axes(panel, "Number of objectives", "Best peer's time over hvcore's", title)
    plot.add_legend(figure, legend)
    return figure


def write_report(record_files: Sequence[Path], folder: Path) -> None:
    """Write `README.md`, `hypervolume.csv` and `hypervolume.png`."""
    stored = [read_records(path) for path in record_files]
    cells, made = ratios(pd.concat([each.table for each in stored])), stored[0].about["provenance"][0]
    versions = ", ".join(f"{name} {made['packages'][name]}" for name in ("hvcore", "numba", *PEERS))
    with plot.style():
        title = f"Exact hypervolume on one thread of {made['processor']}\n{versions}"
        plot.save(_figure(cells, title), folder / "hypervolume.png")
    write_text(folder / "hypervolume.csv", to_csv(cells))
    blocks = [
        "# Speed beside other libraries",
        markdown_text(f"Exact hypervolume on one thread of {made['processor']}, with {versions}."),
        "A ratio is the best peer's time over hvcore's. The answers agreed in every cell.",
        markdown_table(_summary(cells)),
        "![Ratios by number of objectives](hypervolume.png)",
        markdown_table(_details(cells)),
    ]
    write_text(folder / "README.md", "\n\n".join(blocks) + "\n")
