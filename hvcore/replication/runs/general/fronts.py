"""The kind of experiment that measures something on fronts, at one size or up a ladder of sizes.

A ladder ends by the effort that the kernel counts and not by the clock, so the same rows are
recorded on every machine. The time limit is a backstop.
"""

import itertools
import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple, TypeAlias

import numpy as np

from hvcore.api.calculation import Measurement
from hvcore.api.subsets import Selection
from hvcore.base.arrays import Floats
from hvcore.base.options import Count, Positive, Within
from hvcore.core.runtime.meter import EFFORT_PER_SECOND
from hvcore.replication.plugins.front_files import is_file, own_fronts
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.runs.general.steps import call, declare_settings
from hvcore.replication.runs.general.supply import Need, Supply, generate, grows, keeping_the_last
from hvcore.replication.runs.general.trials import trial
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import Kind, Row, Run

#: (run, rung, *, settings), giving the rows of one size.
Measure: TypeAlias = Callable[..., Iterable[Row]]

#: The settings that a kind of one size goes without.
LADDER = ("start", "per_decade", "budget")

_OVERSHOOT = 3.0
_LEAST_STEP = 1.1


class Rung(NamedTuple):
    """One size of a ladder. A measurement takes its fronts from here, and makes none itself."""

    points: int
    need: Need  #: it may be of larger fronts, which begin with these
    supply: Supply

    @property
    def objectives(self) -> int:
        """The number of objectives of its fronts."""
        return self.need.objectives

    def fronts(self) -> Iterator[Floats]:
        """The run's independent fronts, as many as the kind's `fronts_of` says."""
        return (np.array(front[: self.points]) for front in self.supply(self.need))

    def front(self) -> Floats:
        """The run's front."""
        return next(self.fronts())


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


def _sizes(
    run: Run,
    fewest_points: int,
    sample: int | None,
    *,
    front: str,
    objectives: Annotated[int, Within(2)],
    points: Count,
    front_options: dict[str, Any] | None = None,
    sampled_as: str | None = None,
    start: Count | None = None,
    per_decade: Count = 8,
    points_share: Positive = 1.0,
    budget: Positive | None = None,
) -> dict[int, Need]:
    """Each size up to `points_share` of `points`, and its fronts. `sampled_as` is a front to use under this name."""
    largest = max(math.ceil(points * points_share), fewest_points)
    need = Need(sampled_as or front, largest, objectives, run.seed, sample)
    if is_file(front):
        largest = min(largest, *map(len, own_fronts(front, front_options)))
        need = Need(front, largest, objectives, run.seed, sample, run.number, front_options)
    sizes = _ladder(start, largest, per_decade)
    return {size: need if grows(need.shape) else need._replace(points=size) for size in sizes}


@dataclass(frozen=True, kw_only=True)
class FrontKind(Kind):
    """It tells beforehand which fronts a run may need, so that another job can write them."""

    measure: Measure
    fewest_points: int
    fronts_of: Callable[[Settings], int | None]  #: how many independent fronts a size takes, if not just the run's

    def needs(self, run: Run) -> dict[int, Need]:
        """By the size of each rung."""
        return call(_sizes, run, self.fewest_points, self.fronts_of(run.arguments))

    def climb(self, run: Run, supply: Supply) -> Iterator[Row]:
        """The rows of each size that it reaches."""
        # A plug-in counts nothing. The effort that ends its ladder follows from its seconds, and is not recorded.
        uncounted = {"work": None, "effort": None} if plugin_of(run.use) else {}
        efforts = []
        for size, need in self.needs(run).items():
            row: Row = {}
            for row in call(self.measure, run, Rung(size, need, supply)):
                yield {"points": size} | row | uncounted
            if row.get("timed_out"):
                return
            if (budget := run.arguments.get("budget")) is not None:
                efforts.append(row["effort"])
                if _is_last_rung(efforts, budget):
                    return


def on_fronts(
    measure: Measure,
    *,
    without: Collection[str] = (),
    fewest_points: int = 1,
    fronts_of: Callable[[Settings], int | None] = lambda _: None,
    timed: bool = True,
    **fields: Any,
) -> FrontKind:
    """All algorithms get the same fronts. A ladder ends at a row that has `timed_out`, or by the rows' `effort`.

    The settings are those of `_sizes` and of `measure`. The `fields` are those of `Kind`.
    """

    def perform(run: Run, **_: Any) -> Iterator[Row]:
        return kind.climb(run, keeping_the_last(generate))

    declare_settings(perform, _sizes, measure, without)
    general = trial(perform, timed=timed, seeded_by=("front", "objectives"), **fields)
    kind = FrontKind(**vars(general), measure=measure, fewest_points=fewest_points, fronts_of=fronts_of)
    return kind


def timed_row(found: Sequence[Measurement | Selection], counted: Row, times: Mapping[str, float]) -> Row:
    """The row that sums up some calls. If one timed out, nothing `counted` is known, and the `times` are bounds."""
    timed_out = any(each.timed_out for each in found)
    if timed_out:
        counted = dict.fromkeys(counted)
    return counted | {name: round(seconds, 8) for name, seconds in times.items()} | {"timed_out": timed_out}


def mean_row(found: Sequence[Measurement | Selection], values: Row, **further_times: float) -> Row:
    """The row of some values, with the calls' mean work, effort and seconds. If one timed out, only bounds are left."""
    work = sum(each.work for each in found) // len(found)
    effort = sum(each.effort for each in found) // len(found)
    seconds = sum(each.seconds for each in found) / len(found)
    return timed_row(found, values | {"work": work, "effort": effort}, {"seconds": seconds} | further_times)
