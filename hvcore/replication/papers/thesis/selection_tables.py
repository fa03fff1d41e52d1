"""The tables of subset selection: Papers 2, 4 and 5. Each has a row for each number of objectives."""

import pandas as pd

from hvcore.replication.papers.thesis.capacity import stands_for
from hvcore.replication.papers.thesis.curves import ladder_tops
from hvcore.replication.report.builders.summary import Value, summarise
from hvcore.replication.report.machines import same_time
from hvcore.replication.report.rules import Rule, not_comparable, on_evidence, other_hardware, same_mean
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table

_CELL = ["front", "kept_percent", "objectives"]
_DOWN = {"objectives": "Objectives"}
_POINTS = Column("points", "Points", ".0f")
_TIME_SHARE = Value(name="time_share", measure="seconds_equal / seconds_rival")
_LENGTH_UNKNOWN = not_comparable("The paper does not say how long a search was given to match.")


def _means(source: Source, records: pd.DataFrame, *values: Value) -> pd.DataFrame:
    return summarise(source.with_records(records), _CELL, values).sort_index()


def _ratio(name: str, measure: str) -> Value:
    return Value(name=name, measure=measure, spread="csv")


def _by_algorithm(source: Source, records: pd.DataFrame, value: Value) -> pd.DataFrame:
    """A column for each algorithm, whose name goes before the value's. After a time-out there is no value."""
    parts = [
        _means(source, own, value).add_prefix(f"{name}_").mask(own.groupby(_CELL)["timed_out"].any(), axis=0)
        for name, own in records.groupby("algorithm")
    ]
    return pd.concat(parts, axis=1)


def _extra_columns(source: Source, data: pd.DataFrame) -> list[Column]:
    kinds = (("time_s", "time (s)", ".3g"), ("hv_ratio", "ratio", ".6f"))
    return [
        Column(f"{name}_{suffix}", f"{label}, {words}", style, bound=f"{name}_stopped")
        for name, label in source.labels.items()
        for suffix, words, style in kinds
        if name in source.extra and f"{name}_{suffix}" in data
    ]


def _in_limited_time(records: pd.DataFrame, name: str, recorded: str) -> tuple[list[Value], Rule]:
    """The ratio in one of the paper's times. Like any time, that is only known within a factor on another machine."""
    value = _ratio(name, f"{recorded} / ratio_rival")
    if f"{recorded}_sooner" not in records:
        return [value], other_hardware
    ends = [Value(name=f"{name}_{end}", measure=f"{recorded}_{end} / ratio_rival") for end in ("sooner", "later")]
    return [value, *ends], same_mean(f"{name}_std", optimum=1, rival=1, between=(ends[0].name, ends[1].name))


def search_against_greedy(source: Source) -> Table:
    """Paper 2's table of local search. Its ratios are to one round of the greedy reduction and its shortcut."""
    records = source.records
    settings = source.experiments[0].settings
    long, short = settings["limits"]
    in_long, long_rule = _in_limited_time(records, "hv_ratio_10s", "ratio_limit_1")
    in_short, short_rule = _in_limited_time(records, "hv_ratio_1s", "ratio_limit_2")
    matched = records["matched_share"] >= 0.5
    data = _means(
        source,
        records.assign(time_to_match_s=records["seconds_to_match"].where(matched), matched_share=matched),
        Value(name="points"),
        Value(name="greedy_time_s", measure="seconds_rival"),
        Value(name="time_to_match_s"),
        Value(name="matched_share"),
        _ratio("hv_ratio_equal_time", "ratio_equal / ratio_rival"),
        *in_long,
        *in_short,
        _TIME_SHARE,
    )
    data = data.reset_index().astype({"points": int})
    data["fronts_matched"] = (data["matched_share"] * source.experiments[0].runs).round().astype(int)
    data.insert(1, "removed_percent", 100 - data.pop("kept_percent"))
    data["unmatched"] = data["time_to_match_s"].isna()
    time_given = settings["length"] * data["time_share"] * data["greedy_time_s"]
    data["time_to_match_s"] = data["time_to_match_s"].fillna(time_given)
    seconds = ["greedy_time_s", "time_to_match_s"]
    return Table(
        data,
        keys=["front", "removed_percent", "objectives"],
        down=_DOWN,
        columns=[
            _POINTS,
            Column("greedy_time_s", "Greedy (s)", ".3g"),
            Column("time_to_match_s", "Time to match (s)", ".3g", bound="unmatched"),
            Column("fronts_matched", "Fronts matched", ".0f"),
            Column("hv_ratio_equal_time", "Ratio, equal time", ".4f"),
            Column("hv_ratio_10s", f"Ratio, {stands_for(long, 10)}", ".4f"),
            Column("hv_ratio_1s", f"Ratio, {stands_for(short, 1)}", ".4f"),
            Column("time_share", "Equal time by the clock", ".2f"),
        ],
        rules={
            "greedy_time_s": same_time(),
            "time_to_match_s": same_time("unmatched"),
            "hv_ratio_10s": long_rule,
            "hv_ratio_1s": short_rule,
            "fronts_matched": _LENGTH_UNKNOWN,
            "hv_ratio_equal_time": same_mean("hv_ratio_equal_time_std", optimum=1, rival=1),
        },
        compared=[],
        alongside=[seconds],
        timed=[*seconds, "time_share"],
    )


