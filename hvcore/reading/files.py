"""The sets in a front file of any format."""

import os
from pathlib import Path
from typing import IO, Any

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.reading.binary import NPY, check_size, read_array, unpacked
from hvcore.reading.choices import Choices, Fronts, Original
from hvcore.reading.columns import find_columns
from hvcore.reading.conditions import array_meeting
from hvcore.reading.encoding import decode
from hvcore.reading.errors import SKIP, FrontFileError
from hvcore.reading.matlab import is_matlab, read_matrix
from hvcore.reading.omissions import report_left_out
from hvcore.reading.text import sets_of_text


def _sets_of_array(sets: Floats, file: str, choices: Choices) -> Fronts:
    if choices.by:
        raise FrontFileError("is an array, whose sets are its first dimension; leave out the option by")
    whole = sets
    meeting = array_meeting(whole, choices.where)
    constant = [each.column for each in choices.where if each.relation == "="]
    if choices.columns is not None:
        sets = sets[:, :, find_columns(choices.columns, None, sets.shape[2])]
    elif constant:
        sets = np.delete(sets, find_columns(constant, None, sets.shape[2]), axis=2)
    incomplete = np.isnan(sets).any(axis=2) & meeting
    if incomplete.any() and not choices.skip_incomplete:
        number, row = np.argwhere(incomplete)[0] + 1
        raise FrontFileError(f"has NaN in point {row} of set {number}; {SKIP}")
    kept = {i: rows for i, rows in enumerate(meeting & ~incomplete) if rows.any()}
    lost_sets = int(meeting.any(axis=1).sum()) - len(kept)
    report_left_out(file, int(incomplete.sum()), int(meeting.sum()), lost_sets, "incomplete")

    def original() -> Original:
        tables = (whole[i, rows].tolist() for i, rows in kept.items())
        return Original(None, [[" ".join(map(repr, row)) for row in table] for table in tables], " ")

    return Fronts([np.ascontiguousarray(sets[i, rows]) for i, rows in kept.items()], original=original)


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
