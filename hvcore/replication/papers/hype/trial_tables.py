"""Tables I to III of the HypE report, and Table II under other readings."""

import itertools
from dataclasses import replace

import pandas as pd

from hvcore.replication.papers.hype.significance import MATING_PLACE, volumes_by_scheme
from hvcore.replication.report.builders.summary import Value, summary
from hvcore.replication.report.rules import same_mean
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table

_STRATEGY = ["strategy", "fitness"]
_TITLES = {"strategy": {"one_shot": "one-shot"}, "fitness": {"i_h_k": "HypE's", "i_h_1": "plain contribution"}}
_GREEDY_VALUES = [
    Value(name="optimum_found_percent", heading="Optimum found, %", style=".3g", rule="same_mean"),
    Value(name="distance", style=".2e", rule="same_mean"),
    Value(name="better_percent", heading="Better, %", style=".3g", rule="same_mean"),
    Value(name="equal_percent", heading="Equal, %", style=".3g", rule="same_mean"),
]


def _with_readings(source: Source) -> Source:
    readings = [
        f"{row['objectives']} objectives, {'maximised from' if row.get('maximise') else 'minimised to'} "
        f"{row['reference']:g}"
        for row in source.records.to_dict("records")
    ]
    return source.with_records(source.records.assign(reading=readings))


def mating_wins(source: Source) -> Table:
    """How often one scheme's offspring have the greater hypervolume, with Quade's test on the repetitions."""
    volumes = volumes_by_scheme(source)
    test = source.statistics.quade(list(volumes.columns), MATING_PLACE)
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
    relative = Value(name="relative_distance", style=".2e", spread="csv")
    return replace(summary(source, down=_STRATEGY, values=[*_GREEDY_VALUES, relative], sort=False), titles=_TITLES)


def greedy_readings(source: Source) -> Table:
    """`greedy_strategies` for each cell, and then as published."""
    ours = summary(_with_readings(source), down=["reading", *_STRATEGY], values=_GREEDY_VALUES, sort=False)
    names = [each.name for each in _GREEDY_VALUES]
    published = pd.DataFrame(source.published).assign(reading="published")
    published[names] = published[names].apply(pd.to_numeric)
    return replace(ours, data=pd.concat([ours.data, published], ignore_index=True), rules={}, titles=_TITLES)


def ranking_accuracy(source: Source) -> Table:
    """The share of pairs in the right order, by the number of samples, with a column for each reading."""
    source = _with_readings(source)
    across = ["reading"] if source.records["reading"].nunique() > 1 else []
    accuracy = Value(name="accuracy_percent", heading="" if across else "Accuracy, %", style=".1f", rule="same_mean")
    by = ["samples", "reading"]
    return summary(source, down=["samples"], across=across, values=[accuracy], by=by, keys=["samples"], sort=False)
