"""The tables of the weighted hypervolume paper."""

from collections.abc import Iterator
from typing import Any

import pandas as pd
from scipy.stats import rankdata

from hvcore.base.options import Probability
from hvcore.replication.experiment.model import matches
from hvcore.replication.report.published import rows_of
from hvcore.replication.report.rules import same_mean
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table
from hvcore.replication.studies.general.scores import span_of
from hvcore.replication.studies.whype.runs import PREFIX
from hvcore.stats.ranks import kruskal_wallis
from hvcore.stats.two_way import scheirer_ray_hare

_EFFECTS = ("weight", "algorithm", "interaction")


def _in_words(value: Any) -> str:
    if isinstance(value, dict):
        parameters = "; ".join(f"{name} {_in_words(each)}" for name, each in value.items() if name != "kind")
        return f"{value['kind']} [{parameters}]" if "kind" in value else parameters
    if isinstance(value, list):
        return f"({', '.join(map(_in_words, value))})"
    return "free" if value is None else str(value).lower()


def weight_parameters(source: Source) -> Table:
    """Each weight by which the experiments score, as the configuration gives it."""
    rows = [
        (name, given["objectives"], weight["kind"], _in_words({k: v for k, v in weight.items() if k != "kind"}))
        for given in source.arguments
        for name, weight in given["weights"].items()
    ]
    data = pd.DataFrame(sorted(rows), columns=["weight", "objectives", "kind", "parameters"])
    return Table(data, ["weight", "objectives"], {name: name.capitalize() for name in data.columns}, [])


def search_settings(source: Source) -> Table:
    """The problem's and the optimisers' settings, as the configuration gives them."""
    given = source.arguments[0]
    settings = {"variables": given["variables"]} | given.get("problem_options", {}) | given.get("shared_options", {})
    settings |= {"population": given["population"], "generations": given["evaluations"] // given["population"] - 1}
    rows = [(name.replace("_", " "), _in_words(value)) for name, value in settings.items()]
    data = pd.DataFrame(rows, columns=["setting", "value"])
    return Table(data, ["setting"], {"setting": "Setting"}, [Column("value", "Value")])


def _rows(source: Source, volumes: dict[Any, pd.Series], level: float) -> Iterator[dict[str, Any]]:
    """An added algorithm is ranked with the paper's, and changes neither their ranks nor the scale."""
    field = [name for name in source.labels if name not in source.extra] or list(source.labels)
    least, span = span_of(pd.concat([volumes[name] for name in field]))
    for name in source.labels:
        rivals = [volumes[other] for other in field if other != name]
        test = kruskal_wallis(volumes[name], *rivals)
        scaled = (volumes[name] - least) / span
        ranks = rankdata(pd.concat([volumes[name], *rivals]))[: len(scaled)]
        yield {
            "algorithm": name,
            "hypervolume_normalised": scaled.mean(),
            "hypervolume_std": scaled.std(),
            "mean_rank_normalised": test.normalised_ranks[0],
            "mean_rank_std": pd.Series(ranks).std() / sum(map(len, rivals)),
            "is_best": int(test.beats(level)[0, 1:].all()),
        }


def scores_by_weight(source: Source, *, level: Probability = 0.01) -> Table:
    """Mean between the least and greatest of any run (mean rank, from 0 for best), and who is significantly best."""
    records = source.records
    rows = []
    instance = records[["problem", "objectives"]].drop_duplicates()
    if len(instance) != 1:
        raise ValueError("this table shows one problem and number of objectives; choose them with 'where'")
    (cell,) = rows_of(instance)
    weights = next(given["weights"] for given in source.arguments if matches(given, cell))
    columns = [PREFIX + name for name in weights]
    steered_by = {each.name: each.options.get("weight") for each in source.algorithms}
    for name, weight in weights.items():
        found = list(_rows(source, dict(iter(records.groupby("algorithm")[PREFIX + name])), level))
        best = [source.labels[row["algorithm"]] for row in found if row["is_best"]]
        shared = {"weight": name, "best": ", ".join(best) or "none"}
        rows += [shared | row | {"is_own": int(steered_by[row["algorithm"]] == weight)} for row in found]
    data = instance.merge(pd.DataFrame(rows), how="cross")
    note = ""
    field = records[~records["algorithm"].isin(source.extra)].melt("algorithm", columns, "weight")
    if len(columns) > 1 and field["algorithm"].nunique() > 1:
        effects = dict(
            zip(_EFFECTS, scheirer_ray_hare(field["value"], field["weight"], field["algorithm"]), strict=True)
        )
        data["greatest_effect_p"] = float(f"{max(each.p_value for each in effects.values()):.6g}")
        words = [
            f"{name} H({each.degrees_of_freedom}) = {each.statistic:.1f}, p = {each.p_value:.2g}"
            for name, each in effects.items()
        ]
        note = f"Scheirer-Ray-Hare: {'; '.join(words)}."
    return Table(
        data,
        ["problem", "objectives", "weight", "algorithm"],
        {"weight": "Weight"},
        [Column("hypervolume_normalised", "", ".2f", spread="mean_rank_normalised", spread_style=".2f")],
        across=["algorithm"],
        rules={
            "hypervolume_normalised": same_mean("hypervolume_std"),
            "mean_rank_normalised": same_mean("mean_rank_std"),
        },
        margins=[Column("best", "Significantly best")],
        note=note,
    )
