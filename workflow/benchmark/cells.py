"""One cell of the benchmark: the same call to hvcore and to each peer, timed in turn and checked."""

import importlib
import math
import warnings
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from hvcore.replication.runs.provenance import provenance
from hvcore.replication.runs.records import write_records
from hvcore.replication.runs.run import Row
from workflow.benchmark.laps import CUT_OFF, Lap, heat, lap
from workflow.benchmark.works import PEERS, WORKS

OURS = "hvcore"

_ROUNDS = 3
# A call this long averages over slow spells by itself, and is not repeated.
_LONG = 2.0
_PATIENCE = 600.0


class Contest(NamedTuple):
    """The calls, and the test of our answer against a peer's."""

    ours: Callable[[], Any]
    peers: Mapping[str, Callable[[], Any]]
    agree: Callable[[Any, Any], bool]


def peer(module: str) -> Any:
    """A module of another library."""
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError(f"the benchmark needs {error.name}: use `make peers`, which installs it") from None


def _check_answers(cell: Row, contest: Contest, laps: Mapping[str, Lap]) -> None:
    """Fail unless some peer agrees with us. pygmo's contributions in 3 objectives can be wrong where values tie."""
    answers = {name: each.answer for name, each in laps.items() if name != OURS and each.answer is not None}
    against = [name for name, answer in answers.items() if not contest.agree(laps[OURS].answer, answer)]
    for name in against:
        if len(against) == len(answers):
            raise ArithmeticError(f"on {cell}, {name} gave {answers[name]}, and hvcore {laps[OURS].answer}")
        warnings.warn(f"on {cell}, {name} disagrees with hvcore and with another peer", stacklevel=2)


def cell_rows(cell: Row, contest: Contest, first: Mapping[str, Lap] | None = None) -> Iterator[Row]:
    """Each library's best time over several rounds, taken in turn so that a slow spell hits all alike.

    `first` is the peers' heat, if that has been run.
    """
    calls = {**contest.peers, OURS: contest.ours}
    laps = dict(first or heat(contest.peers, _PATIENCE))
    leader = next(iter(laps.values())).seconds  # a heat has the fastest first
    close = [name for name in laps if laps[name].seconds < min(leader * CUT_OFF / 2, _LONG)]
    laps[OURS] = Lap(math.inf, contest.ours())  # here, so that the children find it compiled
    for name in [*close, OURS] * _ROUNDS:
        again = lap(calls[name], _PATIENCE if name == OURS else CUT_OFF * leader)
        if again.answer is not None and (laps[name].answer is None or again.seconds < laps[name].seconds):
            laps[name] = again
    _check_answers(cell, contest, laps)
    for name, (seconds, answer) in laps.items():
        yield cell | {"library": name, "seconds": seconds, "timed_out": answer is None}


def write_race(work: str, objectives: int, seed: int, path: Path) -> None:
    """Write the records of every cell of one work in this number of objectives."""
    rows = [{"work": work, "objectives": objectives} | row for row in WORKS[work](objectives, seed)]
    write_records(path, rows, {"seed": seed, "provenance": [provenance(*PEERS)]})
