"""Finding the variables behind a plug-in's final objectives, among the vectors that it evaluated."""

from collections import deque

import numpy as np

from hvcore.base.arrays import Floats

#: Beyond so many numbers, the earliest evaluations are forgotten.
MOST_REMEMBERED = 30_000_000


class Evaluated:
    """The latest evaluations of a run."""

    def __init__(self) -> None:
        self._calls: deque[tuple[Floats, Floats]] = deque()
        self._numbers = 0

    def add(self, x: Floats, f: Floats) -> None:
        """Remember these evaluations. The caller must not change the arrays afterwards."""
        self._calls.append((x, f))
        self._numbers += x.size + f.size
        while self._numbers > MOST_REMEMBERED and len(self._calls) > 1:
            self._numbers -= sum(each.size for each in self._calls.popleft())

    def variables_of(self, population: Floats) -> Floats | None:
        """For each point, the last vector that gave it. None if a point has none that is remembered."""
        if self._calls and not len(population):
            return self._calls[0][0][:0]
        wanted = [point.tobytes() for point in population]
        missing = set(wanted)
        found = {}
        for x, f in reversed(self._calls):
            for vector, point in zip(x, f, strict=True):
                if point.tobytes() in missing:
                    missing.remove(point.tobytes())
                    found[point.tobytes()] = vector
            if not missing:
                return np.array([found[point] for point in wanted])
        return None
