"""The exact hypervolume against moocore, pygmo and hvwfg, over a grid of fronts."""

import importlib
import math
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from hvcore.api.problems import make_front
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.benchmark.race import CUT_OFF, Lap, heat, lap
from hvcore.experiment.provenance import provenance
from hvcore.experiment.records import write_records
from hvcore.experiment.runs import Row, derive_seed

FRONTS = ("spherical", "linear", "discontinuous", "random", "sphere", "inverted")
OBJECTIVES = (2, 3, 4, 5, 6, 8, 10, 13)
PEERS = ("moocore", "pygmo", "hvwfg")

# The small size is 100 points, or fewer if no peer would finish. The large is the first that takes this long.
_SMALL, _LARGE_SECONDS, _LIMIT = 100, 0.1, 1.0
_FIRST_SIZES = (10, 14, 20, 25, 30, 40, 50, 60, 80, _SMALL)
_ROUNDS = 3
_AGREEMENT = 1e-9

Volume = Callable[[Floats, Floats], float]


def peer_volumes(objectives: int, only_wfg: bool = False) -> dict[str, Volume]:
    """Each peer's hypervolume function. hvwfg has other algorithms for few objectives, unless `only_wfg`."""
    try:
        moocore, pygmo, hvwfg = map(importlib.import_module, PEERS)
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError(f"the benchmark needs {error.name}: use `make peers`, which installs it") from None
    # `hv` picks hvwfg's best method, but at 5 objectives it corrupts memory. Both change their input.
    from_hvwfg = hvwfg.wfg if only_wfg or objectives == 5 else hvwfg.hv
    return {
        "moocore": lambda points, ref: moocore.hypervolume(points, ref=ref),
        "hvwfg": lambda points, ref: from_hvwfg(points.copy(), ref),
        "pygmo": lambda points, ref: pygmo.hypervolume(points).compute(ref),
    }


class _Cell:
    """One type of front in some number of objectives, at any size."""

    def __init__(self, front: str, objectives: int, seed: int) -> None:
        self.front, self.objectives, self.seed = front, objectives, derive_seed(seed, "peers", front, objectives)
        self.peers = peer_volumes(objectives)
        self.heats: dict[int, dict[str, Lap]] = {}

    def _calls(self, size: int, methods: dict[str, Volume]) -> dict[str, Callable[[], float]]:
        points = make_front(self.front, size, self.objectives, seed=self.seed)
        return {name: partial(method, points, points.max(axis=0) + 1.0) for name, method in methods.items()}

    def best_time(self, size: int) -> float:
        """The best peer's seconds, or infinity if none finishes."""
        laps = self.heats[size] = heat(self._calls(size, self.peers), _LIMIT)
        self.peers = {name: self.peers[name] for name in laps}
        best = next(iter(laps.values()))
        return math.inf if best.answer is None else best.seconds

    def sizes(self) -> list[int]:
        """The small size and the large, which may be the same."""
        times: dict[int, float] = {}
        size = 0
        while size < _SMALL or times[size] < _LARGE_SECONDS:
            growth = 1.4 if size and times[size] > _LARGE_SECONDS / 10 else 2.5
            size = next((each for each in _FIRST_SIZES if each > size), int(float(f"{size * growth:.2g}")))
            if (seconds := self.best_time(size)) > _LIMIT:
                break
            times[size] = seconds
        large = next((size for size in times if times[size] >= _LARGE_SECONDS), max(times))
        return sorted({max(size for size in times if size <= _SMALL), large})

    def rows(self, size: int) -> Iterator[Row]:
        """Each library's best time over several rounds, taken in turn so that a slow spell hits all alike."""
        calls, laps = self._calls(size, self.peers | {"hvcore": hypervolume}), self.heats[size]
        laps["hvcore"] = Lap(math.inf, calls["hvcore"]())
        leader = min(each.seconds for each in laps.values() if each.answer is not None)
        close = [name for name in laps if name == "hvcore" or laps[name].seconds < leader * CUT_OFF / 2]
        for name in close * _ROUNDS:
            again = lap(calls[name], 60 * _LIMIT if name == "hvcore" else _LIMIT)
            if again.answer is not None and (laps[name].answer is None or again.seconds < laps[name].seconds):
                laps[name] = again
        ours = laps["hvcore"].answer
        for name, (seconds, answer) in laps.items():
            cell = {"front": self.front, "objectives": self.objectives, "points": size, "library": name}
            if ours is None or (answer is not None and not math.isclose(answer, ours, rel_tol=_AGREEMENT)):
                raise ArithmeticError(f"{cell} gave {answer}, and hvcore {ours}")
            yield cell | {"hypervolume": answer, "seconds": seconds, "timed_out": answer is None}


def race_volumes(objectives: int, seed: int, path: Path) -> None:
    """Write the records of every front in this number of objectives."""
    cells = [_Cell(front, objectives, seed) for front in FRONTS]
    rows = [row for cell in cells for size in cell.sizes() for row in cell.rows(size)]
    write_records(path, rows, {"seed": seed, "provenance": [provenance(*PEERS)]})
