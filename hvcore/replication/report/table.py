"""What a study hands over for a table."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pandas as pd

from hvcore.replication.report.joint_rules import JointRule
from hvcore.replication.report.rules import Rule


def heading_of(name: str) -> str:
    """A column's name as words."""
    return name.replace("_", " ").capitalize()


class Grid(NamedTuple):
    """Plain text in rows and columns."""

    headings: list[str]
    rows: list[list[str]]
    labels: int  #: how many columns name the row; the others hold numbers
    bold: frozenset[tuple[int, int]] = frozenset()  #: the row and column of each such cell
    footers: int = 0  #: how many last rows sum up the others


@dataclass(frozen=True)
class Column:
    """A value that the table shows, with the columns that qualify it."""

    name: str
    heading: str
    style: str = ".4g"  #: a format specification
    spread: str | None = None  #: a standard deviation or another second value, shown in brackets
    sign: str | None = None  #: `better`, `worse` or `similar`, shown as a symbol and tallied, or `undecided`
    bound: str | None = None  #: true where the value is only a lower bound
    spread_style: str = ".2e"
    summed: bool = False  #: whether a last row adds up its whole numbers
    missing: str = ""  #: shown in a row that has no value, and in the total that lacks it


@dataclass(frozen=True)
class Table:
    """Long data, and how to show and judge it."""

    data: pd.DataFrame  #: the CSV, which has the key and value columns of the published table
    keys: Sequence[str]  #: the columns on which the two join
    down: Mapping[str, str]  #: the columns that name the rows shown, with their headings
    columns: Sequence[Column]
    across: Sequence[str] = ()  #: the columns whose values each get a group of `columns`
    rules: Mapping[str, Rule] = field(default_factory=dict)  #: by published column
    margins: Sequence[Column] = ()  #: values of a whole row, shown once after the groups
    note: str = ""  #: what was found of the table as a whole, to follow the caption
    finding: str = ""  #: what it shows, in a sentence for the summary of its study
    timed: Sequence[str] = ()  #: the columns that follow from seconds, which no check compares
    appendix: "Table | None" = None  #: shown below it, with its `note` for a caption
    joint_rules: Mapping[str, JointRule] = field(default_factory=dict)  #: by a name for what each judges
    compared: Sequence[str] | None = None  #: the keys in which the rows that the paper compares differ
    alongside: Sequence[Sequence[str]] = ()  #: groups of columns that it compares within a row
    losing: Callable[[Mapping[str, Any]], Mapping[str, Any]] | None = None  #: a row as if it always lost, as a control
    titles: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  #: how some keys' values are printed
    grid: Grid | None = None  #: a layout of the builder's own, for when no published values stand beside ours

    @property
    def rival_keys(self) -> Sequence[str]:
        """The keys in which compared rows differ. By default that is the algorithm, or without that key all of them."""
        if self.compared is not None:
            return self.compared
        return ["algorithm"] if "algorithm" in self.keys else self.keys

    def beside(self, column: str) -> list[str]:
        """The columns that the paper compares with this one within a row."""
        group = next((each for each in self.alongside if column in each), ())
        return [name for name in group if name != column]
