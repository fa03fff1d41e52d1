"""Finding the columns that a user names."""

from collections.abc import Sequence
from numbers import Integral

from hvcore.base.names import nearest
from hvcore.reading.errors import FrontFileError, ordinal


def find_column(wanted: int | str, names: Sequence[str] | None, width: int) -> int:
    """The position of a column that is given by its name, or by its position from 0."""
    if isinstance(wanted, Integral) and not isinstance(wanted, bool):
        if not -width <= int(wanted) < width:
            raise FrontFileError(f"has {width} columns, so it lacks {ordinal(abs(int(wanted)))}")
        return int(wanted) % width
    if not isinstance(wanted, str):
        raise TypeError(f"a column is a name or a position, not {wanted!r}")
    if names is None:
        raise FrontFileError(f"has no header, so there is no column {wanted!r}")
    folded = [name.casefold() for name in names]
    found = [i for i, name in enumerate(names) if name == wanted]
    found = found or [i for i, name in enumerate(folded) if name == wanted.strip().casefold()]
    found = found or [i for i, name in enumerate(folded) if name.lstrip("% ") == wanted.strip().casefold()]
    if not found:
        raise FrontFileError(f"has no column named {wanted!r}. {nearest(wanted, names)}")
    if len(found) > 1:
        raise FrontFileError(f"has several columns named {wanted!r}. Give a position.")
    return found[0]


def find_columns(wanted: Sequence[int | str], names: Sequence[str] | None, width: int) -> list[int]:
    """The positions of several columns, each of which may be given only once."""
    found = [find_column(each, names, width) for each in wanted]
    if not found or len(set(found)) < len(found):
        raise FrontFileError(f"needs at least one column, and each only once, not {list(wanted)}")
    return found
