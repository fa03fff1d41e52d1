"""The thesis's small experiments on its test fronts."""

import itertools
from collections.abc import Iterator
from typing import Annotated

from hvcore.api.problems import make_front
from hvcore.api.ranking import is_nondominated
from hvcore.base.options import Count, Within
from hvcore.experiment.runs import Kind, Row, Run
from hvcore.problems.names import FRONTS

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


DOMINATION = Kind(domination, lambda _: 0.05, {"points": 4}, names={"front": FRONTS}, seeded_by=_SEEDED_BY)
FRONT_SAMPLE = Kind(front_sample, lambda _: 0.01, {"points": 4}, names={"front": FRONTS}, seeded_by=_SEEDED_BY)
