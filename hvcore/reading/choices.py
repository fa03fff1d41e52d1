"""What a user can say of how a front file is to be read, and what comes of it."""

from collections.abc import Sequence
from typing import NamedTuple

from hvcore.base.arrays import Floats

Column = int | str


class Choices(NamedTuple):
    """The options of `read_fronts`."""

    columns: Sequence[Column] | None = None
    by: Sequence[Column] = ()
    header: bool | None = None
    decimal: str | None = None
    skip_incomplete: bool = False
    variable: str | None = None


class Fronts(NamedTuple):
    """A file's sets."""

    sets: list[Floats]
    is_history: bool = False  #: whether the file says that they are stages of one run