def selection_methods(source: Source, *, quality: list[str], times: str, race: str) -> Table:
    """Paper 4's table of methods. Greedy subsets do not depend on the kernel, so `quality` finds them quickly."""
    scores = source.of(*quality)
    searched = [
        Value(name="timed_points", measure="points"),
        _ratio("local_search_hv_ratio_equal_time", "ratio_equal"),
        _ratio("local_search_hv_ratio_twice_time", "ratio_twice"),
        Value(name="search_over_reduction_equal", measure="ratio_equal / ratio_rival"),
        Value(name="search_over_reduction_twice", measure="ratio_twice / ratio_rival"),
        _TIME_SHARE,
    ]
    timings = _by_algorithm(source, source.of(times), Value(name="time_s", measure="seconds"))
    parts = [
        _means(source, scores, Value(name="points")),
        _by_algorithm(source, scores, _ratio("hv_ratio", "ratio")),
        timings,
        _means(source, source.of(race), *searched),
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
        rules={
            name: on_evidence(source.evidence_of(quality[0]), same_mean(f"{name}_std", optimum=1)) for name in greedy
        }
        | {name: on_evidence(source.evidence_of(race), same_mean(f"{name}_std", optimum=1)) for name in search}
        | dict.fromkeys(seconds, on_evidence(source.evidence_of(times), same_time())),
        compared=[],
        # Random selection is far behind, and would make any rule look narrow.
        alongside=[["reduction_hv_ratio", "addition_hv_ratio", *search], list(greedy)[::-1], list(seconds)],
        timed=[*timings.columns, "time_share"],
    )


def after_first_round(records: pd.DataFrame) -> pd.Series:
    """Paper 5 leaves out the first set of contributions. A method with no checkpoint there is timed whole."""
    return records["seconds"] - records["seconds_first"]


def update_times(source: Source) -> Table:
    """Paper 5's times, at the end of each ladder. A run that the time limit stopped gives a lower bound."""
    last = ladder_tops(source.records, [*_CELL, "algorithm", "run"])
    # A run that was stopped in its first set of contributions says nothing of the time after that.
    unknown = last["timed_out"] & (last["seconds_first"] == 0)
    last = last.assign(time_s=after_first_round(last).mask(unknown))
    values = [Value(name="time_s"), Value(name="stopped", measure="timed_out", statistic="any")]
    parts = [_means(source, own, *values).add_prefix(f"{name}_") for name, own in last.groupby("algorithm")]
    timings = pd.concat(parts, axis=1)
    data = _means(source, last, Value(name="points", statistic="max")).join(timings)
    data = data.reset_index().drop(columns="kept_percent").astype({"points": int})
    saved = 100 * (1 - data["update_time_s"] / data["full_time_s"])
    data["saved_percent"] = saved.mask(data["update_stopped"] | data["full_stopped"])
    methods = {"update": "Updates (s)", "full": "Recalculation (s)"}
    rules = {f"{name}_time_s": same_time(f"{name}_stopped") for name in methods}
    return Table(
        data,
        keys=["front", "objectives"],
        down=_DOWN if data["front"].nunique() == 1 else {"front": "Front"} | _DOWN,
        columns=[
            _POINTS,
            *(Column(f"{name}_time_s", heading, ".3g", bound=f"{name}_stopped") for name, heading in methods.items()),
            Column("saved_percent", "Saved (%)", ".1f"),
            *_extra_columns(source, data),
        ],
        rules=rules,
        compared=[],
        alongside=[list(rules)],
        timed=[*timings.columns, "saved_percent"],
    )
