"""A user's own table: laying out a plain DataFrame, and checking that a `Table` shows all its data."""

from collections.abc import Collection, Mapping
from itertools import takewhile

import pandas as pd

from hvcore.base.names import nearest
from hvcore.replication.report.table import Column, Table


def _name(label: object) -> str:
    """A column of several levels, as `agg` makes, gets one name."""
    parts = label if isinstance(label, tuple) else [label]
    return "_".join(str(part) for part in parts if part != "")


def _keys(data: pd.DataFrame, levels: int, known: Collection[str]) -> list[str] | None:
    """The first columns: the index's `levels`, the `known` keys, and any more that it takes to tell rows apart."""
    keys = [*data.columns[:levels], *takewhile(known.__contains__, data.columns[levels:])]
    for name in data.columns[len(keys) :]:
        if (keys and not data.duplicated(keys).any()) or pd.api.types.is_float_dtype(data[name]):
            break
        keys.append(name)
    return keys if keys and not data.duplicated(keys).any() else None


def _column(values: pd.Series, heading: str) -> Column:
    return Column(str(values.name), heading, ".4g" if pd.api.types.is_float_dtype(values) else "")


def table_of(frame: pd.DataFrame, known: Collection[str], labels: Mapping[str, str]) -> Table:
    """A user's frame as a `Table`. `known` are the keys of the records, and `labels` those of the algorithms."""
    data = frame.set_axis([_name(label) for label in frame.columns], axis="columns").infer_objects()
    # Unnamed whole numbers are only what is left of the records' positions.
    positions = data.index.names == [None] and pd.api.types.is_integer_dtype(data.index)
    levels = 0 if positions else data.index.nlevels
    data = data.reset_index(drop=positions)
    if data.columns.has_duplicates:
        raise ValueError(f"two of its columns are named {data.columns[data.columns.duplicated()][0]!r}")
    keys = _keys(data, levels, known)
    if keys is None:
        keys = ["row"]
        data.insert(0, "row", range(1, len(data) + 1))
    columns = [_column(data[name], labels.get(name, name)) for name in data.columns[len(keys) :]]
    return Table(data, keys, {key: key for key in keys}, columns)


def check_table(table: Table) -> None:
    """Raise for what would fail later, or would hide rows."""
    columns = [*table.columns, *table.margins]
    if not isinstance(table.data, pd.DataFrame) or not isinstance(table.down, Mapping):
        raise TypeError("a Table's data must be a DataFrame, and its down must map columns to headings")
    if not all(isinstance(each, Column) for each in columns):
        raise TypeError("a Table's columns and margins must each be a Column")
    if table.data.empty:
        raise ValueError("it is empty")
    places = [*table.down, *table.across]
    beside = [name for each in columns for name in (each.name, each.spread, each.sign, each.bound) if name]
    for name in (*table.keys, *places, *beside, *table.rules):
        if name not in table.data:
            raise ValueError(f"its data has no column {name!r}. {nearest(name, table.data)}")
    if places and table.data.duplicated(places).any():
        raise ValueError(f"several rows have the same {', '.join(places)}. Add a column to down or across")
