"""What a user can say of how a front file is to be read, and what comes of it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from hvcore.base.arrays import Floats

Column = int | str


class Condition(NamedTuple):
    """What a row must have to be read, such as `stress <= 200`."""

    column: Column
    relation: str
    value: str


class Choices(NamedTuple):
    """The options of `read_fronts`."""

    columns: Sequence[Column] | None = None
    by: Sequence[Column] = ()
    header: bool | None = None
    decimal: str | None = None
    skip_incomplete: bool = False
    variable: str | None = None
    where: Sequence[Condition] = ()


class Original(NamedTuple):
    """How a text file's points stood in it."""

    header: str | None
    rows: list[list[str]]  #: for each set
    delimiter: str


class Fronts(NamedTuple):
    """A file's sets."""

    sets: list[Floats]
    is_history: bool = False  #: whether the file says that they are stages of one run
    names: list[str] | None = None  #: of the objectives
    labels: list[dict[str, str]] | None = None  #: for each set, its cells in the columns `by`
    original: Callable[[], Original] | None = None  #: a function, since few callers want it
