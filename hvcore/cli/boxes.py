"""The reference point of a command's sets."""

from typing import NamedTuple

import click
import numpy as np

from hvcore.api.boxes import objectives_at_fault
from hvcore.api.contenders import contenders
from hvcore.api.scaling import reference_point
from hvcore.base.arrays import Bools, Floats, Ints
from hvcore.cli.output import note, number
from hvcore.cli.sets import PointSet, on_one_scale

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
    low, high = each.points.min(axis=0, initial=np.inf), each.points.max(axis=0, initial=-np.inf)
    bounds = f"minimum {_point(low)}, maximum {_point(high)}"
    note(f"{each.place}: {len(each.points)} points, {bounds}, reference {_point(box.ref)}, {seconds:.6f} seconds")


def _default_reference(basis: Floats, maximise: Bools, *, of_front: bool, quiet: bool) -> Floats:
    if not len(basis):
        raise ValueError("there are no points, so give the reference point with -r")
    if not np.isfinite(basis).all():
        raise ValueError("some values are infinite, so give the reference point with -r")
    ref = reference_point(basis, maximise=maximise)
    if not quiet:
        worst = "the worst values of the front to choose from," if of_front else "the worst values"
        note(f"reference point: {_point(ref)} ({worst} plus a tenth of their range; -r sets it)")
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


def _only(each: PointSet, rows: Ints) -> PointSet:
    return each._replace(points=each.points[rows], values=each.values[rows], rows=each.rows[rows])


def boxed(
    sets: list[PointSet], flags: Bools, reference: list[float] | None, *, normalise: bool, keep: int | None, quiet: bool
) -> tuple[list[PointSet], Box]:
    """The sets as they are calculated with, and the box that they share. Standard error is told of points outside it.

    If `keep` points are to be chosen, only the front that they are chosen from decides a scale or a reference point,
    and the worse fronts are dropped.
    """
    basis = sets
    if keep is not None and (reference is None or normalise):
        split = [contenders(each.points, keep, flags) for each in sets]
        basis = [_only(each, rivals) for each, (_, rivals) in zip(sets, split, strict=True)]
        sets = [_only(each, np.union1d(*rows)) for each, rows in zip(sets, split, strict=True)]
    points = np.vstack([each.points for each in basis])
    if normalise:
        sets, flags = on_one_scale(sets, points, flags), np.zeros_like(flags)
        if reference is None and not quiet:
            note(f"reference point: {_NORMALISED} in each normalised objective (-r sets it)")
        reference = reference or [_NORMALISED]
    if reference is None:
        box = Box(_default_reference(points, flags, of_front=keep is not None, quiet=quiet), flags)
    elif len(reference) in (1, len(flags)) and np.isfinite(reference).all():
        box = Box(np.full(len(flags), reference), flags)
    else:
        given = " ".join(map(number, reference))
        raise click.UsageError(
            f"{sets[0].file} has {len(flags)} objectives, so -r needs as many finite numbers, not {given}"
        )
    for each in sets:
        _warn_of_outside(each, box)
    return sets, box
