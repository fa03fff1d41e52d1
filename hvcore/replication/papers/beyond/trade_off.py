"""What an approximate selection costs in volume, and saves in time."""

import pandas as pd

from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table

_KEYS = ["problem", "algorithm"]


def _in_words(label: str, own: pd.DataFrame, exact_seconds: float) -> str:
    lost = own.set_index("problem")["percent_lost"]
    losses = lost[lost > 0]
    gains = -lost[lost < 0]
    sentences = [f"{label} gives up a median of {lost.median():.1f}% of the volume."]
    for verb, shares in (("loses", losses), ("gains", gains)):
        if len(shares):
            most = f"{shares.max():.1f}% on {shares.idxmax()}"
            sentences.append(f"It {verb} on {len(shares)} of {len(lost)} problems, by up to {most}.")
    sentences.append(f"Over all problems it is {exact_seconds / own['seconds'].sum():.1f} times as fast.")
    return " ".join(sentences)


def trade_off(source: Source, *, exact: str) -> Table:
    """Each algorithm's mean volume and time beside those of the `exact` one. The note sums them up."""
    means = source.records.groupby(_KEYS, sort=False)[["hypervolume", "seconds"]].mean().reset_index()
    best = means[means["algorithm"] == exact].set_index("problem")
    data = means[means["algorithm"] != exact].copy()
    data["exact_hypervolume"] = data["problem"].map(best["hypervolume"])
    data["exact_seconds"] = data["problem"].map(best["seconds"])
    data["percent_lost"] = 100 * (1 - data["hypervolume"] / data["exact_hypervolume"])
    data["speed_up"] = data["exact_seconds"] / data["seconds"]
    notes = [
        _in_words(source.labels[str(name)], own.replace({"problem": source.problem_titles}), best["seconds"].sum())
        for name, own in data.groupby("algorithm", sort=False)
        if own["percent_lost"].notna().any()
    ]
    label = source.labels[exact]
    return Table(
        source.in_order(data, *_KEYS),
        keys=_KEYS,
        down={"problem": "Problem"},
        across=["algorithm"],
        columns=[Column("percent_lost", "volume lost (%)", ".2f"), Column("speed_up", "times as fast", ".1f")],
        margins=[Column("exact_hypervolume", f"{label}, volume"), Column("exact_seconds", f"{label}, seconds", ".1f")],
        note=" ".join(notes),
        timed=["seconds", "exact_seconds", "speed_up"],
    )
