"""Choosing each front's sizes by how long the best peer takes."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from hvcore.base.arrays import Floats
from hvcore.replication.runs.run import Row
from workflow.benchmark.cells import Contest, cell_rows
from workflow.benchmark.inputs import CONVERGED, FRONTS, HARD, POPULATIONS, SHUFFLED, point_set, reference_for
from workflow.benchmark.laps import Lap, heat

_SMALL = 100  # points, or fewer if no peer would finish
_LARGE_SECONDS = 0.1  # the large size is the first that takes the best peer this long
_LIMIT = 1.0  # seconds for a peer to finish
_FIRST_SIZES = (10, 14, 20, 30, 40, 50, 70, _SMALL)

MakeContest = Callable[[Floats, Floats], Contest]


class _Rung(NamedTuple):
    """A size that has been tried."""

    points: int  # a population may have fewer than were asked for
    contest: Contest
    laps: dict[str, Lap]


def _next_size(size: int, seconds: float) -> int:
    """The next of the first sizes. After those it triples, or grows by less once the time is nearly enough."""
    if size < _SMALL:
        return min(each for each in _FIRST_SIZES if each > size)
    growth = 1.4 if seconds > _LARGE_SECONDS / 5 else 3
    return int(float(f"{size * growth:.2g}"))


class _Ladder:
    """One type of front in some number of objectives, at any size."""

    def __init__(self, make: MakeContest, front: str, objectives: int, seed: int) -> None:
        self.make = make
        self.front = front
        self.objectives = objectives
        self.seed = seed
        self.ranking: list[str] = []
        self.rungs: dict[int, _Rung] = {}

    def best_time(self, size: int) -> float:
        """The best peer's seconds, or infinity if none finishes."""
        points = point_set(self.front, size, self.objectives, self.seed)
        contest = self.make(points, reference_for(points))
        laps = heat({name: contest.peers[name] for name in self.ranking or contest.peers}, _LIMIT)
        self.ranking = list(laps)
        self.rungs[size] = _Rung(len(points), contest, laps)
        best = laps[self.ranking[0]]
        return math.inf if best.answer is None else best.seconds

    def sizes(self) -> list[int]:
        """The small size and the large, which may be the same."""
        times: dict[int, float] = {}
        size = _FIRST_SIZES[0] if self.objectives > 6 else _SMALL
        while (seconds := self.best_time(size)) <= _LIMIT:
            times[size] = seconds
            if size >= _SMALL and seconds >= _LARGE_SECONDS:
                break
            size = _next_size(size, seconds)
        if not times:
            return [self.small_size(size)]
        large = next((size for size in times if times[size] >= _LARGE_SECONDS), max(times))
        return sorted({max(size for size in times if size <= _SMALL), large})

    def small_size(self, most: int) -> int:
        """The largest of the first sizes, up to `most`, at which a peer finishes."""
        return next(size for size in reversed(_FIRST_SIZES) if size <= most and self.best_time(size) <= _LIMIT)

    def rows(self, size: int) -> Iterator[Row]:
        """The cell at a size that has been tried."""
        rung = self.rungs[size]
        return cell_rows({"front": self.front, "points": rung.points}, rung.contest, rung.laps)


def race_on_fronts(make: MakeContest, objectives: int, seed: int) -> Iterator[Row]:
    """The grid's fronts at two sizes, their shuffled twins at the smaller, and the other inputs at about that."""
    small = []
    for front, twin in zip(FRONTS, SHUFFLED, strict=True):
        ladder = _Ladder(make, front, objectives, seed)
        other = _Ladder(make, twin, objectives, seed)
        sizes = ladder.sizes()
        for size in sizes:
            yield from ladder.rows(size)
        small.append(sizes[0])
        other.ranking = ladder.ranking
        yield from other.rows(other.small_size(sizes[0]))
    for name in POPULATIONS | CONVERGED | HARD:
        ladder = _Ladder(make, name, objectives, seed)
        yield from ladder.rows(ladder.small_size(min(small)))
