"""Tables I to IV of the HvEA paper."""

import itertools
from typing import Literal

import pandas as pd

from hvcore.replication.papers.hvea.fronts import greatest_hypervolume
from hvcore.replication.report.rules import Judgement, Pair, as_number, half_unit, same_mean
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table

_NAMES = {"gd": "GD", "gd_root": "GD, root form", "ua": "UA-like", "sa": "SA-like", "hv": "Hypervolume"}


def _judge(pair: Pair) -> Judgement:
    metric = pair.published["metric"]
    bound = pair.ours["true_front"]
    printed = pair.published["mean"]
    if metric in ("ua", "sa"):
        return Judgement("not_comparable", "The metric is a reconstruction, chosen to fit these tables.")
    if metric == "hv" and as_number(printed) - half_unit(printed) > bound:
        return Judgement("published_impossible", f"The whole true front has only {bound:.4f}.")
    return same_mean("std")(pair)


def metrics(source: Source, *, shown: list[Literal["gd", "gd_root", "ua", "sa", "hv"]]) -> Table:
    """Mean (sd) of each metric. The CSV also ranks the paper's algorithms."""
    keys = ["problem", "metric", "algorithm"]
    runs = dict(iter(source.records.groupby(["problem", "algorithm"])))
    data = pd.DataFrame(
        [
            (problem, metric, name, runs[problem, name][metric].mean(), runs[problem, name][metric].std())
            for problem, metric, name in itertools.product(source.records["problem"].unique(), shown, source.labels)
            if (problem, name) in runs
        ],
        columns=[*keys, "mean", "std"],
    )
    badness = data["mean"].mask(data["metric"].map(source.larger_is_better), -data["mean"])
    badness = badness.where(~data["algorithm"].isin(source.extra))
    data["rank"] = badness.groupby([data["problem"], data["metric"]]).rank(method="min").astype("Int64")
    bounds = {}
    for given in source.arguments:
        bounds[given["problem"]] = greatest_hypervolume(given["problem"], given["objectives"], given["reference"])
    data["true_front"] = data["problem"].map(bounds).where(data["metric"] == "hv")
    data["metric_name"] = data["metric"].map(_NAMES)
    return Table(
        data,
        keys,
        {"problem": "Problem", "metric_name": "Metric"},
        [Column("mean", "", ".5g", spread="std")],
        across=["algorithm"],
        rules={"mean": _judge},
        margins=[Column("true_front", "True front", ".4f")],
    )
