"""The reference point of a command's sets."""

from collections.abc import Sequence
from typing import NamedTuple

import click
import numpy as np

from hvcore.api.boxes import objectives_at_fault
from hvcore.api.scaling import reference_point
from hvcore.base.arrays import Bools, Floats
from hvcore.cli.output import note, number
from hvcore.cli.sets import PointSet

# Also for a constant objective, which has no range to take a tenth of.
_NORMALISED = 1.1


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


def _point(values: Floats) -> str:
    return " ".join(map(number, values))


def describe(each: PointSet, box: Box, seconds: float) -> None:
    """Tell standard error what the classic program's `-v` tells."""
    bounds = f"minimum {_point(each.points.min(axis=0))}, maximum {_point(each.points.max(axis=0))}"
    note(f"{each.place}: {len(each.points)} points, {bounds}, reference {_point(box.ref)}, {seconds:.6f} seconds")


def _default_reference(points: Floats, maximise: Bools, *, quiet: bool) -> Floats:
    if not np.isfinite(points).all():
        raise ValueError("some values are infinite, so give the reference point with -r")
    ref = reference_point(points, maximise=maximise)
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
    sets: Sequence[PointSet], reference: list[float] | None, flags: Bools, *, normalised: bool, quiet: bool = False
) -> Box:
    """The box that all sets share. Standard error is told of the points outside it."""
    objectives = sets[0].points.shape[1]
    if reference is None and normalised:
        reference = [_NORMALISED]
        if not quiet:
            note(f"reference point: {_NORMALISED} in each normalised objective (-r sets it)")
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
