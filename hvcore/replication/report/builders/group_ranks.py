"""Which algorithm to use when: the mean ranks at each number of objectives, and on each family of problems."""

from collections.abc import Iterator
from typing import NamedTuple

import pandas as pd

from hvcore.replication.report.builders.by_instance import ABSENT
from hvcore.replication.report.builders.samples import Statistic
from hvcore.replication.report.builders.significance import standings
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Grid, Table
from hvcore.replication.runs.indicators.own import title_of_column
from hvcore.replication.runs.titles import family_title, listed

_FAIRNESS = (
    f"An algorithm with {ABSENT} ran on none of a row's instances. A row counts only those on which all the others ran."
)


class _Group(NamedTuple):
    by: str
    words: str
    instances: int
    ranks: pd.Series  #: the mean of each algorithm that is ranked
    is_whole: bool  #: whether every algorithm ran on every instance

    @property
    def best(self) -> list[str]:
        """The algorithms with the least mean rank, or none where all tie."""
        return list(self.ranks.index[self.ranks == self.ranks.min()]) if self.ranks.nunique() > 1 else []


def _group(by: str, words: str, ranks: pd.DataFrame) -> _Group:
    shared = ranks.dropna(axis="columns", how="all").dropna()
    return _Group(by, words, len(shared), shared.mean().dropna(), bool(ranks.notna().all(axis=None)))


def _groups(source: Source, indicator: str, statistic: Statistic) -> Iterator[_Group]:
    places, rows = zip(*standings(source, indicator, statistic), strict=True)
    ranks = pd.DataFrame(list(rows))
    counts = pd.Series([place["objectives"] for place in places])
    families = pd.Series([family_title(place["problem"]) for place in places])
    yield _group("all", "All", ranks)
    for count, own in ranks.groupby(counts) if counts.nunique() > 1 else ():
        yield _group("objectives", f"{count} objectives", own)
    for family, own in ranks.groupby(families, sort=False) if families.nunique() > 1 else ():
        yield _group("family", str(family), own)


def _finding(source: Source, groups: list[_Group], indicator: str) -> str:
    sentences = []
    for by, place in (("objectives", "with {} objectives"), ("family", "on {}")):
        leads: dict[str, list[str]] = {}
        for group in (each for each in groups if each.by == by and each.best):
            leaders = listed([source.labels[name] for name in group.best]) + (", tied," if group.best[1:] else "")
            leads.setdefault(leaders, []).append(group.words.removesuffix(" objectives"))
        if leads:
            sentences.append("; ".join(f"{who} {place.format(listed(where))}" for who, where in leads.items()))
    if not sentences:
        return ""
    title = title_of_column(indicator, source.experiments)
    return f"The best mean rank by {title} goes to {'. By family, it goes to '.join(sentences)}."


def group_ranks(source: Source, *, indicator: str = "hypervolume", statistic: Statistic = "mean") -> Table:
    """A row of mean ranks for all instances, for each number of objectives and for each family. The best is bold."""
    groups = list(_groups(source, indicator, statistic))
    names = list(source.labels)
    rows = [
        [
            each.words,
            str(each.instances),
            *(f"{each.ranks[name]:.2f}" if name in each.ranks else ABSENT for name in names),
        ]
        for each in groups
    ]
    bold = frozenset((i, 2 + names.index(name)) for i, each in enumerate(groups) for name in each.best)
    data = [(each.by, each.words, each.instances, name, each.ranks.get(name)) for each in groups for name in names]
    return Table(
        pd.DataFrame(data, columns=["by", "group", "instances", "algorithm", "mean_rank"]),
        ["group", "algorithm"],
        {"group": "Problems"},
        [Column("mean_rank", "", ".2f")],
        across=["algorithm"],
        note="" if all(each.is_whole for each in groups) else _FAIRNESS,
        finding=_finding(source, groups, indicator),
        grid=Grid(["Problems", "Instances", *source.labels.values()], rows, 1, bold),
    )
