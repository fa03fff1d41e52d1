"""Checks on a method's options, read from the annotations of its keyword-only parameters.

The library and the configuration share them, so that a method declares its options once.
"""

import inspect
import math
import sys
import typing
from collections.abc import Callable, Mapping
from functools import cache
from numbers import Integral, Real
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NamedTuple, TypeAlias

import numpy as np

from hvcore.base.names import nearest


class Within(NamedTuple):
    """The range of a numeric option, ends included."""

    least: float
    most: float = math.inf
    words: str = ""


Count: TypeAlias = Annotated[int, Within(1)]
Natural: TypeAlias = Annotated[int, Within(0)]
Probability: TypeAlias = Annotated[float, Within(0, 1)]
NonNegative: TypeAlias = Annotated[float, Within(0)]
Finite: TypeAlias = Annotated[float, Within(-sys.float_info.max, sys.float_info.max, "finite")]
Positive: TypeAlias = Annotated[float, Within(math.ulp(0.0), words="above 0")]

_KINDS: dict[type, tuple[Any, str]] = {
    bool: ((bool, np.bool_), "true or false"),
    int: (Integral, "a whole number"),
    float: (Real, "a number"),
    str: (str, "text"),
}


def _is_list(value: Any) -> bool:
    return isinstance(value, list | tuple | range) or np.ndim(value) == 1


def check_value(name: str, value: Any, annotation: Any) -> None:
    """Raise `TypeError` or `ValueError`, naming `name`, unless `value` fits the annotation."""
    origin = typing.get_origin(annotation)
    parts = typing.get_args(annotation)
    if origin in (UnionType, typing.Union):
        if value is not None or NoneType not in parts:
            lists = [part for part in parts if typing.get_origin(part) is list and _is_list(value)]
            check_value(name, value, (lists or parts)[0])
    elif origin is Literal:
        if not any(isinstance(value, type(part)) and value == part for part in parts):
            raise ValueError(f"{name} cannot be {value!r}. {nearest(value, parts)}")
    elif origin is Annotated:
        kind, (least, most, words) = parts
        check_value(name, value, kind)
        if not least <= value <= most:
            words = words or (f"at least {least:g}" if most == math.inf else f"from {least:g} to {most:g}")
            raise ValueError(f"{name} must be {words}, not {value!r}")
    elif origin is list:
        if not _is_list(value):
            raise TypeError(f"{name} must be a list, not {value!r}")
        for item in value:
            check_value(f"each of {name}", item, parts[0])
    elif origin is dict:
        if not isinstance(value, dict):
            raise TypeError(f"{name} must be a mapping of names to values, not {value!r}")
    elif hasattr(annotation, "of"):  # a class that can be given as plain data
        annotation.of(value)
    elif annotation in _KINDS:
        accepted, words = _KINDS[annotation]
        if not isinstance(value, accepted) or (annotation is not bool and isinstance(value, bool)):
            raise TypeError(f"{name} must be {words}, not {value!r}")


@cache
def options_of(method: Callable[..., Any]) -> dict[str, Any]:
    """The annotation of each keyword-only parameter."""
    parameters = inspect.signature(method, eval_str=True).parameters.values()
    return {each.name: each.annotation for each in parameters if each.kind is each.KEYWORD_ONLY}


def required_options(method: Callable[..., Any]) -> list[str]:
    """The keyword-only parameters that have no default."""
    parameters = inspect.signature(method).parameters.values()
    return [each.name for each in parameters if each.kind is each.KEYWORD_ONLY and each.default is each.empty]


def check_options(owner: str, known: Mapping[str, Any], options: Mapping[str, Any]) -> None:
    """Check `options` against the annotations in `known`, which are those of `owner`."""
    for name, value in options.items():
        if name not in known:
            raise TypeError(f"{owner} has no option {name!r}. {nearest(name, known)}")
        check_value(name, value, known[name])
