"""Tables IV and V of the HypE report, Table V under other readings, and one algorithm against another."""

import warnings
from typing import Any

import pandas as pd
import scipy

from hvcore.api.problems import get_problem
from hvcore.base.options import Probability
from hvcore.core.problems.names import PROBLEMS
from hvcore.replication.report.builders.deciding import SIGNS, deciding_test, too_few_runs
from hvcore.replication.report.builders.scores import note_on, score_instances
from hvcore.replication.report.builders.significance import INSTANCE
from hvcore.replication.report.joint_rules import same_order
from hvcore.replication.report.rules import same_value
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table


def published_scores(source: Source) -> pd.DataFrame:
    """Table V as printed."""
    printed = pd.DataFrame(source.published, columns=[*INSTANCE, "algorithm", "performance_score"])
    return printed.astype({"objectives": int, "performance_score": int})


def rank_correlations(ours: pd.DataFrame, theirs: pd.DataFrame) -> pd.DataFrame:
    """Spearman's correlation of two sets of scores on each instance. It is empty where either finds no difference."""
    both = ours.merge(theirs, on=[*INSTANCE, "algorithm"], suffixes=("", "_theirs"))
    scores = ["performance_score", "performance_score_theirs"]
    with warnings.catch_warnings(action="ignore", category=scipy.stats.ConstantInputWarning):
        rows = [
            (*instance, round(scipy.stats.spearmanr(*group[scores].to_numpy(float).T).statistic, 9))
            for instance, group in both.groupby(INSTANCE)
        ]
    return pd.DataFrame(rows, columns=[*INSTANCE, "rank_correlation"])


def wfg_variables(source: Source) -> Table:
    """The WFG problems' variables, as the experiment's settings give them."""
    rows = {}
    for given in source.arguments:
        if given["problem"] not in PROBLEMS:
            continue
        objectives = given["objectives"]
        options = given.get("problem_options") or {}
        problem = get_problem(given["problem"], objectives, given.get("variables"), **options)
        if problem.family == "wfg":
            position = options.get("position", objectives - 1)
            rows[objectives] = (objectives, problem.variables - position, position, problem.variables)
    headings = {"distance_parameters": "Distance", "position_parameters": "Position", "decision_variables": "All"}
    data = pd.DataFrame(list(rows.values()), columns=["objectives", *headings])
    columns = [Column(name, heading, "d") for name, heading in headings.items()]
    return Table(data, ["objectives"], {"objectives": "Objectives"}, columns, rules=dict.fromkeys(headings, same_value))


def performance_scores(source: Source, *, level: Probability = 0.01) -> Table:
    """Score (normalised mean hypervolume) on each instance, the totals, and the agreement with the published scores."""
    scores = score_instances(source, source.records, level)
    correlations = rank_correlations(scores, published_scores(source)).astype({"objectives": int, "problem": str})
    return Table(
        scores.merge(correlations, how="left", on=INSTANCE),
        [*INSTANCE, "algorithm"],
        {"objectives": "Objectives", "problem": "Problem"},
        [
            Column(
                "performance_score",
                "",
                ".0f",
                spread="hypervolume_normalised",
                spread_style=".3f",
                summed=True,
                missing="?",
            )
        ],
        across=["algorithm"],
        margins=[Column("rank_correlation", "Rank correlation", ".2f")],
        # The paper gives no reference points, so an instance's values are judged by their order alone.
        joint_rules={"order": same_order("performance_score")},
        note=note_on(scores, level),
    )


def score_readings(source: Source, *, level: Probability = 0.01) -> Table:
    """Total scores by experiment and assessment, and their mean rank correlations with the first and the paper."""
    printed = published_scores(source)
    tables = {}
    for experiment in source.experiments:
        name = experiment.id.partition("/")[2]
        records = source.of(name)
        for column in records.filter(like="hypervolume").columns:
            assessment = column.partition("_")[2] or experiment.settings.get("assessment_reference", "scalar")
            tables[name, assessment] = score_instances(source, records, level, column, experiment=name)
    first = next(iter(tables.values()))
    tables["published", "unknown"] = first[[*INSTANCE, "algorithm"]].merge(printed)
    rows = []
    for (name, assessment), scores in tables.items():
        agreement = {
            key: rank_correlations(scores, other)["rank_correlation"].astype(float).mean()
            for key, other in (("with_first", first), ("with_published", printed))
        }
        for algorithm, own in scores.groupby("algorithm", sort=False)["performance_score"]:
            total = own.sum(skipna=False)
            rows.append({"search": name, "assessment": assessment, "algorithm": algorithm, "total": total} | agreement)
    down = {"search": "Search", "assessment": "Assessment"}
    margins = [
        Column("with_first", "Correlation, first row", ".2f"),
        Column("with_published", "Correlation, paper", ".2f"),
    ]
    columns = [Column("total", "", ".0f", missing="?")]
    note = note_on(pd.concat(tables.values()), level)
    return Table(pd.DataFrame(rows), [*down, "algorithm"], down, columns, ["algorithm"], margins=margins, note=note)


def _duel(source: Source, ours: pd.DataFrame, theirs: pd.DataFrame, level: float) -> dict[str, Any]:
    place = {key: ours[key].iloc[0] for key in INSTANCE} | {"measure": "hypervolume"}
    pair = [runs["algorithm"].iloc[0] for runs in (ours, theirs)]
    test = deciding_test(source, pair, place, level)
    outcomes = dict.fromkeys(SIGNS, 0)
    if test:
        beats = test.beats(level)
        outcomes = {"better": int(beats[0, 1]), "worse": int(beats[1, 0]), "similar": int(not beats.any())}
    return outcomes | {
        "change_percent": 100 * (ours["hypervolume"].mean() / theirs["hypervolume"].mean() - 1),
        "seconds": ours["seconds"].sum(),
        "seconds_baseline": theirs["seconds"].sum(),
    }


def duels(source: Source, *, baseline: str, level: Probability = 0.01) -> Table:
    """On how many instances each algorithm is significantly better or worse than `baseline`, and at what cost."""
    groups = dict(iter(source.records.groupby(["algorithm", *INSTANCE], sort=False)))
    instances = pd.DataFrame(
        {"algorithm": name, "objectives": objectives}
        | _duel(source, runs, groups[baseline, objectives, problem], level)
        for (name, objectives, problem), runs in groups.items()
        if name != baseline and (baseline, objectives, problem) in groups
    )
    counts = list(SIGNS)
    by_size = instances.groupby(["algorithm", "objectives"])
    data = by_size[counts].sum().assign(change_percent=by_size["change_percent"].median())
    data["time_ratio"] = by_size["seconds"].sum() / by_size["seconds_baseline"].sum()
    columns = [Column(name, name.capitalize(), "d", summed=True) for name in counts]
    columns += [Column("change_percent", "Median change, %", "+.3f"), Column("time_ratio", "Time ratio", ".2f")]
    keys = ["algorithm", "objectives"]
    down = {"objectives": "Objectives"}
    across = ["algorithm"] if instances["algorithm"].nunique() > 1 else []
    note = "" if instances[counts].any(axis=1).all() else too_few_runs(level, where="On the instances not counted")
    data = source.in_order(data.reset_index(), *keys)
    return Table(data, keys, down, columns, across, note=note, timed=["time_ratio"])
