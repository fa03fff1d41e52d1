"""The box that a public function works in: its warnings, and its way to safe units and back."""

import inspect
import sys
import warnings
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Bools, Floats
from hvcore.base.inputs import Corner, Directions
from hvcore.base.labels import Labels, aligned
from hvcore.core.primitives.box import Boxed, as_minimised, inside_box, inside_region
from hvcore.core.primitives.scales import is_ordinary, scaled, scaling_exponents

TOO_LARGE = "the volume is too large for double precision; scale the objectives down"
_TOO_SMALL = "the volume is too small for double precision, and is rounded toward 0; scale the objectives up"


class EmptyBoxWarning(UserWarning):
    """No point strictly dominates the reference point, so every volume is 0."""


def _caller() -> tuple[str, int]:
    """The module that called the public function, and its `stacklevel` for the function that asks."""
    frame = inspect.currentframe()
    level = 0
    while frame and frame.f_globals.get("__name__", "").startswith("hvcore.api."):
        frame = frame.f_back
        level += 1
    return frame.f_globals.get("__name__", "") if frame else "", level


def objectives_at_fault(inside: Bools, names: list[str]) -> str:
    """Why no point counts. `inside` tells for each point and objective whether it is better than the reference."""
    never = ~inside.any(axis=0)
    if never.any():
        listed = ", ".join(names[k] for k in np.flatnonzero(never))
        return f"none is better than it in objective{'s' if never.sum() > 1 else ''} {listed}"
    listed = ", ".join(names[k] for k in np.flatnonzero(~inside.all(axis=0)))
    return f"each falls short of it in one of the objectives {listed}"


def warn_of_empty_box(points: ArrayLike, ref: Corner, maximise: Directions, labels: Labels | None = None) -> None:
    """Name the objectives at fault. The text has no values, so Python shows it once however often a loop repeats it."""
    module, level = _caller()
    if module.startswith("hvcore."):  # the workflow expects empty boxes, and the command has its own message
        return
    own_labels, (points, ref, maximise) = aligned(points=points, ref=ref, maximise=maximise)
    maximise = np.asarray(maximise)  # its labels have been used
    table = as_minimised(points, maximise)
    _, refs = inside_region(points, ref, maximise)
    inside = table < refs.max(axis=0)
    if inside.all(axis=1).any():  # inside the bounds of a reference set, but below none of its points
        inside = table < refs.min(axis=0)
    cause = objectives_at_fault(inside, [repr(label) for label in labels or own_labels or range(table.shape[1])])
    message = f"no point strictly dominates ref, so every volume is 0: {cause}. Check ref and maximise."
    warnings.warn(message, EmptyBoxWarning, stacklevel=level)


def checked_box(points: ArrayLike, ref: Corner, maximise: Directions) -> Boxed:
    """`inside_box`, with a warning if there are points and none is inside."""
    box = inside_box(points, ref, maximise)
    if box.given and not len(box.points):
        warn_of_empty_box(points, ref, maximise)
    return box


def checked_region(points: ArrayLike, ref: Corner, maximise: Directions) -> tuple[Boxed, Floats]:
    """`inside_region`, with the same warning."""
    box, refs = inside_region(points, ref, maximise)
    if box.given and not any((box.points < each).all(axis=1).any() for each in refs):
        warn_of_empty_box(points, ref, maximise)
    return box, refs


def checked_volume(volume: float) -> float:
    """A volume that is known to be above 0, if a double can hold it."""
    if not volume <= sys.float_info.max:
        raise OverflowError(TOO_LARGE)
    if volume < sys.float_info.min:
        warnings.warn(_TOO_SMALL, RuntimeWarning, stacklevel=_caller()[1])
    return volume


class Units(NamedTuple):
    """The kernels' volumes are 2 to this power times the caller's."""

    exponent: int = 0

    def restored(self, found: Floats) -> Floats:
        """A kernel's volumes in the caller's units."""
        if not self.exponent:
            return found
        with np.errstate(over="ignore"):
            return np.ldexp(found, -self.exponent)

    def volume(self, found: float) -> float:
        """One of them, checked."""
        if not found:
            return found
        if self.exponent:
            found = float(self.restored(np.array(found)))
        return checked_volume(found)


_SAME_UNITS = Units()


def in_safe_units(box: Boxed, *, detailed: bool) -> tuple[Boxed, Units]:
    """The box as the kernels should see it. `scaling_exponents` explains `detailed`."""
    if not len(box.points) or is_ordinary(box.points, box.ref):
        return box, _SAME_UNITS
    exponents = scaling_exponents(box.points, box.ref, detailed=detailed)
    if exponents is None:
        return box, _SAME_UNITS
    points, ref = scaled(box.points, box.ref, exponents)
    return box._replace(points=points, ref=ref), Units(int(exponents.sum()))
