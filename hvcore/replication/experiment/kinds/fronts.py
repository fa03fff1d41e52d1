"""The kind of experiment that measures something on fronts, at one size or up a ladder of sizes.

A ladder ends by the effort that the kernel counts and not by the clock, so the same rows are
recorded on every machine. The time limit is a backstop.
"""

import itertools
import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from typing import Annotated, Any, NamedTuple, TypeAlias

from hvcore.api.problems import make_front
from hvcore.api.subsets import Selection
from hvcore.api.volumes import Measurement
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Positive, Within
from hvcore.core.runtime.meter import EFFORT_PER_SECOND
from hvcore.replication.experiment.kinds.steps import call, declare_settings
from hvcore.replication.experiment.kinds.trials import trial
from hvcore.replication.experiment.model import Settings
from hvcore.replication.experiment.runs import Kind, Row, Run, derive_seed
from hvcore.replication.plugins.roles import plugin_of

#: (run, rung, *, settings), giving the rows of one size.
Measure: TypeAlias = Callable[..., Iterable[Row]]

#: The settings that a preset of one size goes without.
LADDER = ("start", "per_decade", "budget")

_REHEARSAL = {"points": 4, "start": None, "points_share": 1}
_OVERSHOOT = 3.0
_LEAST_STEP = 1.1


class Rung(NamedTuple):
    """One size of a ladder. A measurement takes its fronts from here, and makes none itself."""

    shape: str  #: the name of the kind of front
    points: int
    objectives: int
    seed: int

    def front(self) -> Floats:
        """The run's front. All points of a test front come through here."""
        return make_front(self.shape, self.points, self.objectives, seed=self.seed)

    def fronts(self, count: int) -> Iterator[Floats]:
        """So many independent ones."""
        return (self._replace(seed=derive_seed(self.seed, i)).front() for i in range(count))


def _ladder(start: int | None, points: int, per_decade: int) -> list[int]:
    """Sizes from `start` to `points`, evenly spaced on a log scale."""
    if start is None:
        return [points]
    sizes = (round(10 ** (step / per_decade)) for step in itertools.count())
    below = itertools.takewhile(lambda size: size * _LEAST_STEP <= points, sizes)
    return sorted({size for size in below if size >= start} | {points})


def _is_last_rung(efforts: list[float], budget: float) -> bool:
    """Whether the latest size has used up `budget` seconds' worth of effort, or the next would far exceed it."""
    allowed = budget * EFFORT_PER_SECOND
    growth = efforts[-1] / max(efforts[-2], 1) if len(efforts) > 1 else 1.0
    return efforts[-1] >= allowed or efforts[-1] * growth > _OVERSHOOT * allowed


def _climb(
    run: Run,
    measure: Measure,
    fewest_points: int,
    *,
    front: str,
    objectives: Annotated[int, Within(2)],
    points: Count,
    sampled_as: str | None = None,
    start: Count | None = None,
    per_decade: Count = 8,
    budget: Positive | None = None,
    points_share: Positive = 1.0,
) -> Iterator[Row]:
    """The rows of each size up to `points_share` of `points`. `sampled_as` is a front to use under this one's name."""
    # A plug-in counts nothing. The effort that ends its ladder is worked out from its seconds, and is not recorded.
    uncounted = {"work": None, "effort": None} if plugin_of(run.use) else {}
    largest = max(math.ceil(points * points_share), fewest_points)
    efforts = []
    for size in _ladder(start, largest, per_decade):
        rung = Rung(sampled_as or front, size, objectives, run.seed)
        row: Row = {}
        for row in call(measure, run, rung):
            yield {"points": size} | row | uncounted
        if row.get("timed_out"):
            return
        if budget is not None:
            efforts.append(row["effort"])
            if _is_last_rung(efforts, budget):
                return


def on_fronts(
    measure: Measure,
    *,
    without: Collection[str] = (),
    fewest_points: int = 1,
    rehearsal: Settings | None = None,
    timed: bool = True,
    **fields: Any,
) -> Kind:
    """All algorithms get the same fronts. A ladder ends at a row that has `timed_out`, or by the rows' `effort`.

    The settings are those of `_climb` and of `measure`. The `fields` are those of `Kind`.
    """

    def perform(run: Run, **_: Any) -> Iterator[Row]:
        return call(_climb, run, measure, fewest_points)

    declare_settings(perform, _climb, measure, without)
    brief = _REHEARSAL | (rehearsal or {})
    return trial(perform, rehearsal=brief, timed=timed, seeded_by=("front", "objectives"), **fields)


def timed_row(found: Sequence[Measurement | Selection], counted: Row, times: Mapping[str, float]) -> Row:
    """The row that sums up some calls. If one timed out, nothing `counted` is known, and the `times` are bounds."""
    timed_out = any(each.timed_out for each in found)
    if timed_out:
        counted = dict.fromkeys(counted)
    return counted | {name: round(seconds, 8) for name, seconds in times.items()} | {"timed_out": timed_out}


def mean_row(found: Sequence[Measurement | Selection], values: Row, **further_times: float) -> Row:
    """The same for some values with the calls' mean work, effort and seconds."""
    work = sum(each.work for each in found) // len(found)
    effort = sum(each.effort for each in found) // len(found)
    seconds = sum(each.seconds for each in found) / len(found)
    return timed_row(found, values | {"work": work, "effort": effort}, {"seconds": seconds} | further_times)
