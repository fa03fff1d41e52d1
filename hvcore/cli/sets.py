"""The sets that a command is given, and the direction and scale of their objectives."""

import sys
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

import click
import numpy as np

from hvcore.api.scaling import normalise as normalised
from hvcore.base.arrays import Bools, Floats
from hvcore.reading.choices import Choices, Original
from hvcore.reading.columns import find_column
from hvcore.reading.errors import FrontFileError
from hvcore.reading.files import read_file

STANDARD_INPUT = "<stdin>"


class PointSet(NamedTuple):
    """One set of a file."""

    file: str
    number: int
    points: Floats  #: what is calculated with, so normalised if that was asked for
    values: Floats  #: as they were read
    names: list[str] | None
    label: dict[str, str]  #: its cells in the columns of --by, or else its place
    original: Callable[[], Original]  #: of the whole file
    joined: bool  #: whether it is all the file's sets

    @property
    def place(self) -> str:
        """For messages."""
        return f"{self.file}, set {self.number}"

    def whole_rows(self) -> list[str]:
        """The text of each point's row."""
        rows = self.original().rows
        return [row for each in rows for row in each] if self.joined else rows[self.number - 1]


def read_sets(files: Sequence[str], union: bool, by: list[int | str] | None, **reading: Any) -> list[PointSet]:
    """Standard input stands for no file and for `-`. All sets have the same number of objectives."""
    if not files and sys.stdin.isatty():
        raise click.UsageError("give a FILE, or points on standard input")
    sets = []
    for file in files or ["-"]:
        found = read_file(sys.stdin.buffer if file == "-" else file, Choices(by=by or [], **reading))
        name = STANDARD_INPUT if file == "-" else click.format_filename(file)
        assert found.original is not None
        original = cache(found.original)
        for i, points in enumerate([np.vstack(found.sets)] if union else found.sets):
            label = {"file": name, "set": str(i + 1)}
            if found.labels and not union:
                label = ({"file": name} if len(files) > 1 else {}) | found.labels[i]
            sets.append(PointSet(name, i + 1, points, points, found.names, label, original, union))
        expected = sets[0].points.shape[1]
        objectives = sets[-1].points.shape[1]
        if objectives != expected:
            raise ValueError(f"{name} has {objectives} objectives, but {sets[0].file} has {expected}")
    return sets


def directions_of(sets: Sequence[PointSet], maximise: bool, maximise_only: list[int | str] | None) -> Bools:
    """For each objective, whether it is maximised."""
    first = sets[0]
    objectives = first.points.shape[1]
    if not maximise_only:
        return np.full(objectives, maximise)
    if any(isinstance(each, int) and each >= objectives for each in maximise_only):
        raise click.UsageError(f"--maximise-only takes the objectives' positions, from 1 to {objectives}, or names")
    try:
        chosen = [find_column(each, first.names, objectives) for each in maximise_only]
    except FrontFileError as error:
        raise click.UsageError(f"--maximise-only takes objectives, and among those {first.file} {error}") from None
    return np.isin(np.arange(objectives), chosen)


def check_finite(sets: Sequence[PointSet], purpose: str) -> None:
    """Raise for the first set that is not."""
    for each in sets:
        if not np.isfinite(each.points).all():
            raise ValueError(f"{each.place} has infinite values, which cannot be {purpose}")


def prepared(
    maximise: bool, maximise_only: list[int | str] | None, normalise: bool, **reading: Any
) -> tuple[list[PointSet], Bools]:
    """The sets and their directions. Once they are normalised, all objectives are minimised."""
    sets = read_sets(**reading)
    flags = directions_of(sets, maximise, maximise_only)
    if not normalise:
        return sets, flags
    check_finite(sets, "normalised")
    scaled = normalised([each.points for each in sets], maximise=flags)
    return [each._replace(points=points) for each, points in zip(sets, scaled, strict=True)], np.zeros_like(flags)
