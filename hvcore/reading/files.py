"""The sets in a front file of any format."""

import os
from pathlib import Path
from typing import IO, Any

from hvcore.reading.binary import NPY, check_size, limited, read_array, unpacked
from hvcore.reading.choices import Choices, Fronts
from hvcore.reading.encoding import decode
from hvcore.reading.errors import FrontFileError
from hvcore.reading.layout import table_of
from hvcore.reading.matlab import is_matlab, read_matrix
from hvcore.reading.plain import plain_table
from hvcore.reading.points import fronts_of
from hvcore.reading.table import Table


def _fronts(raw: bytes, file: str, choices: Choices) -> Fronts:
    if raw.startswith(NPY) or is_matlab(raw, file):
        if choices.by:
            raise FrontFileError("is an array, whose sets are its first dimension; leave out the option by")
        array = read_array(raw) if raw.startswith(NPY) else read_matrix(raw, choices.variable, file)
        sets, size, width = array.shape
        ends = [size * (i + 1) for i in range(sets)] if size else [0]
        return fronts_of(Table(width, ends, values=array.reshape(sets * size, width)), file, choices)
    # To ask for a column named "0" is to say that a first row of numbers is names.
    if choices.header is None and any(isinstance(each, str) and each.isdecimal() for each in choices.columns or ()):
        choices = choices._replace(header=True)
    if plain := plain_table(raw, file, choices):
        found = fronts_of(plain, file, choices)
        return found._replace(original=lambda: table_of(decode(raw), file, choices).original())
    return fronts_of(table_of(decode(raw), file, choices), file, choices)


def read_file(path: str | os.PathLike[str] | IO[Any], choices: Choices) -> Fronts:
    """A file's sets. Every `FrontFileError` begins with the file's name."""
    name = os.fspath(path) if isinstance(path, str | os.PathLike) else str(getattr(path, "name", "the input"))
    try:
        if isinstance(path, str | os.PathLike):
            check_size(size := Path(path).stat().st_size)
            with Path(path).open("rb") as file:
                raw = file.read(size) + limited(file)  # a pipe has no size
        else:
            raw = limited(path)
        return _fronts(unpacked(raw), name, choices)
    except ValueError as error:
        separator = ", " if str(error).startswith("line ") else ": "
        raise FrontFileError(f"{name}{separator}{error}") from None
