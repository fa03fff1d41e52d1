"""Plain matrices in MATLAB's files."""

import io
import math
import re
import warnings
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.base.names import nearest
from hvcore.reading.binary import check_size
from hvcore.reading.errors import FrontFileError

_NUMERIC = re.compile(r"double|single|u?int\d+")
_OBJECTIVES = re.compile(r"f|fval|pf|front|(pop)?objs?|objv|objectives", re.IGNORECASE)
_SAVE = "save('front.mat', 'F', '-v7')"


class _Variable(NamedTuple):
    shape: tuple[int, ...]
    kind: str


def is_matlab(raw: bytes, file: str) -> bool:
    """Whether a file is MATLAB's. Version 4 has no signature, and `save -ascii` writes text as `.mat`."""
    signed = raw.startswith(b"MATLAB") and raw[126:128] in (b"IM", b"MI")
    signed = signed or bool(re.match(rb"MATLAB \d\.\d MAT-file", raw))
    return signed or (file.lower().endswith(".mat") and (b"\0\0\0" in raw[:20] or raw.startswith(b"\x89HDF")))


def _call(read: Callable[..., Any], raw: bytes, **options: Any) -> Any:
    try:
        return read(io.BytesIO(raw), **options)
    except Exception as error:  # SciPy raises a dozen kinds, for damage and for MATLAB's objects alike
        cause = " ".join(str(error).split()) or type(error).__name__
        advice = f"save the objectives alone, as in {_SAVE}"
        raise FrontFileError(f"is a MATLAB file that is damaged or holds objects ({cause}); {advice}") from None


def _choose(contents: dict[str, _Variable], file: str) -> str:
    """The only matrix, or the only one that is named as objectives are."""
    if "result" in contents and contents["result"].kind == "cell":
        advice = f"in MATLAB, run F = result{{end}}.objs; {_SAVE}"
        raise FrontFileError(f"has a cell 'result' as PlatEMO saves it, whose objects only MATLAB can read; {advice}")
    sizes = {name: math.prod(shape) for name, (shape, kind) in contents.items() if _NUMERIC.fullmatch(kind)}
    matrices = [name for name, size in sizes.items() if size > 1 or (not size and _OBJECTIVES.fullmatch(name))]
    if not matrices:
        held = ", ".join(f"{name} ({kind})" for name, (_, kind) in contents.items()) or "nothing"
        raise FrontFileError(f"is a MATLAB file with no plain matrix, but {held}; save one, as in {_SAVE}")
    if len(matrices) == 1:
        return matrices[0]
    named = list(filter(_OBJECTIVES.fullmatch, matrices))
    listed = ", ".join(matrices)
    if len(named) != 1:
        raise FrontFileError(f"is a MATLAB file with the matrices {listed}; choose one with the option variable")
    warnings.warn(f"{file}: of {listed}, {named[0]} is read; the option variable chooses another", stacklevel=2)
    return named[0]


def read_matrix(raw: bytes, variable: str | None, file: str) -> Floats:
    """One set, as an array of three dimensions."""
    from scipy.io import loadmat, whosmat

    if raw.startswith((b"MATLAB 7.3", b"\x89HDF")):
        raise FrontFileError(f"is a MATLAB file of version 7.3, which is HDF5; save it again, as in {_SAVE}")
    contents = {name: _Variable(shape, kind) for name, shape, kind in _call(whosmat, raw) if not name.startswith("__")}
    name = _choose(contents, file) if variable is None else variable
    if name not in contents:
        raise FrontFileError(f"has no variable {name!r}. {nearest(name, list(contents))}")
    shape, kind = contents[name]
    if not _NUMERIC.fullmatch(kind) or len(shape) != 2:
        held = f"{name} is a {'x'.join(map(str, shape))} {kind}"
        raise FrontFileError(f"is a MATLAB file whose {held}, and not a matrix with a row for each point")
    check_size(8 * math.prod(shape))
    matrix = _call(loadmat, raw, variable_names=[name]).get(name)
    if not isinstance(matrix, np.ndarray) or matrix.dtype.kind not in "fiu":
        raise FrontFileError(f"is a MATLAB file whose {name} does not hold real numbers")
    return matrix.astype(float)[None]
