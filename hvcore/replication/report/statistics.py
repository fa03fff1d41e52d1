"""The tests behind a table or a figure, as a file holds them and as its builder looks them up."""

import io
import itertools
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal, TypeAlias

import numpy as np
import pandas as pd

from hvcore.replication.runs.records import read_records, to_csv
from hvcore.replication.runs.run import Row
from hvcore.stats.ranks import RankTest

#: Every file has these, after the columns that say what was tested.
COLUMNS = ("test", "groups", "sizes", "statistic", "df", "sidedness", "p_value", "p_adjusted", "effect", "effect_size")

Correction: TypeAlias = Literal["none", "holm"]
#: The column of p-values that each correction for multiple tests reads.
P_COLUMNS = {"none": "p_value", "holm": "p_adjusted"}

_NUMBERS = ("statistic", "p_value", "p_adjusted", "effect_size", "sum_of_squares", "residual_squares", "total_squares")
_SEPARATOR = "; "
_NONE = ",".join(COLUMNS)


def listed(values: Iterable[object]) -> str:
    """Several names or numbers in one cell."""
    return _SEPARATOR.join(map(str, values))


def sizes_of(test: Row) -> tuple[int, ...]:
    """The number of values in each group of a test."""
    return tuple(map(int, test["sizes"].split(_SEPARATOR)))


def with_all_columns(rows: Sequence[Row]) -> list[Row]:
    """The rows with the same columns in one order, which is that of a file."""
    places = dict.fromkeys(name for row in rows for name in itertools.takewhile("test".__ne__, row))
    names = places | dict.fromkeys(COLUMNS) | dict.fromkeys(name for row in rows for name in row)
    return [names | row for row in rows]


def _place(keys: Row) -> frozenset[tuple[str, str]]:
    return frozenset((name, str(value)) for name, value in keys.items())


class Statistics:
    """Tests by their place, which is the values of the columns before `test`."""

    def __init__(self, text: str = _NONE) -> None:
        # Before 3.1 pandas changes some last digits, and from 3.1 it deprecates `float_precision`.
        exact = dict.fromkeys(_NUMBERS, lambda cell: float(cell or "nan"))
        self.table = pd.read_csv(io.StringIO(text), keep_default_na=False, na_values=[""], converters=exact)
        keys = list(itertools.takewhile("test".__ne__, self.table.columns))
        self._by_place: dict[object, list[Row]] = defaultdict(list)
        for values in self.table.itertuples(index=False):
            row = dict(zip(self.table.columns, values, strict=True))
            self._by_place[_place({name: row[name] for name in keys})].append(row)

    @classmethod
    def of(cls, rows: Sequence[Row]) -> "Statistics":
        """The statistics of these rows, as they would be read back from a file."""
        return cls(to_csv(pd.DataFrame(with_all_columns(rows), dtype=object))) if rows else cls()

    @classmethod
    def read(cls, path: Path) -> "Statistics":
        """The statistics in a file, which must be whole."""
        read_records(path)
        return cls(path.read_text(encoding="utf-8-sig"))

    def rows(self, test: str, place: Row) -> list[Row]:
        """All the rows of one test at one place."""
        return [row for row in self._by_place[_place(place)] if row["test"] == test]

    def row(self, test: str, groups: Sequence[str], place: Row, among: Sequence[str] = ()) -> Row:
        """The test of these groups. A pair's is `among` those of its overall test."""
        for row in self.rows(test, place):
            if row["groups"] == listed(groups) and (not among or row["among"] == listed(among)):
                return row
        raise ValueError(f"the statistics have no {test} test of {listed(groups)} at {place}")

    def _rank_test(
        self, overall: str, of_pair: str, groups: Sequence[str], place: Row, column: str = "p_value"
    ) -> RankTest:
        row = self.row(overall, groups, place)
        pairwise = np.ones((len(groups), len(groups)))
        for i, j in itertools.combinations(range(len(groups)), 2):
            pairwise[i, j] = pairwise[j, i] = self.row(of_pair, [groups[i], groups[j]], place, groups)[column]
        mean_ranks = np.array(row["mean_ranks"].split(_SEPARATOR), float)
        normalised_ranks = np.array(row["normalised_ranks"].split(_SEPARATOR), float)
        return RankTest(row["statistic"], row["p_value"], mean_ranks, normalised_ranks, pairwise)

    def kruskal_wallis(self, groups: Sequence[str], place: Row, correction: Correction = "none") -> RankTest:
        """The Kruskal-Wallis test of these groups, with Conover and Inman's comparisons."""
        return self._rank_test("kruskal_wallis", "conover_inman", groups, place, P_COLUMNS[correction])

    def friedman(self, groups: Sequence[str], place: Row) -> RankTest:
        """Friedman's test of these groups, with Nemenyi's comparisons."""
        return self._rank_test("friedman", "nemenyi", groups, place)

    def quade(self, groups: Sequence[str], place: Row) -> RankTest:
        """Quade's test of these groups, with his comparisons of pairs."""
        return self._rank_test("quade", "quade_pair", groups, place)
