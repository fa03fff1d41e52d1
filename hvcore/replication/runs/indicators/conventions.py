"""What captions say of the convention by which populations are scored."""

from hvcore.replication.runs.indicators.indicator import Convention, Indicator

NAMED: dict[Convention, str] = {
    "normalised": "Scores follow the normalised convention.",
    "own_units": "Scores follow the convention of own units.",
    "platemo": "Scores follow PlatEMO's convention.",
}
_NORMALISED = "objectives run from 0 at the ideal point to 1 at the nadir."
_OWN_UNITS = "objectives are in the problem's own units"


def describe_scale(convention: Convention, name: str, indicator: Indicator, reference: float) -> str:
    """The convention's name, and what it means for one indicator."""
    is_platemo = convention == "platemo"
    if indicator.needs_front and is_platemo:
        meaning = f"{_OWN_UNITS}, and the front is a lattice wherever one is known."
        meaning += " GD is the root of the sum of squared distances, over their number." if name == "gd" else ""
    elif indicator.needs_front:
        meaning = _NORMALISED if convention == "normalised" else f"{_OWN_UNITS}."
    elif is_platemo:
        factor = f"{reference:g}" if name == "hypervolume" else "1 + 1/H"
        meaning = (
            f"the volume is a share of the box from the origin, or any lower values, to {factor} times as far as the "
            "front reaches."
        )
    else:
        meaning = _NORMALISED + (f" The reference point is {reference:g}." if name == "hypervolume" else "")
    return f"{NAMED[convention].removesuffix('.')}: {meaning}"
