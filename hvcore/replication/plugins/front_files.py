"""A user's front file, read with the options that the configuration gives for it."""

import warnings
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any, Literal

import numpy as np

from hvcore.api.ranking import is_nondominated
from hvcore.base.arrays import Floats
from hvcore.base.options import check_options, options_of
from hvcore.reading.choices import Choices, Column, Fronts, Original
from hvcore.reading.columns import find_column
from hvcore.reading.conditions import parse_condition
from hvcore.reading.errors import FrontFileError
from hvcore.reading.files import read_file
from hvcore.reading.matching import reordered
from hvcore.reading.objectives import numbered_order
from hvcore.replication.plugins.loading import CONFIG
from hvcore.replication.plugins.opened import state_of


def _from_zero(columns: object) -> tuple[Column, ...]:
    """Columns that count from 1, as on the command line, for the reader."""
    listed = columns if isinstance(columns, list) else [columns]
    if 0 in listed:
        raise ValueError("columns count from 1")
    return tuple(each - 1 if isinstance(each, int) else str(each) for each in listed)


@lru_cache(maxsize=1)
def _read_once(file: Path, _state: str, choices: Choices) -> Fronts:
    """A file's sets. A header such as f2,f1 gives the places of a problem's objectives, so it need match no other."""
    found = read_file(file, choices)
    order = None if choices.columns else numbered_order(found.names or [])
    return found if order is None else reordered(found, order)._replace(is_headed=False)


def _maximised(found: Fronts, maximise: object) -> list[bool]:
    objectives = len(found.maximised)
    if not isinstance(maximise, list):
        return list(found.maximised) if maximise is None else [bool(maximise)] * objectives
    if all(isinstance(each, str) for each in maximise):
        try:
            named = [find_column(each, found.names, objectives) for each in maximise]
        except FrontFileError as error:
            raise ValueError(f"maximise takes objectives, and among those {found.file} {error}") from None
        return [k in named for k in range(objectives)]
    if list(map(type, maximise)) != [bool] * objectives:
        raise ValueError(
            f"{found.file} has {objectives} objectives, so maximise lists as many of true or false, or names"
        )
    return maximise


def read_sets(
    file: Path,
    order: list[int] | None = None,
    is_front: bool = False,
    *,
    columns: list[object] | None = None,
    by: object = None,
    where: str | list[str] | None = None,
    header: bool | None = None,
    decimal: Literal[".", ","] | None = None,
    skip_incomplete: bool = False,
    variable: str | None = None,
    maximise: bool | list[object] | None = None,
) -> Fronts:
    """A file's sets, with the objectives in that `order` and all to be minimised. Other callers may share them.

    The keyword-only parameters are the options of a file in the configuration.
    """
    choices = Choices(
        columns=None if columns is None else _from_zero(columns),
        by=() if by is None else _from_zero(by),
        where=tuple(map(parse_condition, [where] if isinstance(where, str) else where or ())),
        header=header,
        decimal=decimal,
        skip_incomplete=skip_incomplete,
        variable=variable,
        is_front=is_front,
    )
    found = reordered(_read_once(file, state_of(file), choices), order)
    flags = _maximised(found, maximise) if found.maximised else []
    return found._replace(sets=[np.where(flags, -points, points) for points in found.sets]) if any(flags) else found


_OUTLINES: dict[object, Fronts] = {}


def outline(file: Path, options: Mapping[str, Any]) -> Fronts:
    """A file's names, and an empty array for each of its sets. Planning asks for them often."""
    key = (file, state_of(file), repr(options))
    if key not in _OUTLINES:
        with warnings.catch_warnings(action="ignore"):  # they belong in the runs' logs
            found = read_sets(file, **options)
        sets = [points[:0].copy() for points in found.sets]
        _OUTLINES[key] = found._replace(sets=sets, rows=[], original=lambda: Original(None, [], " "))
    return _OUTLINES[key]


def is_file(front: object) -> bool:
    """Whether a `front` is meant as a file, and not as the name of a test front."""
    return isinstance(front, str) and ("." in front or "/" in front)


_FRONTS: dict[str, list[Floats]] = {}


def _without_dominated(points: Floats, where: str) -> Floats:
    if not np.isfinite(points).all():
        raise ValueError(f"{where} has an infinite value in point {np.argmin(np.isfinite(points).all(axis=1)) + 1}")
    front = np.unique(points[is_nondominated(points)], axis=0)
    if len(front) < 2:
        raise ValueError(f"{where} has one point that dominates all others. If larger is better, set maximise")
    return front


def own_fronts(name: str, options: Mapping[str, Any] | None) -> list[Floats]:
    """The distinct non-dominated points of each set in a file, whose path is from `config`."""
    file = CONFIG / name
    if not file.is_file():
        raise ValueError(f"there is no file {file}")
    check_options("front_options", options_of(read_sets), options or {})
    key = f"{state_of(file)} {options}"
    if key not in _FRONTS:
        sets = read_sets(file, is_front=True, **options or {}).sets
        if not all(map(len, sets)) or sets[0].shape[1] < 2:
            raise ValueError(f"{file} needs a row for each point, with at least 2 objectives")
        _FRONTS[key] = [_without_dominated(points, f"{file}, set {i}") for i, points in enumerate(sets, 1)]
    return _FRONTS[key]
