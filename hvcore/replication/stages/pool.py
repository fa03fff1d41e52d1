"""Pooling the runs of a cell whose true front is not known."""

import time
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import cast

import numpy as np

from hvcore.api.ranking import is_nondominated
from hvcore.base.arrays import Floats
from hvcore.replication.runs.formats import DamagedFileError
from hvcore.replication.runs.general.outcome import Checkpoint, Outcome
from hvcore.replication.runs.store import Entry, Result, fetch, latest, read_pack, write_pack


def pool_of(populations: Iterable[Floats]) -> Floats:
    """The distinct non-dominated points among them, sorted, so that the order of the runs does not matter."""
    points = np.unique(np.vstack(list(populations)), axis=0)
    return points[is_nondominated(points)] if len(points) else points


def _write(pool: Floats, path: Path) -> None:
    write_pack(path, [(path.stem, Result(Entry("", 0.0, time.time_ns(), [], {}, {}), Outcome([Checkpoint(0, pool)])))])


def write_pool(outcomes: Sequence[str], packs: Sequence[Path], path: Path) -> None:
    """Write the pool as a pack with one outcome, whose key is the file's name."""
    _write(pool_of(cast(Outcome, result.content).final.f for _, result in fetch(latest(packs), outcomes)), path)


def copy_pool(archived: Path, path: Path) -> None:
    """Write an archive's pooled front as a pack, so that further runs are scored as the archived ones were."""
    try:
        pool = np.loadtxt(archived, delimiter=",", skiprows=1, ndmin=2)
    except ValueError as error:
        raise DamagedFileError(f"{archived} is damaged ({error}). Delete it to have its runs made again.") from None
    _write(pool, path)


def read_pool(path: Path) -> Floats:
    """The points of a pool's file."""
    ((_, result),) = read_pack(path, [path.stem])
    return cast(Outcome, result.content).final.f
