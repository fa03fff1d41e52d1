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
from hvcore.core.problems.names import FRONTS
from hvcore.replication.experiment.presets.timing import ladder
from hvcore.replication.experiment.runs import Kind, Row, Run

_SEEDED_BY = ("front", "objectives")


def domination(run: Run, *, front: str, objectives: Annotated[int, Within(3, 16)], points: Count) -> Iterator[Row]:
    """Section 3.1: the share of points dominated, over every way to remove objectives and leave two or more."""
    sample = make_front(front, points, objectives, seed=run.seed)
    for removed in range(1, objectives - 1):
        kept = itertools.combinations(range(objectives), objectives - removed)
        dominated = [points - int(is_nondominated(sample[:, columns]).sum()) for columns in kept]
        counts = {"min": min(dominated), "mean": sum(dominated) / len(dominated), "max": max(dominated)}
        shares = {f"dominated_percent_{name}": 100 * count / points for name, count in counts.items()}
        yield {"points": points, "objectives_removed": removed} | shares


def front_sample(run: Run, *, front: str, objectives: Annotated[int, Within(2)], points: Count) -> Iterator[Row]:
    """A row for each point, to the four decimals that a picture needs."""
    for point in make_front(front, points, objectives, seed=run.seed).tolist():
        yield {f"f{k}": round(value, 4) for k, value in enumerate(point, 1)}


def _percent_lost(front: Floats, limiting: int) -> float:
    limited = np.maximum(np.delete(front, limiting, axis=0), front[limiting])
    distinct = {row.tobytes() for row in limited[is_nondominated(limited)]}
    return 100 * (1 - len(distinct) / len(limited))


def limiting(
    run: Run,
    *,
    front: str,
    objectives: Annotated[int, Within(2)],
    points: Count,
    start: Annotated[int, Within(2)],
    per_decade: Count,
) -> Iterator[Row]:
    """Paper 7, Figures 4 and 6: the share of the other points that WFG drops after limiting them by one."""
    for size in ladder(start, max(points, 2), per_decade):
        sample = make_front(front, size, objectives, seed=run.seed)
        lost = [_percent_lost(sample, number) for number in range(size)]
        yield {
            "points": size,
            "by_each_percent": math.fsum(lost) / size,
            "by_worst_percent": lost[sample[:, -1].argmax()],
        }


DOMINATION = Kind(domination, lambda _: 0.05, {"points": 4}, names={"front": FRONTS}, seeded_by=_SEEDED_BY)
FRONT_SAMPLE = Kind(front_sample, lambda _: 0.01, {"points": 4}, names={"front": FRONTS}, seeded_by=_SEEDED_BY)
LIMITING = Kind(
    limiting,
    lambda run: 3e-7 * run.arguments["points"] ** 2,
    {"points": 4},
    names={"front": FRONTS},
    seeded_by=_SEEDED_BY,
)
