"""A front file's bytes: packed files, and NumPy's arrays."""

import bz2
import gzip
import io
import lzma
import math
import tokenize
import zlib
from collections.abc import Callable
from typing import IO, Any

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.reading.errors import FrontFileError

MOST_BYTES = 500_000_000
NPY = b"\x93NUMPY"

_PACKED: dict[bytes, Callable[..., Any]] = {b"\x1f\x8b": gzip.open, b"\xfd7zXZ": lzma.open, b"BZh": bz2.open}
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_CHUNK = 1 << 22


def check_size(size: int) -> None:
    """Refuse more bytes than the limit."""
    if size > MOST_BYTES:
        raise FrontFileError(f"is larger than the limit of {MOST_BYTES:,} bytes")


def limited(file: IO[Any]) -> bytes:
    """All that is left in an open file, unless it is over the limit."""
    chunks: list[bytes] = []
    while chunk := file.read(_CHUNK):
        chunks.append(chunk.encode() if isinstance(chunk, str) else chunk)
        check_size(sum(map(len, chunks)))
    return b"".join(chunks)


def unpacked(raw: bytes) -> bytes:
    """The content, unpacked if its first bytes say that it is packed."""
    for magic, unpack in _PACKED.items():
        if raw.startswith(magic):
            try:
                with unpack(io.BytesIO(raw)) as inner:
                    return limited(inner)
            except (OSError, EOFError, lzma.LZMAError, zlib.error) as error:
                raise FrontFileError(f"cannot be unpacked: {error}") from None
    if raw.startswith(_WORKBOOKS):
        raise FrontFileError("is a workbook or a zip archive; save it as CSV, or as one .npy array")
    return raw


def read_array(raw: bytes) -> Floats:
    """The sets of a `.npy` file, as an array of three dimensions."""
    file = io.BytesIO(raw)
    formats = np.lib.format
    try:
        version, _ = formats.read_magic(file)
        read_header = formats.read_array_header_1_0 if version == 1 else formats.read_array_header_2_0
        shape, _, dtype = read_header(file)
    except (ValueError, TypeError, SyntaxError, tokenize.TokenError) as error:
        raise FrontFileError(f"is a damaged .npy file: {str(error).splitlines()[0]}") from None
    if dtype.kind not in "fiu" or len(shape) not in (2, 3) or min(shape[:-2] + shape[-1:]) < 1 or shape[-2] < 0:
        raise FrontFileError(f"holds {dtype} in the shape {shape}, and not real numbers with a row for each point")
    if math.prod(shape) * dtype.itemsize != len(raw) - file.tell():
        raise FrontFileError(f"is a damaged .npy file: its length does not fit the shape {shape}")
    with np.errstate(invalid="ignore"):
        array: Floats = np.load(io.BytesIO(raw), allow_pickle=False).astype(float)
    return array if array.ndim == 3 else array[None]
