"""Checking and calling what `build` names: one of our builders, or a user's function."""

import inspect
from dataclasses import replace
from typing import Any, Literal, get_origin

import pandas as pd

from hvcore.base.options import check_options, options_of
from hvcore.replication.plugins.loading import load, seed_globals
from hvcore.replication.report.builders.names import BUILDERS, is_users
from hvcore.replication.report.frames import check_table, table_of
from hvcore.replication.report.plot import Plot
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Table
from hvcore.replication.runs.model import Artefact

_PLAIN_TYPES = {kind.__name__: kind for kind in (bool, int, float, str)}


def _checkable(parameter: inspect.Parameter, value: object) -> Any:
    """A user's annotation if it is a plain one, which may be written as text. Others say nothing that we can test."""
    if value is None and parameter.default is None:
        return Any
    if get_origin(parameter.annotation) is Literal:
        return parameter.annotation
    return _PLAIN_TYPES.get(getattr(parameter.annotation, "__name__", str(parameter.annotation)), Any)


def check_option(kind: str, build: str, name: str, value: object) -> None:
    """Raise `TypeError` or `ValueError` unless the builder takes this."""
    if is_users(build):
        parameters = list(inspect.signature(load(build)).parameters.values())[1:]
        known = {each.name: _checkable(each, value) for each in parameters}
        if any(each.kind is each.VAR_KEYWORD for each in parameters):
            known.setdefault(name, Any)
    else:
        known = options_of(BUILDERS[kind][build])
    check_options(build, known, {name: value})


def _as_table(result: object, source: Source) -> Table:
    if isinstance(result, pd.Series):
        result = result.to_frame("value" if result.name is None else result.name)
    if isinstance(result, pd.DataFrame):
        keys = {"experiment", "algorithm", "run"}.union(*(cell for each in source.experiments for cell in each.cells))
        result = table_of(result, keys, source.labels)
    if not isinstance(result, Table):
        raise TypeError(f"it must return a pandas DataFrame or an hvcore.outputs.Table, not {type(result).__name__}")
    check_table(result)
    return result


def _as_plot(result: Any) -> Plot:
    from matplotlib.figure import Figure

    plot = result if isinstance(result, Plot) else Plot(result)
    figure = getattr(plot.figure, "figure", None)  # pandas and seaborn return what is drawn on it
    if not isinstance(figure, Figure):
        given = type(plot.figure).__name__
        raise TypeError(f"it must return a matplotlib Figure or an hvcore.outputs.Plot, not {given}")
    if plot.numbers is None and not plot.data.empty:
        return replace(plot, figure=figure, numbers=plot.data)
    return replace(plot, figure=figure)


def _call_users(artefact: Artefact, source: Source) -> Table | Plot:
    function = load(artefact.build)
    seed_globals(0)
    try:
        result = function(source, **artefact.options)
    except Exception as error:
        columns = ", ".join(source.records.columns) or "none, as the entry names no records"
        error.add_note(f"({artefact.build} raised this. Its source.records has the columns: {columns}.)")
        raise
    try:
        return _as_table(result, source) if artefact.kind == "table" else _as_plot(result)
    except (TypeError, ValueError) as error:
        raise ValueError(f"{artefact.build} gave no usable {artefact.kind} for {artefact.id}: {error}") from error


def call_builder(artefact: Artefact, source: Source) -> Any:
    """The artefact's `Table` or `Plot`."""
    if is_users(artefact.build):
        return _call_users(artefact, source)
    result = BUILDERS[artefact.kind][artefact.build](source, **artefact.options)
    if artefact.build == "summary":  # its layout is the user's too
        check_table(result)
    return result
