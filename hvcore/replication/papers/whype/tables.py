"""The tables of the weighted hypervolume paper."""

from collections.abc import Iterator
from typing import Any

import pandas as pd
import scipy

from hvcore.base.options import Probability
from hvcore.replication.papers.whype.runs import PREFIX
from hvcore.replication.papers.whype.significance import ALL_WEIGHTS, weights_of
from hvcore.replication.report.builders.deciding import deciding_test
from hvcore.replication.report.builders.scores import span_of
from hvcore.replication.report.builders.significance import INSTANCE, entrants_with, field_of, samples_by_place
from hvcore.replication.report.published import rows_of
from hvcore.replication.report.rules import same_mean
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table
from hvcore.replication.runs.run import Row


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


def _rows(source: Source, place: Row, volumes: dict[str, pd.Series], level: float) -> Iterator[Row]:
    """Each algorithm's scaled volume and rank. An added one changes neither the paper's ranks nor the scale."""
    field = field_of(source, list(volumes))
    least, span = span_of(pd.concat([volumes[name] for name in field]))
    steered = {each.name for each in source.algorithms if each.options.get("weight")}
    for name in volumes:
        entrants = entrants_with(name, field)
        if len(entrants) < 2:
            raise ValueError("this table needs at least 2 algorithms")
        test = source.statistics.kruskal_wallis(entrants, place)
        can_decide = deciding_test(source, entrants, place, level) is not None
        own = entrants.index(name)
        rivals = [volumes[other] for other in field if other != name]
        others = [i for i, other in enumerate(entrants) if other in steered and other != name]
        scaled = (volumes[name] - least) / span
        ranks = scipy.stats.rankdata(pd.concat([volumes[name], *rivals]))[: len(scaled)]
        yield {
            "algorithm": name,
            "hypervolume_normalised": scaled.mean(),
            "hypervolume_std": scaled.std(),
            "mean_rank_normalised": test.normalised_ranks[own],
            "mean_rank_std": pd.Series(ranks).std() / sum(map(len, rivals)),
            "is_best": int(test.beats(level)[own].sum() == len(rivals)) if can_decide else None,
            "beats_other_weights": int(test.beats(level)[own][others].all()) if can_decide else None,
            "has_highest_mean": int(all(volumes[name].mean() > each.mean() for each in rivals)),
        }


def _two_way_table(effects: list[Row]) -> Table:
    rows = [each | {"factor": each["factor"].capitalize()} for each in effects]
    rest = effects[0]
    total_df = sum(each["df"] for each in effects) + rest["residual_df"]
    rows.append({"factor": "Residual", "df": rest["residual_df"], "sum_of_squares": rest["residual_squares"]})
    rows.append({"factor": "Total", "df": total_df, "sum_of_squares": rest["total_squares"]})
    columns = [
        Column("df", "Degrees of freedom", ".0f"),
        Column("sum_of_squares", "Sum of squares", ".4g"),
        Column("statistic", "H", ".1f"),
        Column("p_value", "p", ".2g"),
        Column("effect_size", "Share of the variance", ".3f"),
    ]
    note = "The Scheirer-Ray-Hare test: a two-way analysis of the ranks of all the paper's runs under all weights."
    return Table(pd.DataFrame(rows), ["factor"], {"factor": "Source"}, columns, note=note)


def scores_by_weight(source: Source, *, level: Probability = 0.01) -> Table:
    """Mean between the least and greatest of any run (mean rank, from 0 for best), and who is significantly best."""
    rows = []
    instance = source.records[["problem", "objectives"]].drop_duplicates()
    if len(instance) != 1:
        raise ValueError("this table shows one problem and number of objectives; choose them with 'where'")
    (cell,) = rows_of(instance)
    steered_by = {each.name: each.options.get("weight") for each in source.algorithms}
    for name, weight in weights_of(source, cell).items():
        ((place, volumes),) = samples_by_place(source, source.records, INSTANCE, PREFIX + name)
        found = list(_rows(source, place, volumes, level))
        best = [source.labels[row["algorithm"]] for row in found if row["is_best"]]
        nobody = "cannot decide: too few runs" if any(row["is_best"] is None for row in found) else "none"
        shared = {"weight": name, "best": ", ".join(best) or nobody}
        rows += [shared | row | {"is_own": int(steered_by[row["algorithm"]] == weight)} for row in found]
    data = instance.merge(pd.DataFrame(rows), how="cross")
    if effects := source.statistics.rows("scheirer_ray_hare", cell | {"measure": ALL_WEIGHTS}):
        data["greatest_effect_p"] = float(f"{max(each['p_value'] for each in effects):.6g}")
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
        appendix=_two_way_table(effects) if effects else None,
    )
