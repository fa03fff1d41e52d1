"""The sets that a command is given, and their reference point."""

import sys
from collections.abc import Sequence
from typing import Any, NamedTuple

import click
import numpy as np

from hvcore.api.boxes import objectives_at_fault
from hvcore.api.fronts import read_fronts
from hvcore.base.arrays import Bools, Floats
from hvcore.cli.output import note, number

STANDARD_INPUT = "<stdin>"

_MARGIN = 0.1


class PointSet(NamedTuple):
    """One set of a file."""

    file: str
    number: int
    points: Floats

    @property
    def place(self) -> str:
        """For messages."""
        return f"{self.file}, set {self.number}"


class Box(NamedTuple):
    """The reference point, and for each objective whether it is maximised."""

    ref: Floats
    maximise: Bools

    def beaten_by(self, points: Floats) -> Bools:
        """For each point and objective, whether it is better than the reference point."""
        return np.where(self.maximise, points > self.ref, points < self.ref)

    def outside(self, points: Floats) -> int:
        """How many of the points add nothing, because they do not strictly dominate the reference point."""
        return int((~self.beaten_by(points).all(axis=1)).sum())


def read_sets(files: Sequence[str], union: bool, **reading: Any) -> list[PointSet]:
    """Standard input stands for no file and for `-`. All sets have the same number of objectives."""
    if not files and sys.stdin.isatty():
        raise click.UsageError("give a FILE, or points on standard input")
    sets = []
    for file in files or ["-"]:
        fronts = read_fronts(sys.stdin.buffer if file == "-" else file, **reading)
        name = STANDARD_INPUT if file == "-" else click.format_filename(file)
        if union:
            fronts = [np.vstack(fronts)]
        sets += [PointSet(name, i, points) for i, points in enumerate(fronts, 1)]
        expected = sets[0].points.shape[1]
        found = sets[-1].points.shape[1]
        if found != expected:
            raise ValueError(f"{name} has {found} objectives, but {sets[0].file} has {expected}")
    return sets


def _point(values: Floats) -> str:
    return " ".join(map(number, values))


def describe(each: PointSet, box: Box, seconds: float) -> None:
    """Tell standard error what the classic program's `-v` tells."""
    bounds = f"minimum {_point(each.points.min(axis=0))}, maximum {_point(each.points.max(axis=0))}"
    note(f"{each.place}: {len(each.points)} points, {bounds}, reference {_point(box.ref)}, {seconds:.6f} seconds")


def _default_reference(points: Floats, maximise: Bools, *, quiet: bool) -> Floats:
    if not np.isfinite(points).all():
        raise ValueError("some values are infinite, so give the reference point with -r")
    low, high = points.min(axis=0), points.max(axis=0)
    ref = np.where(maximise, low - _MARGIN * (high - low), high + _MARGIN * (high - low))
    if not quiet:
        note(f"reference point: {_point(ref)} (the worst values plus a tenth of their range; -r sets it)")
    return ref


def _warn_of_outside(each: PointSet, box: Box) -> None:
    outside = box.outside(each.points)
    if not outside:
        return
    message = f"{outside} of {len(each.points)} points do not strictly dominate the reference point, and add nothing"
    if outside == len(each.points):
        names = [str(k + 1) for k in range(len(box.ref))]
        message += f": {objectives_at_fault(box.beaten_by(each.points), names)}"
    if Box(box.ref, ~box.maximise).outside(each.points) == 0:
        message += "; try without --maximise" if box.maximise.any() else "; try with --maximise"
    note(f"warning: {each.place}: {message}")


def box_for(
    sets: Sequence[PointSet],
    reference: list[float] | None,
    maximise: bool,
    maximise_only: list[int | str] | None,
    *,
    quiet: bool = False,
) -> Box:
    """The box that all sets share. Standard error is told of the points outside it."""
    objectives = sets[0].points.shape[1]
    if any(each not in range(objectives) for each in maximise_only or ()):
        raise click.UsageError(f"--maximise-only takes the objectives' positions, from 1 to {objectives}")
    flags = np.array([k in maximise_only if maximise_only else maximise for k in range(objectives)])
    if reference is None:
        box = Box(_default_reference(np.vstack([each.points for each in sets]), flags, quiet=quiet), flags)
    elif len(reference) in (1, objectives) and np.isfinite(reference).all():
        box = Box(np.full(objectives, reference), flags)
    else:
        given = " ".join(map(number, reference))
        raise click.UsageError(
            f"{sets[0].file} has {objectives} objectives, so -r needs as many finite numbers, not {given}"
        )
    for each in sets:
        _warn_of_outside(each, box)
    return box
