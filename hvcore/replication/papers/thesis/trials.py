"""The thesis's small experiments on its test fronts."""

import itertools
import math
from collections.abc import Iterator
from typing import Annotated

import numpy as np

from hvcore.api.problems import make_front
from hvcore.api.ranking import is_nondominated
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Within
from hvcore.replication.runs.general.fronts import LADDER, Rung, on_fronts
from hvcore.replication.runs.general.trials import trial
from hvcore.replication.runs.run import Row, Run


def domination(run: Run, rung: Rung, *, objectives: Annotated[int, Within(3, 16)]) -> Iterator[Row]:
    """Section 3.1: the share of points dominated, over every way to remove objectives and leave two or more."""
    front = rung.front()
    for removed in range(1, objectives - 1):
        kept = itertools.combinations(range(objectives), objectives - removed)
        dominated = [rung.points - int(is_nondominated(front[:, columns]).sum()) for columns in kept]
        counts = {"min": min(dominated), "mean": sum(dominated) / len(dominated), "max": max(dominated)}
        shares = {f"dominated_percent_{name}": 100 * count / rung.points for name, count in counts.items()}
        yield {"objectives_removed": removed} | shares


def front_sample(
    run: Run, *, front: str, objectives: Annotated[int, Within(2)], points: Count, sampled_as: str | None = None
) -> Iterator[Row]:
    """A row for each point, to the four decimals that a picture needs."""
    for point in make_front(sampled_as or front, points, objectives, seed=run.seed).tolist():
        yield {f"f{k}": round(value, 4) for k, value in enumerate(point, 1)}


def _percent_lost(front: Floats, limiting: int) -> float:
    limited = np.maximum(np.delete(front, limiting, axis=0), front[limiting])
    distinct = {row.tobytes() for row in limited[is_nondominated(limited)]}
    return 100 * (1 - len(distinct) / len(limited))


def limiting(run: Run, rung: Rung, *, start: Annotated[int, Within(2)], per_decade: Count) -> Iterator[Row]:
    """Paper 7, Figures 4 and 6: the share of the other points that WFG drops after limiting them by one."""
    front = rung.front()
    lost = [_percent_lost(front, number) for number in range(rung.points)]
    yield {"by_each_percent": math.fsum(lost) / rung.points, "by_worst_percent": lost[front[:, -1].argmax()]}


DOMINATION = on_fronts(domination, without=["points_share", *LADDER], cost=lambda _: 0.05, timed=False)
FRONT_SAMPLE = trial(front_sample, cost=lambda _: 0.01, seeded_by=("front", "objectives"))
LIMITING = on_fronts(
    limiting,
    without=["points_share", "budget"],
    fewest_points=2,
    cost=lambda run: 3e-7 * run.arguments["points"] ** 2,
    timed=False,
)
