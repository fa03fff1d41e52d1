"""The tables of subset selection: Papers 2, 4 and 5. Each has a row for each number of objectives."""

from collections.abc import Callable

import pandas as pd

from hvcore.replication.report.rules import not_comparable, on_evidence, other_hardware, same_mean
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table
from hvcore.replication.studies.general.summary import ladder_tops

_CELL = ["front", "kept_percent", "objectives"]
_DOWN = {"objectives": "Objectives"}
_POINTS = Column("points", "Points", ".0f")
_LENGTH_UNKNOWN = not_comparable("The paper does not say how long a search was given to match.")


def _means(values: dict[str, pd.Series], records: pd.DataFrame) -> pd.DataFrame:
    """Each value's mean over a cell's fronts, and for a ratio its standard deviation."""
    groups = pd.DataFrame(values).groupby([records[key] for key in _CELL])
    ratios = [name for name in values if "ratio" in name]
    return groups.mean().join(groups[ratios].std().add_suffix("_std")) if ratios else groups.mean()


def _by_algorithm(records: pd.DataFrame, suffix: str, value: Callable[[pd.DataFrame], pd.Series]) -> pd.DataFrame:
    """A column for each algorithm. After a time-out there is no value."""
    parts = [
        _means({f"{name}_{suffix}": value(own)}, own).mask(own.groupby(_CELL)["timed_out"].any(), axis=0)
        for name, own in records.groupby("algorithm")
    ]
    return pd.concat(parts, axis=1)


def _extra_columns(source: Source, data: pd.DataFrame) -> list[Column]:
    kinds = (("time_s", "time (s)", ".3g"), ("hv_ratio", "ratio", ".6f"))
    return [
        Column(f"{name}_{suffix}", f"{label}, {words}", style)
        for name, label in source.labels.items()
        for suffix, words, style in kinds
        if name in source.extra and f"{name}_{suffix}" in data
    ]


def _timed(data: pd.DataFrame) -> list[str]:
    return [name for name in data.columns if name.endswith("_s") or name == "time_share"]


def search_against_greedy(source: Source) -> Table:
    """Paper 2. Its ratios are to one round of the greedy reduction and its shortcut."""
    records = source.records
    long, short = source.experiments[0].settings["limits"]
    matched = records["matched_share"] >= 0.5
    rival = records["ratio_rival"]
    values = {
        "points": records["points"],
        "greedy_time_s": records["seconds_rival"],
        "time_to_match_s": records["seconds_to_match"].where(matched),
        "matched_share": matched,
        "hv_ratio_equal_time": records["ratio_equal"] / rival,
        "hv_ratio_10s": records["ratio_limit_1"] / rival,
        "hv_ratio_1s": records["ratio_limit_2"] / rival,
        "time_share": records["seconds_equal"] / records["seconds_rival"],
    }
    data = _means(values, records).reset_index().astype({"points": int})
    data["fronts_matched"] = (data["matched_share"] * source.experiments[0].runs).round().astype(int)
    data.insert(1, "removed_percent", 100 - data.pop("kept_percent"))
    hardware = ("greedy_time_s", "time_to_match_s", "hv_ratio_10s", "hv_ratio_1s")
    return Table(
        data,
        keys=["front", "removed_percent", "objectives"],
        down=_DOWN,
        columns=[
            _POINTS,
            Column("greedy_time_s", "Greedy (s)", ".3g"),
            Column("time_to_match_s", "Time to match (s)", ".3g"),
            Column("fronts_matched", "Fronts matched", ".0f"),
            Column("hv_ratio_equal_time", "Ratio, equal time", ".4f"),
            Column("hv_ratio_10s", f"Ratio, {long:g} s" + " for 10 s" * (long != 10), ".4f"),
            Column("hv_ratio_1s", f"Ratio, {short:g} s" + " for 1 s" * (short != 1), ".4f"),
            Column("time_share", "Equal time by the clock", ".2f"),
        ],
        rules=dict.fromkeys(hardware, other_hardware)
        | {"fronts_matched": _LENGTH_UNKNOWN, "hv_ratio_equal_time": same_mean("hv_ratio_equal_time_std")},
        timed=_timed(data),
    )


