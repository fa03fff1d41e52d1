"""Tables I to III of the HypE report, and Table II under other readings."""

import itertools

import pandas as pd

from hvcore.replication.report.rules import same_mean
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table
from hvcore.replication.studies.general.summary import means_and_spreads
from hvcore.stats.ranks import quade

_STRATEGY = {"strategy": "Strategy", "fitness": "Fitness"}
_GREEDY_COLUMNS = (
    Column("optimum_found_percent", "Optimum found, %", ".3g"),
    Column("distance", "Distance", ".2e"),
    Column("better_percent", "Better, %", ".3g"),
    Column("equal_percent", "Equal, %", ".3g"),
)


def _reading(records: pd.DataFrame) -> pd.Series:
    senses = records.get("maximise", pd.Series(False, records.index))
    return pd.Series(
        [
            f"{objectives} objectives, {'maximised from' if maximise else 'minimised to'} {reference:g}"
            for objectives, maximise, reference in zip(records["objectives"], senses, records["reference"], strict=True)
        ],
        records.index,
    )


def mating_wins(source: Source) -> Table:
    """How often one scheme's offspring have the greater hypervolume, with Quade's test on the repetitions."""
    volumes = source.records.pivot_table("hypervolume", "run", "scheme", sort=False)
    test = quade(volumes)
    rows = []
    for (i, scheme), (j, versus) in itertools.permutations(enumerate(volumes), 2):
        wins = 100.0 * (volumes[scheme] > volumes[versus])
        row = {"scheme": scheme, "versus": versus, "win_percent": wins.mean(), "win_percent_std": wins.std()}
        row |= {"rank_lead": test.mean_ranks[i] - test.mean_ranks[j], "p_value": test.pairwise[i, j]}
        rows.append(row | {"quade_statistic": test.statistic, "quade_p_value": test.p_value})
    columns = [
        Column("win_percent", "Wins, %", ".0f"),
        Column("p_value", "p of the pair", ".2g"),
        Column("quade_statistic", "Quade's T3 (p)", ".1f", spread="quade_p_value", spread_style=".2g"),
    ]
    down = {"scheme": "Scheme", "versus": "Versus"}
    return Table(pd.DataFrame(rows), list(down), down, columns, rules={"win_percent": same_mean("win_percent_std")})


def greedy_strategies(source: Source) -> Table:
    """Each strategy against the optimum, and against the same strategy with the other fitness."""
    names = [column.name for column in _GREEDY_COLUMNS]
    data = means_and_spreads(source.records, list(_STRATEGY), [*names, "relative_distance"])
    columns = [*_GREEDY_COLUMNS, Column("relative_distance", "Relative distance", ".2e")]
    return Table(data, list(_STRATEGY), _STRATEGY, columns, rules={name: same_mean(f"{name}_std") for name in names})


def greedy_readings(source: Source) -> Table:
    """`greedy_strategies` for each cell, and then as published."""
    down = {"reading": "Reading", **_STRATEGY}
    names = [column.name for column in _GREEDY_COLUMNS]
    ours = means_and_spreads(source.records.assign(reading=_reading(source.records)), list(down), names)
    published = pd.DataFrame(source.published).assign(reading="published")
    published[names] = published[names].apply(pd.to_numeric)
    return Table(pd.concat([ours, published], ignore_index=True), list(down), down, _GREEDY_COLUMNS)


def ranking_accuracy(source: Source) -> Table:
    """The share of pairs in the right order, by the number of samples, with a column for each reading."""
    data = means_and_spreads(
        source.records.assign(reading=_reading(source.records)), ["samples", "reading"], ["accuracy_percent"]
    )
    several = data["reading"].nunique() > 1
    return Table(
        data,
        ["samples"],
        {"samples": "Samples"},
        [Column("accuracy_percent", "" if several else "Accuracy, %", ".1f")],
        across=["reading"] if several else [],
        rules={"accuracy_percent": same_mean("accuracy_percent_std")},
    )
