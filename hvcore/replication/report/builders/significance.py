"""Which samples the general builders compare. An added algorithm changes no test among a paper's own."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

import pandas as pd

from hvcore.replication.report.builders.samples import Statistic, infeasible_last, standing
from hvcore.replication.report.source import Source
from hvcore.replication.report.statistics_rows import friedman_rows, kruskal_wallis_rows, wilcoxon_rows
from hvcore.replication.runs.run import Row

INSTANCE = ["objectives", "problem"]


def instance_with_population(source: Source) -> list[str]:
    """The keys of an instance, as far as the records have them."""
    return [name for name in ("problem", "objectives", "population") if name in source.records]


def samples_by_place(
    source: Source, records: pd.DataFrame, keys: Sequence[str], column: str, **more: str
) -> Iterator[tuple[Row, dict[str, pd.Series]]]:
    """For each instance, its place in the statistics and the values of each algorithm that has any."""
    if column not in records:
        raise ValueError(f"the records have no {column}; add it to the experiment's indicators")
    for instance, runs in records.groupby(list(keys), sort=False):
        found = dict(iter(runs.groupby("algorithm")[column]))
        place = more | dict(zip(keys, instance, strict=True)) | {"measure": column}
        yield place, {name: found[name] for name in source.labels if name in found}


def field_of(source: Source, names: Sequence[str]) -> list[str]:
    """The paper's own algorithms among these names, or all of them if it has none."""
    return [name for name in names if name not in source.extra] or list(names)


def entrants_with(name: str, field: list[str]) -> list[str]:
    """The algorithms in the test that ranks `name`: the field, which an added algorithm joins alone."""
    return field if name in field else [*field, name]


def field_rows(source: Source, samples: Mapping[str, Any], place: Row) -> Iterator[Row]:
    """The Kruskal-Wallis tests that rank every algorithm on one instance."""
    field = field_of(source, list(samples))
    for entrants in dict.fromkeys(tuple(entrants_with(name, field)) for name in [*field, *samples]):
        if len(entrants) > 1:
            yield from (place | row for row in kruskal_wallis_rows({name: samples[name] for name in entrants}))


def _ranked(source: Source, keys: Sequence[str], indicator: str) -> Iterator[tuple[Row, dict[str, pd.Series]]]:
    for place, samples in samples_by_place(source, source.records, keys, indicator):
        yield place, infeasible_last(samples, larger_is_better=source.larger_is_better(indicator))


def among_all(source: Source, *, indicator: str = "hypervolume") -> Iterator[Row]:
    """The Kruskal-Wallis tests that rank the algorithms, on each instance."""
    for place, samples in _ranked(source, INSTANCE, indicator):
        yield from field_rows(source, samples, place)


def families_of(source: Source, names: Collection[str], baseline: str) -> dict[bool, list[str]]:
    """The baseline's rivals, by whether they were added to the paper's. Each family is corrected by itself."""
    rivals = [name for name in names if name != baseline]
    return {extra: [name for name in rivals if (name in source.extra) == extra] for extra in (False, True)}


def against_baseline(source: Source, *, baseline: str, indicator: str = "hypervolume") -> Iterator[Row]:
    """Wilcoxon's test of each algorithm against the baseline, on each instance."""
    for place, samples in _ranked(source, instance_with_population(source), indicator):
        if baseline in samples:
            families = families_of(source, samples, baseline).values()
            yield from (place | row for row in wilcoxon_rows(samples, baseline, families))


def standings(source: Source, indicator: str, statistic: Statistic) -> Iterator[tuple[Row, pd.Series]]:
    """For each instance, its place and the rank of each algorithm there. The best has 1, and equals share theirs."""
    larger_is_better = source.larger_is_better(indicator)
    for place, samples in samples_by_place(source, source.records, instance_with_population(source), indicator):
        keys = {name: standing(each, statistic, larger_is_better=larger_is_better) for name, each in samples.items()}
        order = sorted(keys.values())
        yield place, pd.Series({name: order.index(key) for name, key in keys.items()}).rank()


def against_baseline_and_best(
    source: Source, *, baseline: str, indicator: str = "hypervolume", statistic: Statistic = "mean"
) -> Iterator[Row]:
    """Wilcoxon's test of each algorithm against the baseline, and as another family against the instance's best."""
    yield from against_baseline(source, baseline=baseline, indicator=indicator)
    ranked = _ranked(source, instance_with_population(source), indicator)
    for (place, samples), (_, ranks) in zip(ranked, standings(source, indicator, statistic), strict=True):
        best = str(ranks.idxmin())
        others = [name for name in samples if name != best]
        yield from (place | row for row in wilcoxon_rows(samples, best, [others], "wilcoxon_best"))


def rank_blocks(source: Source, indicator: str, statistic: Statistic) -> pd.DataFrame:
    """The algorithms' ranks, with a row for each instance on which all of them ran."""
    blocks = pd.DataFrame([ranks for _, ranks in standings(source, indicator, statistic)])
    return blocks[[name for name in source.labels if name in blocks]].dropna()


def over_instances(source: Source, *, indicator: str = "hypervolume", statistic: Statistic = "mean") -> Iterator[Row]:
    """Friedman's test of the algorithms' ranks on all instances."""
    blocks = rank_blocks(source, indicator, statistic)
    if blocks.empty:
        raise ValueError("mean ranks need an instance on which all algorithms ran")
    yield from ({"measure": indicator} | row for row in friedman_rows(blocks))
