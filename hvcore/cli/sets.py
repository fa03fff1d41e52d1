"""The sets that a command is given, and the direction and scale of their objectives."""

import sys
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

import click
import numpy as np

from hvcore.api.scaling import normalise as normalised
from hvcore.base.arrays import Bools, Floats, Ints
from hvcore.cli.output import note
from hvcore.reading.choices import Choices, Fronts, Original
from hvcore.reading.columns import find_column
from hvcore.reading.errors import FrontFileError
from hvcore.reading.files import read_file
from hvcore.reading.matching import leading, order_in, reordered

STANDARD_INPUT = "<stdin>"


class PointSet(NamedTuple):
    """One set of a file."""

    file: str
    number: int
    points: Floats  #: what is calculated with, so normalised if that was asked for
    values: Floats  #: as they were read
    rows: Ints  #: each point's place among the file's data rows
    label: dict[str, str]  #: its cells in the columns of --by, or else its place
    original: Callable[[], Original]  #: of the whole file
    leader: Fronts  #: the file that gives all sets the order and the names of their objectives

    @property
    def place(self) -> str:
        """The file and the set's number, for messages."""
        return f"{self.file}, set {self.number}"

    def whole_rows(self, rows: Sequence[int]) -> list[str]:
        """The text of some of the file's data rows, which count from 1."""
        texts = self.original().rows
        return [texts[row - 1] for row in rows]


def _read_files(files: Sequence[str], choices: Choices) -> list[Fronts]:
    """Standard input stands for no file and for `-`. An empty pipe is taken for a failure, not for a set."""
    if not files and sys.stdin.isatty():
        raise click.UsageError("give a FILE, or points on standard input")
    read = []
    for file in files or ["-"]:
        found = read_file(sys.stdin.buffer if file == "-" else file, choices)
        if file == "-" and not found.sets[0].shape[1]:
            raise FrontFileError(f"{STANDARD_INPUT}: has no points")
        read.append(found._replace(file=STANDARD_INPUT if file == "-" else click.format_filename(file)))
    return read


def read_sets(
    files: Sequence[str], union: bool, by: list[int | str] | None, objectives: int = 1, **reading: Any
) -> list[PointSet]:
    """All files' sets, with their objectives in one order. `objectives` is their number if no file has a point."""
    read = _read_files(files, Choices(by=by or [], **reading))
    with_points = [found for found in read if any(map(len, found.sets))]
    leader = leading(read) or (with_points or read)[0]
    objectives = len(leader.maximised) or objectives
    for found in with_points:
        if len(found.maximised) != objectives:
            raise ValueError(f"{found.file} has {len(found.maximised)} objectives, but {leader.file} has {objectives}")
    read = [reordered(found, order_in(found, leader)) for found in read]
    declared = [[False] * objectives, *(found.maximised for found in read if found.maximised)]
    leader = leader._replace(maximised=np.any(declared, axis=0).tolist())
    sets = []
    for found in read:
        original = cache(found.original)
        if union:
            found = found._replace(sets=[np.vstack(found.sets)], rows=[np.concatenate(found.rows)], labels=None)
        for i, (points, rows) in enumerate(zip(found.sets, found.rows, strict=True)):
            label = {"file": found.file, "set": str(i + 1)}
            if found.labels:
                label = ({"file": found.file} if len(files) > 1 else {}) | found.labels[i]
            points = points.reshape(len(points), objectives)
            sets.append(PointSet(found.file, i + 1, points, points, rows, label, original, leader))
            if not len(points):
                note(f"warning: {sets[-1].place} has no points")
    return sets


def directions_of(sets: Sequence[PointSet], maximise: bool, maximise_only: list[int | str] | None) -> Bools:
    """For each objective, whether it is maximised. Without an option, that is as the files' headers declare."""
    leader = sets[0].leader
    objectives = len(leader.maximised)
    if not maximise_only:
        return np.array(leader.maximised) | maximise
    if not any(len(each.points) for each in sets):
        return np.zeros(objectives, bool)
    if any(isinstance(each, int) and each >= objectives for each in maximise_only):
        raise click.UsageError(f"--maximise-only takes the objectives' positions, from 1 to {objectives}, or names")
    try:
        chosen = [find_column(each, leader.names, objectives) for each in maximise_only]
    except FrontFileError as error:
        raise click.UsageError(f"--maximise-only takes objectives, and among those {leader.file} {error}") from None
    return np.isin(np.arange(objectives), chosen)


def check_finite(sets: Sequence[PointSet], purpose: str) -> None:
    """Refuse infinite values, and sets that all have no points."""
    if not any(len(each.points) for each in sets):
        raise ValueError(f"there are no points, so nothing can be {purpose}")
    for each in sets:
        if not np.isfinite(each.points).all():
            raise ValueError(f"{each.place} has infinite values, which cannot be {purpose}")


def directed(maximise: bool, maximise_only: list[int | str] | None, **reading: Any) -> tuple[list[PointSet], Bools]:
    """The sets, and for each objective whether it is maximised."""
    sets = read_sets(**reading)
    return sets, directions_of(sets, maximise, maximise_only)


def on_one_scale(sets: Sequence[PointSet], basis: Floats, flags: Bools) -> list[PointSet]:
    """The sets, scaled so that the best values of the `basis` are 0 and its worst 1. All are then minimised."""
    check_finite(sets, "normalised")
    low, high = basis.min(axis=0), basis.max(axis=0)
    corners = {"ideal": np.where(flags, high, low), "nadir": np.where(flags, low, high)}
    return [each._replace(points=normalised(each.points, **corners, maximise=flags)) for each in sets]
