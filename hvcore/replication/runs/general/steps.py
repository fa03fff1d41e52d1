"""A run in two steps, the general kind's and the named kind's. Each declares the settings that it reads."""

import inspect
from collections.abc import Callable, Collection
from typing import Any, TypeVar

from hvcore.base.options import options_of
from hvcore.replication.runs.run import Run

_Result = TypeVar("_Result")


def call(step: Callable[..., _Result], run: Run, *given: Any) -> _Result:
    """Call a step with those of the run's arguments that are its keyword-only parameters."""
    return step(run, *given, **{name: value for name, value in run.arguments.items() if name in options_of(step)})


def _settings(step: Callable[..., Any]) -> dict[str, inspect.Parameter]:
    return {name: each for name, each in inspect.signature(step).parameters.items() if name in options_of(step)}


def declare_settings(
    perform: Any, general: Callable[..., Any], own: Callable[..., Any], without: Collection[str]
) -> None:
    """Give `perform` the settings of both steps, as the configuration is checked against its signature.

    The named kind goes `without` some of the general step's. One that it declares again is as it declares it.
    """
    kept = {name: each for name, each in _settings(general).items() if name not in without}
    perform.__signature__ = inspect.Signature(list((kept | _settings(own)).values()))
