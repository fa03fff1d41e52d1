"""Reading sets of points from files."""

import os
import warnings
from collections.abc import Iterable, Sequence
from typing import IO, Any, Literal

from hvcore.base.arrays import Floats
from hvcore.base.options import check_value
from hvcore.reading.choices import Choices, Column
from hvcore.reading.conditions import parse_condition
from hvcore.reading.errors import FrontFileError
from hvcore.reading.files import read_file


def _listed(columns: Column | Sequence[Column]) -> list[Column]:
    return list(columns) if isinstance(columns, Iterable) and not isinstance(columns, str) else [columns]


def read_fronts(
    path: str | os.PathLike[str] | IO[Any],
    *,
    columns: Sequence[Column] | None = None,
    by: Column | Sequence[Column] | None = None,
    where: str | Sequence[str] = (),
    header: bool | None = None,
    decimal: Literal[".", ","] | None = None,
    skip_incomplete: bool = False,
    variable: str | None = None,
) -> list[Floats]:
    """The sets of points in a file, or in an open one: text, CSV, TSV, `.npy` or `.mat`, packed or not.

    Comment lines divide the sets, and so do blank ones between rows that white space separates. `by`
    divides them by one or more columns instead. `columns` are the objectives, by name or by position from 0.
    `where` keeps the rows that meet a condition such as `"cv<=0"`, or several.
    `header` and `decimal` are needed only where the file could be read in two ways, which
    raises `FrontFileError` as any damage does. `variable` names a matrix of a `.mat` file that has several.
    `skip_incomplete` leaves out the rows that lack an objective, and warns of their count.
    A column or a row that is left out unasked gives a warning too. A set with no rows left is an empty array.

    >>> import io
    >>> read_fronts(io.StringIO("cost;risk\\n0,5;2\\n1,5;1\\n"))
    [array([[0.5, 2. ],
           [1.5, 1. ]])]
    """
    check_value("header", header, bool | None)
    check_value("decimal", decimal, Literal[".", ","] | None)
    check_value("skip_incomplete", skip_incomplete, bool)
    check_value("variable", variable, str | None)
    choices = Choices(
        columns=None if columns is None else _listed(columns),
        by=[] if by is None else _listed(by),
        where=[parse_condition(str(each), first_column=0) for each in _listed(where)],
        header=header,
        decimal=decimal,
        skip_incomplete=skip_incomplete,
        variable=variable,
    )
    found = read_file(path, choices)
    if not found.sets[0].shape[1]:
        raise FrontFileError(f"{found.file}: has no points")
    if any(found.maximised):
        warnings.warn(f"{found.file}: by its header, the points need maximise={list(found.maximised)}", stacklevel=2)
    return found.sets
