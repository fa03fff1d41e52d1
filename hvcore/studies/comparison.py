"""The usual table of optimisers: problems down, algorithms across, mean (sd) and a sign against a baseline."""

from typing import Any

import pandas as pd

from hvcore.base.options import Probability
from hvcore.report.rules import same_mean, same_sign
from hvcore.report.table import Column, Table
from hvcore.stats.rank_sum import rank_sum_sign
from hvcore.studies.source import Source

_INSTANCE = ["problem", "objectives"]


def _summary(scores: pd.Series, baseline: pd.Series | None, level: float) -> dict[str, Any]:
    row: dict[str, Any] = {"hypervolume_mean": scores.mean(), "hypervolume_std": scores.std()}
    if baseline is not None:
        sign = rank_sum_sign(scores, baseline, larger_is_better=True, level=level)
        score = {"better": 1, "similar": 0, "worse": -1}[sign.outcome]
        row |= {"versus_baseline": sign.outcome, "p_value": sign.p_value, "sign": score}
    return row | {"runs": len(scores)}


def comparison(source: Source, *, baseline: str, varying: str = "algorithm", level: Probability = 0.05) -> Table:
    """Wilcoxon rank-sum signs at `level`. `varying` is the option by which the paper names its columns."""
    rows = []
    for (problem, objectives), runs in source.records.groupby(_INSTANCE, sort=False):
        scores = {name: group["hypervolume"] for name, group in runs.groupby("algorithm")}
        for algorithm in source.algorithms:
            row = {"problem": problem, "objectives": objectives}
            row |= {varying: None if algorithm.extra else algorithm.options.get(varying), "algorithm": algorithm.name}
            rival = None if algorithm.name == baseline else scores[baseline]
            rows.append(row | _summary(scores[algorithm.name], rival, level))
    data = pd.DataFrame(rows).assign(**{varying: pd.Series([row[varying] for row in rows], dtype=object)})
    return Table(
        data,
        keys=[*_INSTANCE, varying],
        down={"problem": "Problem", "objectives": "Objectives"},
        across=["algorithm"],
        columns=[Column("hypervolume_mean", "", ".4f", spread="hypervolume_std", sign="versus_baseline")],
        rules={"hypervolume_mean": same_mean("hypervolume_std"), "versus_baseline": same_sign("p_value")},
    )
