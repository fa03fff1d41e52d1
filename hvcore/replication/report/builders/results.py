"""The tables of a paper's results section: each algorithm on each instance, and the sizes of its differences."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import pandas as pd

from hvcore.base.options import Probability
from hvcore.replication.report.builders.comparison import HEADINGS, comparison, outcome_of
from hvcore.replication.report.builders.samples import Statistic, summary_of
from hvcore.replication.report.builders.significance import instance_with_population, samples_by_place, standings
from hvcore.replication.report.digits import with_spread
from hvcore.replication.report.layout import SYMBOLS
from hvcore.replication.report.source import Source
from hvcore.replication.report.statistics import Correction
from hvcore.replication.report.table import Column, Grid, Table
from hvcore.replication.runs.run import Row

_AS_GOOD = "\N{DAGGER}"
_FEASIBILITY = (
    "Values are of the runs that end with a feasible member. If not all do, their share is in square brackets. "
    "The others rank last in the tests, and the best has the largest share."
)


def _value(values: pd.Series, statistic: Statistic) -> str:
    share = values.notna().mean()
    summary = summary_of(values, statistic)
    text = with_spread(summary.centre, summary.spread) if share else "none"
    return text if share == 1 else f"{text} [{share:.0%}]"


def _marks(tests: Sequence[Row], level: float, correction: Correction, *, larger_is_better: bool) -> dict[str, str]:
    """The outcome for the first group of each test."""
    outcomes = (outcome_of(test, level, correction, larger_is_better=larger_is_better) for test in tests)
    return {
        test["groups"].partition(";")[0]: each["versus_baseline"] for test, each in zip(tests, outcomes, strict=True)
    }


def _footers(
    names: Sequence[str], stubs: int, signs: Mapping[str, Counter[str]], bests: Counter[str]
) -> list[list[str]]:
    blank = [""] * (stubs - 1)
    tallies = ["/".join(str(signs[name][each]) for each in SYMBOLS) if signs[name] else "" for name in names]
    return [["Best", *blank, *(str(bests[name]) for name in names)], ["/".join(SYMBOLS.values()), *blank, *tallies]]


def _grid(source: Source, indicator: str, level: float, correction: Correction, statistic: Statistic) -> Grid:
    keys = instance_with_population(source)
    names = list(source.labels)
    larger_is_better = source.larger_is_better(indicator)
    signs: dict[str, Counter[str]] = {name: Counter() for name in names}
    bests: Counter[str] = Counter()
    rows: list[list[str]] = []
    bold = set()
    instances = samples_by_place(source, source.records, keys, indicator)
    for (place, samples), (_, ranks) in zip(instances, standings(source, indicator, statistic), strict=True):
        to_baseline, to_best = (
            _marks(source.statistics.rows(test, place), level, correction, larger_is_better=larger_is_better)
            for test in ("wilcoxon", "wilcoxon_best")
        )
        row = [source.words(key, place[key]) if key == "problem" else str(place[key]) for key in keys]
        is_decided = ranks.nunique() > 1  # where all have a volume of 0, say, none stands out
        for name in names:
            text = _value(samples[name], statistic) if name in samples else ""
            if is_decided and ranks.get(name) == ranks.min():
                bold.add((len(rows), len(row)))
                bests[name] += 1
            elif is_decided and to_best.get(name) in ("similar", "better"):
                text += _AS_GOOD
            if name in to_baseline:
                text += f" {SYMBOLS[to_baseline[name]]}"
                signs[name][to_baseline[name]] += 1
            row.append(text)
        rows.append(row)
    footers = _footers(names, len(keys), signs, bests)
    headings = [*(HEADINGS[key] for key in keys), *source.labels.values()]
    return Grid(headings, rows + footers, len(keys), frozenset(bold), len(footers))


def results(
    source: Source,
    *,
    baseline: str,
    indicator: str = "hypervolume",
    level: Probability = 0.05,
    correction: Correction = "none",
    statistic: Statistic = "mean",
) -> Table:
    """`comparison`, fit to print. The best is bold, and those that are not significantly worse have a dagger."""
    table = comparison(
        source, baseline=baseline, indicator=indicator, level=level, notation="scientific", correction=correction
    )
    data = table.data
    if statistic == "median":
        instances = samples_by_place(source, source.records, instance_with_population(source), indicator)
        summaries = pd.DataFrame([summary_of(each, statistic) for _, samples in instances for each in samples.values()])
        data = data.assign(**{f"{indicator}_median": summaries["centre"], f"{indicator}_iqr": summaries["spread"]})
    note = _FEASIBILITY if "feasible_share" in data else ""
    return replace(table, data=data, grid=_grid(source, indicator, level, correction, statistic), note=note)


def _effects(source: Source, baseline: str, indicator: str) -> Iterator[Row]:
    keys = instance_with_population(source)
    for place, samples in samples_by_place(source, source.records, keys, indicator):
        for name in (each for each in samples if each != baseline and baseline in samples):
            larger = source.statistics.row("wilcoxon", [name, baseline], place)["effect_size"]
            better = larger if source.larger_is_better(indicator) else 1 - larger
            yield {key: place[key] for key in keys} | {"algorithm": name, "a12": better}


def effects(source: Source, *, baseline: str, indicator: str = "hypervolume", statistic: Statistic = "mean") -> Table:
    """Vargha and Delaney's A12 against the baseline, turned so that above 0.5 is better.

    With the `statistic` of a table of `results`, it shares that one's tests.
    """
    keys = instance_with_population(source)
    data = pd.DataFrame(_effects(source, baseline, indicator))
    if data.empty:
        raise ValueError(f"no instance has both {baseline} and another algorithm")
    down = {key: HEADINGS[key] for key in keys}
    titles = {"problem": source.problem_titles}
    return Table(data, [*keys, "algorithm"], down, [Column("a12", "", ".2f")], across=["algorithm"], titles=titles)
