"""What a table or a figure is made from."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import pandas as pd

from hvcore.base.names import nearest
from hvcore.core.problems.names import PROBLEMS
from hvcore.replication.report.measures import names_in
from hvcore.replication.report.plot import line_style
from hvcore.replication.report.published import PublishedRow
from hvcore.replication.report.rules import Evidence
from hvcore.replication.report.statistics import Statistics
from hvcore.replication.runs.indicators.names import INDICATORS, indicator_named
from hvcore.replication.runs.model import Algorithm, Experiment, Settings
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.titles import label_of, problem_title, problem_titles

NOT_IN_THE_PAPER = " (not in the paper)"
FRONT_TITLES = {
    "hso_worst": "HSO's worst case",
    "wfg_worst": "WFG's worst case",
    "discontinuous_pool": "discontinuous pool",
    "discontinuous_thesis": "the thesis's discontinuous",
}
SUITE_TITLES = {"dtlz_wfg": "DTLZ and WFG", "minus_dtlz_wfg": "Minus-DTLZ and Minus-WFG"}


@dataclass(frozen=True)
class Source:
    """The records that an artefact selects, and the configuration behind them."""

    records: pd.DataFrame
    experiments: list[Experiment]
    algorithms: list[Algorithm]  #: those shown, the paper's first
    evidence: dict[str, Evidence]  #: by experiment
    published: list[PublishedRow] = field(default_factory=list)
    statistics: Statistics = field(default_factory=Statistics)  #: the tests that `builders.names` lists for its builder
    points: pd.DataFrame = field(default_factory=pd.DataFrame)  #: of fronts, for the builders listed there too
    colours: dict[str, int] = field(default_factory=dict)  #: the number of each algorithm's line in its study

    def of(self, *names: str) -> pd.DataFrame:
        """The records of some of the experiments, named without their study."""
        chosen = self.records["experiment"].str.partition("/")[2].isin(names)
        return self.records[chosen].dropna(axis=1, how="all").infer_objects()

    def with_records(self, records: pd.DataFrame) -> "Source":
        """A copy of this source with other records, such as derived ones to hand to a general builder."""
        return replace(self, records=records)

    def require(self, *columns: str) -> None:
        """Raise `ValueError` unless the records have these columns."""
        for name in columns:
            if name not in self.records:
                raise ValueError(f"the records have no column {name!r}. {nearest(name, self.records)}")

    def measure(self, arithmetic: str) -> pd.Series:
        """A column of the records, or arithmetic on their columns."""
        if arithmetic in self.records:
            return self.records[arithmetic]
        self.require(*names_in(arithmetic))
        return pd.Series(self.records.eval(arithmetic), self.records.index)

    @property
    def arguments(self) -> list[Settings]:
        """Each cell of each experiment, with the settings that hold for it."""
        return [each.settings_of(cell) | cell for each in self.experiments for cell in each.cells]

    def evidence_of(self, name: str) -> Evidence:
        """How much of one experiment was run."""
        return next(each for key, each in self.evidence.items() if key.partition("/")[2] == name)

    def larger_is_better(self, column: str) -> bool:
        """A column's direction, by the table of indicators or else by what the kinds of experiment say of it."""
        if column in INDICATORS:
            return indicator_named(column).larger_is_better
        return any(
            column in kind_named(experiment.kind).rising(experiment.settings_of(cell) | cell)
            for experiment in self.experiments
            for cell in experiment.cells
        )

    @property
    def labels(self) -> dict[str, str]:
        """Each algorithm's name for readers."""
        marked = any(not each.extra for each in self.algorithms)
        labels = {}
        for each in self.algorithms:
            label = label_of(each)
            labels[each.name] = label + NOT_IN_THE_PAPER if each.extra and marked else label
        return labels

    @cached_property
    def problem_titles(self) -> dict[str, str]:
        """Each problem's name for readers."""
        return problem_titles(self.experiments)

    def words(self, key: str, value: Any) -> str:
        """A key's value for readers, such as "NSGA-II", "DTLZ2" or "5 objectives"."""
        if key == "algorithm":
            return self.labels[value]
        if key == "problem":
            return problem_title(value) if value in PROBLEMS else self.problem_titles.get(value, str(value))
        if key == "front" and value in FRONT_TITLES:
            return FRONT_TITLES[value]
        if key == "suite" and value in SUITE_TITLES:
            return SUITE_TITLES[value]
        if pd.api.types.is_bool(value):
            return key if value else f"not {key}"
        return value if isinstance(value, str) else f"{value:,.10g} {key}"

    def title(self, keys: Iterable[str], values: Iterable[Any]) -> str:
        """Several keys' values for readers, such as "DTLZ2, 5 objectives"."""
        return ", ".join(self.words(key, value) for key, value in zip(keys, values, strict=True))

    @property
    def extra(self) -> set[str]:
        """The algorithms that are not from the paper."""
        return {each.name for each in self.algorithms if each.extra}

    @property
    def styles(self) -> dict[str, dict[str, Any]]:
        """Each algorithm's line. It is the same in all figures of one study."""
        peers = {extra: [each.name for each in self.algorithms if each.extra == extra] for extra in (False, True)}
        return {
            each.name: line_style(self.colours.get(each.name, peers[each.extra].index(each.name)), extra=each.extra)
            for each in self.algorithms
        }

    def styles_of(self, key: str) -> dict[Any, dict[str, Any]]:
        """A line for each value that the records have for a key."""
        if key == "algorithm":
            return self.styles
        return {value: line_style(i) for i, value in enumerate(self.records[key].unique())}

    @property
    def legend(self) -> list[tuple[str, dict[str, Any]]]:
        """Each algorithm's label with its line."""
        return [(label, self.styles[name]) for name, label in self.labels.items()]

    def in_order(self, data: pd.DataFrame, *keys: str) -> pd.DataFrame:
        """`data` sorted by `keys`: numbers ascending, and names as the configuration lists them."""

        def position(column: pd.Series) -> pd.Series:
            if pd.api.types.is_numeric_dtype(column):
                return column
            names = list(self.labels if column.name == "algorithm" else self.records[column.name].unique())
            return column.map(names.index)

        return data.sort_values(list(keys), key=position, kind="stable", ignore_index=True)
