"""A user's front file, read with the options that the configuration gives for it."""

import hashlib
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any, Literal

import numpy as np

from hvcore.api.ranking import is_nondominated
from hvcore.base.arrays import Floats
from hvcore.base.options import check_options, options_of
from hvcore.reading.choices import Choices, Column, Fronts
from hvcore.reading.files import read_file
from hvcore.replication.plugins.loading import CONFIG


def _version(file: Path) -> tuple[int, int, int]:
    status = file.stat()
    return status.st_ino, status.st_ctime_ns, status.st_size


@lru_cache(maxsize=1024)
def _digest_once(file: Path, _version: object) -> str:
    with file.open("rb") as content:
        return hashlib.file_digest(content, "sha256").hexdigest()


def file_digest(file: Path) -> str:
    """Of its bytes. The runs of one file would each read all of it."""
    return _digest_once(file, _version(file))


def _from_zero(columns: object) -> tuple[Column, ...]:
    """As on the command line, columns count from 1."""
    listed = columns if isinstance(columns, list) else [columns]
    if 0 in listed:
        raise ValueError("columns count from 1")
    return tuple(each - 1 if isinstance(each, int) else str(each) for each in listed)


@lru_cache(maxsize=1)
def _read_once(file: Path, _version: object, choices: Choices) -> Fronts:
    return read_file(file, choices)


def read_sets(
    file: Path,
    *,
    columns: list[object] | None = None,
    by: object = None,
    header: bool | None = None,
    decimal: Literal[".", ","] | None = None,
    skip_incomplete: bool = False,
    variable: str | None = None,
    maximise: bool = False,
) -> Fronts:
    """Its sets, to be minimised. They may be shared with other callers."""
    choices = Choices(
        columns=None if columns is None else _from_zero(columns),
        by=() if by is None else _from_zero(by),
        header=header,
        decimal=decimal,
        skip_incomplete=skip_incomplete,
        variable=variable,
    )
    found = _read_once(file, _version(file), choices)
    return found._replace(sets=[-points for points in found.sets]) if maximise else found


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
    key = f"{file_digest(file)} {options}"
    if key not in _FRONTS:
        sets = read_sets(file, **options or {}).sets
        if not sets or sets[0].shape[1] < 2:
            raise ValueError(f"{file} needs a row for each point, with at least 2 objectives")
        _FRONTS[key] = [_without_dominated(points, f"{file}, set {i}") for i, points in enumerate(sets, 1)]
    return _FRONTS[key]
