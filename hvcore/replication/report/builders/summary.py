"""A table of means, or other statistics, of the records by some keys. Each value may have a rule for its verdicts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import pandas as pd

from hvcore.base.options import Positive, check_options, options_of
from hvcore.replication.report.machines import same_time
from hvcore.replication.report.rules import Rule, other_hardware, same_mean, same_value, within_factor
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table, heading_of


@dataclass(frozen=True, kw_only=True)
class Value:
    """One number for each group of records."""

    name: str
    heading: str | None = None
    style: str = ".4g"
    measure: str | None = None  #: a column of the records, or arithmetic on them; by default the name
    statistic: Literal["mean", "median", "min", "max", "sum", "any"] = "mean"
    spread: Literal["shown", "csv"] | None = None  #: where its standard deviation, `<name>_std`, appears
    rule: Literal["same_mean", "same_value", "same_time", "within_factor", "other_hardware"] | None = None
    factor: Positive = 2.0  #: for `within_factor`
    bound: str | None = None  #: another value, which is true where this one is only a lower bound
    shown: bool = True  #: or else it is only in the CSV
    timed: bool = False

    @classmethod
    def of(cls, given: Any) -> "Value":
        """A value from the configuration, which gives a mapping of the fields or only a name."""
        if isinstance(given, cls):
            return given
        fields = {"name": given} if isinstance(given, str) else given
        if not isinstance(fields, dict) or "name" not in fields:
            raise TypeError(f"each value needs a name, and {given!r} has none")
        check_options(f"the value {fields['name']}", options_of(cls.__init__), fields)
        value = cls(**fields)
        try:
            format(0.0, value.style)
        except ValueError:
            raise ValueError(f"style must be a format such as .0f or .3e, not {value.style!r}") from None
        return value


def _column(value: Value) -> Column:
    heading = heading_of(value.name) if value.heading is None else value.heading
    spread = f"{value.name}_std" if value.spread == "shown" else None
    return Column(value.name, heading, value.style, spread=spread, bound=value.bound)


def _rule(value: Value) -> Rule:
    rules = {
        "same_mean": same_mean(f"{value.name}_std"),
        "same_value": same_value,
        "same_time": same_time(value.bound),
        "within_factor": within_factor(value.factor),
        "other_hardware": other_hardware,
    }
    return rules[str(value.rule)]


def summarise(source: Source, by: Sequence[str], values: Sequence[Value]) -> pd.DataFrame:
    """The values and then their spreads, indexed by the keys in the order of the records."""
    source.require(*by)
    names = [each.name for each in values]
    if taken := [name for name in names if name in by or names.count(name) > 1]:
        raise ValueError(f"{taken[0]!r} is the name of a key or of another value. Rename it, and give its measure")
    measured = pd.DataFrame({each.name: source.measure(each.measure or each.name) for each in values})
    groups = measured.groupby([source.records[key] for key in by], sort=False)
    data = groups.agg({each.name: each.statistic for each in values})
    for each in values:
        if each.spread or each.rule == "same_mean":
            data[f"{each.name}_std"] = groups[each.name].std()
    return data


def summary(
    source: Source,
    *,
    down: dict[str, str] | list[str],
    values: list[Value],
    across: list[str] | None = None,
    by: list[str] | None = None,
    keys: list[str] | None = None,
    sort: bool = True,
) -> Table:
    """A row for each of the keys `down`, and the `values` side by side for each of those `across`.

    The records are grouped `by` these keys, and join the published table on these `keys`, unless others are given.
    """
    values = [Value.of(each) for each in values]
    headings = down if isinstance(down, Mapping) else {key: heading_of(key) for key in down}
    shown = [*headings, *(across or [])]
    by = by or shown
    data = summarise(source, by, values).reset_index()
    return Table(
        source.in_order(data, *by) if sort else data,
        keys=keys or shown,
        down=headings,
        columns=[_column(each) for each in values if each.shown],
        across=across or [],
        rules={each.name: _rule(each) for each in values if each.rule},
        timed=[name for each in values if each.timed for name in (each.name, f"{each.name}_std") if name in data],
    )
