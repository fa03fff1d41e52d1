"""The pathological fronts, each beside what it costs. They are shown maximised, as in the papers."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.ticker import MaxNLocator

from hvcore.api.problems import make_front
from hvcore.api.ranking import is_nondominated
from hvcore.api.volumes import measure_hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.options import Count
from hvcore.replication.report.plot import BLUE, ORANGE, Plot, label_axes, panels
from hvcore.replication.report.source import Source


def _maximised(front: str, points: int, objectives: int) -> Floats:
    return points + 1 - make_front(front, points, objectives, seed=0)


def _draw_values(panel: Any, front: Floats) -> None:
    panel.imshow(front, cmap="Blues", vmin=0, vmax=1.7 * front.max(), aspect="auto")
    for (row, column), value in np.ndenumerate(front):
        panel.text(column, row, f"{value:g}", ha="center", va="center")
    for axis, count in zip((panel.yaxis, panel.xaxis), front.shape, strict=True):
        axis.set_ticks(range(count), [str(i + 1) for i in range(count)])
    panel.grid(visible=False)
    label_axes(panel, "Objective", "Point", "The front")


def work_by_order(
    _source: Source,
    *,
    objective: Count,
    values: list[list[float]] | None = None,
    points: Count = 5,
    objectives: Count = 5,
) -> Plot:
    """HSO's work with one `objective` at each place in the order, and with each heuristic.

    The front has these `values`, or is HSO's worst case.
    """
    front = np.array(values, float) if values else _maximised("hso_worst", points, objectives)
    others = [k for k in range(front.shape[1]) if k != objective - 1]
    rows = []
    for place in range(front.shape[1]):
        order = [*others[:place], objective - 1, *others[place:]]
        work = measure_hypervolume(front, 0, maximise=True, algorithm="hso", order=order).work
        rows.append({"order": f"place_{place + 1}", "label": " ".join(str(k + 1) for k in order), "work": work})
    for name in ("mdp", "mww"):
        work = measure_hypervolume(front, 0, maximise=True, algorithm=f"hso_{name}").work
        rows.append({"order": name, "label": name.upper(), "work": work})
    data = pd.DataFrame(rows)
    figure, (left, right) = panels(2, size=(3.6, 2.6))
    _draw_values(left, front)
    right.bar_label(right.barh(data["label"], data["work"], color=[BLUE] * front.shape[1] + [ORANGE] * 2), padding=2)
    right.invert_yaxis()
    right.margins(x=0.1)
    right.xaxis.set_major_locator(MaxNLocator(integer=True))
    label_axes(right, "Points in 2-D slices", "Order of the objectives", "The work of HSO")
    return Plot(figure, data, ["order"])


def bounding_worst_case(_source: Source, *, points: Count, objectives: Count) -> Plot:
    """The later points that survive limiting by each point in turn."""
    front = _maximised("wfg_worst", points, objectives)
    rows = []
    for i in range(points - 1):
        limited = np.unique(np.minimum(front[i + 1 :], front[i]), axis=0)
        rows.append(
            {"point": i + 1, "later": points - i - 1, "kept": int(is_nondominated(limited, maximise=True).sum())}
        )
    data = pd.DataFrame(rows)
    figure, (left, right) = panels(2, size=(3.6, 2.9))
    _draw_values(left, front)
    right.bar(data["point"], data["kept"], color=BLUE, label="Not dominated")
    right.bar(data["point"], data["later"] - data["kept"], bottom=data["kept"], color=ORANGE, label="Dominated")
    right.set_xticks(data["point"])
    right.legend()
    label_axes(right, "Limiting point", "Later points", "After limiting")
    return Plot(figure, data, ["point"])