def selection_methods(source: Source, *, quality: list[str], times: str, race: str) -> Table:
    """Paper 4. The greedy subsets do not depend on the kernel, so `quality` finds them quickly at any scale."""
    scores = source.of(*quality)
    timings = source.of(times)
    raced = source.of(race)
    searched = {
        "timed_points": raced["points"],
        "local_search_hv_ratio_equal_time": raced["ratio_equal"],
        "local_search_hv_ratio_twice_time": raced["ratio_twice"],
        "search_over_reduction_equal": raced["ratio_equal"] / raced["ratio_rival"],
        "search_over_reduction_twice": raced["ratio_twice"] / raced["ratio_rival"],
        "time_share": raced["seconds_equal"] / raced["seconds_rival"],
    }
    parts = [
        _means({"points": scores["points"]}, scores),
        _by_algorithm(scores, "hv_ratio", lambda own: own["ratio"]),
        _by_algorithm(timings, "time_s", lambda own: own["seconds"]),
        _means(searched, raced),
    ]
    data = pd.concat(parts, axis=1).reset_index().rename(columns={"kept_percent": "retained_percent"})
    data = data.astype({"points": int, "timed_points": int})
    greedy = {"reduction_hv_ratio": "Reduction", "addition_hv_ratio": "Addition", "random_selection_hv_ratio": "Random"}
    search = {
        "local_search_hv_ratio_equal_time": "Search, equal time",
        "local_search_hv_ratio_twice_time": "Search, twice",
    }
    seconds = {"reduction_time_s": "Reduction (s)", "addition_time_s": "Addition (s)"}
    return Table(
        data,
        keys=["front", "retained_percent", "objectives"],
        down=_DOWN,
        columns=[
            _POINTS,
            *(Column(name, heading, ".6f") for name, heading in greedy.items()),
            Column("timed_points", "Points timed", ".0f"),
            *(Column(name, heading, ".3g") for name, heading in seconds.items()),
            *(Column(name, heading, ".6f") for name, heading in search.items()),
            Column("search_over_reduction_equal", "Search / reduction, equal time", ".6f"),
            *_extra_columns(source, data),
        ],
        rules={name: on_evidence(source.evidence_of(quality[0]), same_mean(f"{name}_std")) for name in greedy}
        | {name: same_mean(f"{name}_std") for name in search}
        | dict.fromkeys(seconds, other_hardware),
        timed=_timed(data),
    )


def after_first_round(records: pd.DataFrame) -> pd.Series:
    """Paper 5 leaves out the first set of contributions. A method with no checkpoint there is timed whole."""
    return records["seconds"] - records["seconds_first"]


def update_times(source: Source) -> Table:
    """Paper 5, at the top of each ladder."""
    top = ladder_tops(source.records, _CELL)
    data = _means({"points": top["points"]}, top).join(_by_algorithm(top, "time_s", after_first_round))
    data = data.reset_index().drop(columns="kept_percent").astype({"points": int})
    data["saved_percent"] = 100 * (1 - data["update_time_s"] / data["full_time_s"])
    seconds = {"update_time_s": "Updates (s)", "full_time_s": "Recalculation (s)"}
    return Table(
        data,
        keys=["front", "objectives"],
        down=_DOWN,
        columns=[
            _POINTS,
            *(Column(name, heading, ".3g") for name, heading in seconds.items()),
            Column("saved_percent", "Saved (%)", ".1f"),
            *_extra_columns(source, data),
        ],
        rules=dict.fromkeys(seconds, other_hardware),
        timed=[*_timed(data), "saved_percent"],
    )
