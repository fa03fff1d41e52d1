"""The plainest kind of experiment: repeat a small trial, which is one function from its settings to rows."""

from collections.abc import Callable, Iterable
from typing import Any

from hvcore.base.options import check_options, options_of
from hvcore.core.problems.names import FRONTS, PROBLEMS
from hvcore.replication.runs.indicators.names import INDICATORS
from hvcore.replication.runs.run import Kind, Row

#: The settings whose values are names, in any kind that has them.
_TABLES = {"front": FRONTS, "sampled_as": FRONTS, "problem": PROBLEMS, "indicators": INDICATORS}


def trial(perform: Callable[..., Iterable[Row]], **fields: Any) -> Kind:
    """`perform(run, *, settings)` gives a run's rows. The `fields` are those of `Kind`."""
    known = options_of(perform)
    names = {name: table for name, table in _TABLES.items() if name in known}
    if methods := fields.get("methods"):
        fields.setdefault("check_method", lambda use, options: check_options(use, options_of(methods[use]), options))
    return Kind(perform, names=names, **fields)
