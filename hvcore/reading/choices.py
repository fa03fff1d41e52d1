"""What a user can say of how a front file is to be read, and what comes of it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from hvcore.base.arrays import Floats, Ints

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
    is_front: bool = False  #: whether the file is meant to hold mutually non-dominated points


class Original(NamedTuple):
    """A file's header and data rows as they stood."""

    header: str | None
    rows: list[str]
    delimiter: str


class Fronts(NamedTuple):
    """A file's sets. A set is empty if it has no rows, or if all were left out."""

    file: str
    sets: list[Floats]
    rows: list[Ints]  #: for each set, its points' places among the file's data rows
    original: Callable[[], Original]  #: a function, since few callers want it
    names: list[str] | None = None  #: of the objectives
    is_headed: bool = False  #: whether the names must match those of other files, as those in a comment need not
    maximised: Sequence[bool] = ()  #: for each objective, whether the file says that larger is better
    labels: list[dict[str, str]] | None = None  #: for each set, its cells in the columns `by`
    is_history: bool = False  #: whether the file says that the sets are stages of one run
