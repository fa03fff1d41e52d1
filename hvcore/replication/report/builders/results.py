"""The tables of a paper's results section: each algorithm on each instance, and the sizes of its differences."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import pandas as pd

from hvcore.base.options import Probability
from hvcore.replication.report.builders.by_instance import ABSENT, headings_of, stub_of
from hvcore.replication.report.builders.comparison import HEADINGS, comparison
from hvcore.replication.report.builders.deciding import UNDECIDED, outcome_of, too_few_runs
from hvcore.replication.report.builders.samples import Statistic, summary_of
from hvcore.replication.report.builders.significance import instance_with_population, samples_by_place, standings
from hvcore.replication.report.digits import with_spread
from hvcore.replication.report.layout import MARKS, SYMBOLS
from hvcore.replication.report.protocol import counted
from hvcore.replication.report.published import rows_of
from hvcore.replication.report.source import Source
from hvcore.replication.report.statistics import Correction
from hvcore.replication.report.table import Column, Grid, Table
from hvcore.replication.runs.indicators.own import title_of_column
from hvcore.replication.runs.run import Row

_AS_GOOD = "\N{DAGGER}"
_NOT_KNOWN = "(?)"
_ABSENCE = (
    f"With {ABSENT}, an algorithm did not run here. It takes no part in that row's tests, and gets no count from it."
)
_FEASIBILITY = (
    "Values are of the runs that end with a feasible member. If not all do, their share is in square brackets. "
    "The others rank last in the tests, and the best has the largest share."
)


def _value(values: pd.Series, statistic: Statistic) -> str:
    share = values.notna().mean()
    summary = summary_of(values, statistic)
    text = with_spread(summary.centre, summary.spread) if share else "none"
    return text if share == 1 else f"{text} [{share:.0%}]"


def _against_best(source: Source, place: Row, level: float, correction: Correction) -> dict[str, str]:
    """The outcome of each algorithm's test against the best on an instance."""
    tests = source.statistics.rows("wilcoxon_best", place)
    outcome = partial(outcome_of, source, level=level, correction=correction, indicator=place["measure"])
    return {test["groups"].partition(";")[0]: outcome(test, family=len(tests))["versus_baseline"] for test in tests}


def _footers(
    names: Sequence[str], stubs: int, signs: Mapping[str, Counter[str]], bests: Counter[str]
) -> list[list[str]]:
    blank = [""] * (stubs - 1)
    tallies = ["/".join(str(signs[name][each]) for each in SYMBOLS) if signs[name] else "" for name in names]
    return [["Best", *blank, *(str(bests[name]) for name in names)], ["/".join(SYMBOLS.values()), *blank, *tallies]]


def _grid(
    source: Source, data: pd.DataFrame, indicator: str, level: float, correction: Correction, statistic: Statistic
) -> Grid:
    """The cells as they are printed. `data` has the outcomes against the baseline."""
    keys = instance_with_population(source)
    names = list(source.labels)
    outcomes = {(*(row[key] for key in keys), row["algorithm"]): row.get("versus_baseline") for row in rows_of(data)}
    signs: dict[str, Counter[str]] = {name: Counter() for name in names}
    bests: Counter[str] = Counter()
    rows: list[list[str]] = []
    bold = set()
    instances = samples_by_place(source, source.records, keys, indicator)
    for (place, samples), (_, ranks) in zip(instances, standings(source, indicator, statistic), strict=True):
        to_best = _against_best(source, place, level, correction)
        row = stub_of(source, place)
        is_decided = ranks.nunique() > 1  # where all have a volume of 0, say, none stands out
        for name in names:
            text = _value(samples[name], statistic) if name in samples else ABSENT
            outcome = outcomes.get((*(place[key] for key in keys), name))
            if is_decided and ranks.get(name) == ranks.min():
                bold.add((len(rows), len(row)))
                bests[name] += 1
            elif is_decided and to_best.get(name) in ("similar", "better"):
                text += _AS_GOOD
            elif is_decided and to_best.get(name) == UNDECIDED and outcome != UNDECIDED:  # one ? is enough
                text += _NOT_KNOWN
            if outcome in MARKS:
                text += f" {MARKS[outcome]}"
            if outcome in SYMBOLS:
                signs[name][outcome] += 1
            row.append(text)
        rows.append(row)
    footers = _footers(names, len(keys), signs, bests)
    return Grid(headings_of(source), rows + footers, len(keys), frozenset(bold), len(footers))


def _finding(grid: Grid, title: str, statistic: Statistic) -> str:
    """Who is best how often, by the grid's bold cells."""
    wins = Counter(grid.headings[column] for _, column in sorted(grid.bold))
    if not wins:
        return ""
    (leader, most), *others = wins.most_common()
    instances = counted(len(grid.rows) - grid.footers, "instance")
    rest = "".join(f"; {label} on {count}" for label, count in others)
    lead = f"{leader} has the best {statistic} {title} on {most} of {instances}{rest}."
    return f"{lead} Its table says which leads are significant."


def results(
    source: Source,
    *,
    baseline: str,
    indicator: str = "hypervolume",
    level: Probability = 0.05,
    correction: Correction = "none",
    statistic: Statistic = "mean",
) -> Table:
    """Values and signs, fit to print. The best is bold, and those that are not significantly worse have a dagger."""
    table = comparison(
        source, baseline=baseline, indicator=indicator, level=level, notation="scientific", correction=correction
    )
    data = table.data
    if statistic == "median":
        instances = samples_by_place(source, source.records, instance_with_population(source), indicator)
        summaries = pd.DataFrame([summary_of(each, statistic) for _, samples in instances for each in samples.values()])
        data = data.assign(**{f"{indicator}_median": summaries["centre"], f"{indicator}_iqr": summaries["spread"]})
    grid = _grid(source, data, indicator, level, correction, statistic)
    notes = [_FEASIBILITY] if "feasible_share" in data else []
    if any("?" in cell for row in grid.rows for cell in row[grid.labels :]):
        notes.append(too_few_runs(level, correction))
    if any(ABSENT in row[grid.labels :] for row in grid.rows):
        notes.append(_ABSENCE)
    finding = _finding(grid, title_of_column(indicator, source.experiments), statistic)
    return replace(table, data=data, grid=grid, note=" ".join(notes), finding=finding)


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
