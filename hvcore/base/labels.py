"""Matching labelled arguments, such as pandas' tables and series, by their labels. It imports no such library."""

from collections.abc import Hashable, Mapping
from typing import Any, TypeAlias

import numpy as np

Labels: TypeAlias = list[Hashable]

#: Types that have no labels, so that a short call need not search for any.
UNLABELLED = frozenset({np.ndarray, np.float64, float, int, bool, type(None)})
# The arguments that may be mappings by column, besides `maximise`.
_BY_NAME = ("ref", "ideal", "nadir")


def labels_of(values: Any) -> Labels | None:
    """A table's columns, a series' index, or that of the first in a list of series."""
    if type(values) in UNLABELLED:
        return None
    if isinstance(values, list | tuple):
        return labels_of(values[0]) if values else None
    is_table = getattr(values, "ndim", 2) == 2
    labels = getattr(values, "columns" if is_table else "index", None)
    return None if labels is None or callable(labels) else list(labels)


def _is_bare(values: Any) -> bool:
    """Whether these are numbers, or lists of numbers, and so neither have labels nor name any."""
    while type(values) in (list, tuple) and values:
        values = values[0]
    return type(values) in UNLABELLED


def _are_positions(labels: Labels) -> bool:
    """Whether the labels are the numbers that pandas gives to what has no labels."""
    return labels == list(range(len(labels)))


def _listed(labels: Labels) -> str:
    shown = ", ".join(map(repr, labels[:8]))
    return f"{shown} and {len(labels) - 8} more" if len(labels) > 8 else shown


def order_of(labels: Labels, name: str, wanted: Labels, owner: str) -> list[int] | None:
    """Where each of the `wanted` labels stands among `labels`, or None if the order is to stay."""
    if labels == wanted:
        return None
    places = {label: place for place, label in enumerate(labels)}
    known = set(wanted)
    if places.keys() == known and len(places) == len(labels) == len(wanted):
        return [places[label] for label in wanted]
    if _are_positions(labels) or _are_positions(wanted):
        return None
    faults = []
    if missing := [label for label in wanted if label not in places]:
        faults.append(f"it lacks {_listed(missing)}")
    if unknown := [label for label in labels if label not in known]:
        faults.append(f"it alone has {_listed(unknown)}")
    cause = ", and ".join(faults) or "a label is repeated, and the order differs"
    raise ValueError(
        f"the labels of {name} do not match those of {owner}: {cause}. To go by position, pass an array instead."
    )


def in_order(values: Any, name: str, wanted: Labels, owner: str) -> Any:
    """`values` in the order of the `wanted` labels, which are those of `owner`. Unlabelled ones stay as they are."""
    if (labels := labels_of(values)) is None:
        return values
    if isinstance(values, list | tuple):
        return [in_order(row, f"{name}[{i}]", wanted, owner) for i, row in enumerate(values)]
    order = order_of(labels, name, wanted, owner)
    return values if order is None else np.asarray(values)[..., order]


def matched(values: Any, name: str, wanted: Labels | None, owner: str) -> tuple[Labels | None, Any]:
    """The labels that hold once `values` have joined, and `values` in their order. The first names stay."""
    if (labels := labels_of(values)) is None:
        return wanted, values
    if wanted is None or (_are_positions(wanted) and set(labels) != set(wanted)):
        wanted = labels
    return wanted, in_order(values, name, wanted, owner)


def _directions_by_name(maximise: Any, wanted: Labels | None, owner: str) -> Any:
    """A mapping, a name or a list of names, as a flag for each label. What it does not name is minimised."""
    names = [maximise] if isinstance(maximise, str) else maximise
    if isinstance(names, list | tuple | set | frozenset) and all(isinstance(each, str) for each in names):
        if not names and wanted is None:
            return maximise
        maximise = dict.fromkeys(names, True)
    if not isinstance(maximise, Mapping):
        return maximise
    if wanted is None:
        raise ValueError("maximise must be one bool, or one per objective, since the points have no labels")
    if unknown := [name for name in maximise if name not in wanted]:
        raise ValueError(f"maximise names {_listed(unknown)}, but the labels of {owner} are {_listed(wanted)}")
    return [maximise.get(label, False) for label in wanted]


def _vector_by_name(values: Mapping[Hashable, Any], name: str, wanted: Labels | None, owner: str) -> list[Any]:
    if wanted is None or (_are_positions(wanted) and set(values) != set(wanted)):
        raise ValueError(f"{name} names columns, but the points have no labels; give one value per objective")
    if set(values) != set(wanted):
        raise ValueError(f"{name} names {_listed(list(values))}, but the labels of {owner} are {_listed(wanted)}")
    return [values[label] for label in wanted]


def aligned(**arguments: Any) -> tuple[Labels | None, list[Any]]:
    """The labels of the first argument that has any, and all the arguments in the order of those.

    >>> import pandas as pd
    >>> aligned(lower=pd.Series({"x": 0, "y": 1}), step=[2, 3], upper=pd.Series({"y": 5, "x": 4}))[1][1:]
    [[2, 3], array([4, 5])]
    """
    if all(map(_is_bare, arguments.values())):
        return None, list(arguments.values())
    wanted: Labels | None = None
    owner = ""
    found: list[Any] = []
    for name, values in arguments.items():
        if name == "maximise":
            values = _directions_by_name(values, wanted, owner)
        elif name in _BY_NAME and isinstance(values, Mapping):
            if not found:  # an archive has its reference point before any points
                wanted = list(values)
                owner = name
            values = _vector_by_name(values, name, wanted, owner)
        labels, values = matched(values, name, wanted, owner or name)
        if labels is not wanted:
            wanted = labels
            owner = name
        found.append(values)
    return wanted, found
