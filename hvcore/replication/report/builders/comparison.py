"""The usual tables of optimisers: mean (sd) and a sign against a baseline on each instance, and the signs' counts."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal

import pandas as pd

from hvcore.api.problems import get_problem
from hvcore.base.options import Probability
from hvcore.core.problems.names import PROBLEMS
from hvcore.replication.report.builders.deciding import SIGNS, UNDECIDED, outcome_of, too_few_runs
from hvcore.replication.report.builders.significance import families_of, instance_with_population, samples_by_place
from hvcore.replication.report.joint_rules import same_tally
from hvcore.replication.report.rules import same_mean, same_sign
from hvcore.replication.report.source import SUITE_TITLES, Source
from hvcore.replication.report.statistics import Correction
from hvcore.replication.report.table import Column, Table
from hvcore.replication.runs.general.outcome import FEASIBLE
from hvcore.replication.runs.run import Row

HEADINGS = {"problem": "Problem", "objectives": "Objectives", "population": "Population"}


def _rows(
    source: Source, baseline: str, indicator: str, level: float, varying: str, correction: Correction = "none"
) -> Iterator[Row]:
    keys = instance_with_population(source)
    for place, scores in samples_by_place(source, source.records, keys, indicator):
        for algorithm in (each for each in source.algorithms if each.name in scores):
            own = scores[algorithm.name]
            row = {key: place[key] for key in keys}
            row |= {varying: None if algorithm.extra else algorithm.options.get(varying), "algorithm": algorithm.name}
            row |= {f"{indicator}_mean": own.mean(), f"{indicator}_std": own.std()}
            if algorithm.name != baseline and baseline in scores:
                test = source.statistics.row("wilcoxon", [algorithm.name, baseline], place)
                family = len(families_of(source, scores, baseline)[algorithm.extra])
                row |= outcome_of(source, test, level, correction, family=family, indicator=indicator)
            feasible = {"feasible_share": own.notna().mean()} if FEASIBLE in source.records else {}
            yield row | {"runs": len(own)} | feasible


def comparison(
    source: Source,
    *,
    baseline: str,
    varying: str = "algorithm",
    level: Probability = 0.05,
    indicator: str = "hypervolume",
    notation: Literal["fixed", "scientific"] = "fixed",
    correction: Correction = "none",
) -> Table:
    """Wilcoxon rank-sum signs at `level`. `varying` is the option by which the paper names its columns."""
    rows = list(_rows(source, baseline, indicator, level, varying, correction))
    mean = f"{indicator}_mean"
    spread = f"{indicator}_std"
    data = pd.DataFrame(rows).assign(**{varying: pd.Series([row[varying] for row in rows], dtype=object)})
    shares = [Column("feasible_share", "feasible", ".0%")] if "feasible_share" in data else []
    return Table(
        data,
        keys=[*instance_with_population(source), varying],
        down={name: HEADINGS[name] for name in instance_with_population(source)},
        across=["algorithm"],
        columns=[
            Column(mean, "", ".4f" if notation == "fixed" else ".4e", spread=spread, sign="versus_baseline"),
            *shares,
        ],
        rules={mean: same_mean(spread), "versus_baseline": same_sign("p_value")},
        note=too_few_runs(level, correction) if any(row.get("versus_baseline") == UNDECIDED for row in rows) else "",
        compared=[varying],
        losing=lambda row: {**row, mean: None, "versus_baseline": "worse"},
    )


_SUITES = {"suite": SUITE_TITLES}


def _suite(problem: str) -> str:
    return "minus_dtlz_wfg" if problem in PROBLEMS and get_problem(problem).negated else "dtlz_wfg"


def _all_lost(counts: Mapping[str, Any]) -> Row:
    return dict.fromkeys(SIGNS, 0) | {"worse": sum(counts[outcome] for outcome in SIGNS)}


def tallies(
    source: Source,
    *,
    baseline: str,
    by: Literal["suite", "population_size"],
    level: Probability = 0.05,
    tolerance: Probability = 0.15,
) -> Table:
    """On how many instances each algorithm is better than, worse than or similar to `baseline`.

    `greatest_lead` is its wins less its losses at the number of objectives that suits it best. To give the
    published counts, a share `tolerance` of the instances may change sides.
    """
    signs = pd.DataFrame(_rows(source, baseline, "hypervolume", level, "algorithm")).dropna(subset="versus_baseline")
    if by == "suite":
        signs[by] = signs["problem"].map(_suite)
    else:
        signs[by] = signs["population"]
    rows = [
        {by: group, "algorithm": name}
        | {outcome: int((each["versus_baseline"] == outcome).sum()) for outcome in SIGNS}
        | {"greatest_lead": int(each.groupby("objectives")["sign"].sum().max())}
        for (group, name), each in signs.groupby([by, "algorithm"], sort=False)
    ]
    down = {by: "Problems" if by == "suite" else "Population", "algorithm": "Algorithm"}
    columns = [Column(outcome, outcome.capitalize(), "d") for outcome in SIGNS]
    rules = {"/".join(SIGNS): same_tally(list(SIGNS), tolerance)}
    is_undecided = (signs["versus_baseline"] == UNDECIDED).any()
    note = too_few_runs(level, where="On the instances not counted") if is_undecided else ""
    data = pd.DataFrame(rows)
    return Table(data, list(down), down, columns, note=note, joint_rules=rules, losing=_all_lost, titles=_SUITES)
