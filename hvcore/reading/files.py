"""The sets in a front file of any format."""

import os
from pathlib import Path
from typing import IO, Any

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.reading.binary import NPY, check_size, read_array, unpacked
from hvcore.reading.choices import Choices, Fronts
from hvcore.reading.columns import find_columns
from hvcore.reading.encoding import decode
from hvcore.reading.errors import SKIP, FrontFileError
from hvcore.reading.matlab import is_matlab, read_matrix
from hvcore.reading.omissions import report_left_out
from hvcore.reading.text import sets_of_text


def _sets_of_array(sets: Floats, file: str, choices: Choices) -> Fronts:
    if choices.by:
        raise FrontFileError("is an array, whose sets are its first dimension; leave out the option by")
    if choices.columns is not None:
        sets = sets[:, :, find_columns(choices.columns, None, sets.shape[2])]
    incomplete = np.asarray(np.isnan(sets).any(axis=2))
    if incomplete.any() and not choices.skip_incomplete:
        number, row = np.argwhere(incomplete)[0] + 1
        raise FrontFileError(f"has NaN in point {row} of set {number}; {SKIP}")
    kept = [points[~gaps] for points, gaps in zip(sets, incomplete, strict=True) if not gaps.all()]
    report_left_out(file, int(incomplete.sum()), incomplete.size, len(sets) - len(kept), "incomplete")
    return Fronts([np.ascontiguousarray(points) for points in kept])


def _sets_of_bytes(raw: bytes, file: str, choices: Choices) -> Fronts:
    if raw.startswith(NPY):
        return _sets_of_array(read_array(raw), file, choices)
    if is_matlab(raw, file):
        return _sets_of_array(read_matrix(raw, choices.variable, file), file, choices)
    return sets_of_text(decode(raw), file, choices)


def read_file(path: str | os.PathLike[str] | IO[Any], choices: Choices) -> Fronts:
    """Every `FrontFileError` begins with the file's name."""
    name = os.fspath(path) if isinstance(path, str | os.PathLike) else str(getattr(path, "name", "the input"))
    try:
        if isinstance(path, str | os.PathLike):
            check_size(Path(path).stat().st_size)
            with Path(path).open("rb") as file:
                raw = unpacked(file)
        else:
            raw = unpacked(path)
        return _sets_of_bytes(raw, name, choices)
    except ValueError as error:
        separator = ", " if str(error).startswith("line ") else ": "
        raise FrontFileError(f"{name}{separator}{error}") from None
