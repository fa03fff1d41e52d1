"""The disk cache of compiled kernels.

numba's own misses changes in other files. It also numbers its files through a shared index, so two
processes that save at once can leave one signature pointing at another's code. Here a file's name says
what it holds, which makes the cache safe on a disk that different processors share.
"""

import hashlib
import pickle
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numba
from numba.core.caching import FunctionCache
from numba.core.runtime import rtsys
from numba.core.serialize import dumps

from hvcore.base.files import write_bytes
from hvcore.base.source import fingerprint

_module_fingerprint = cache(fingerprint)


class _Files:
    """A file for each key, which holds the signature and the processor's name and features."""

    def __init__(self, stem: Path, source: str) -> None:
        self.stem = stem
        self.source = source

    def _header(self, content: bytes) -> bytes:
        """The first line of a file. Damaged machine code would crash every run, so the file carries a checksum."""
        return f"{numba.__version__} {self.source} {zlib.crc32(content):08x}".encode()

    def _path(self, key: Any) -> Path:
        settings: Any = numba.config
        name = hashlib.sha256(repr((key, settings.BOUNDSCHECK)).encode()).hexdigest()[:20]
        return self.stem.with_name(f"{self.stem.name}.{name}.nbc")

    def load(self, key: Any) -> Any:
        try:
            header, _, content = self._path(key).read_bytes().partition(b"\n")
        except OSError:
            return None
        if header != self._header(content):
            return None
        saved_key, data = pickle.loads(content)
        return data if saved_key == key else None

    def save(self, key: Any, data: Any) -> None:
        content = dumps((key, data))
        with suppress(OSError):  # a full disk only costs time
            write_bytes(self._path(key), self._header(content) + b"\n" + content)


class KernelCache(FunctionCache):
    """A kernel's cache on disk, which expires when any source that the kernel imports changes."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        stem = Path(self._cache_path, self._impl.filename_base)
        self._cache_file = _Files(stem, _module_fingerprint(function.__module__))  # type: ignore[assignment]

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        # numba would first import all its means of compiling, which takes a third of a short program's time.
        rtsys.initialize(target_context)
        return self._load_overload(sig, target_context)
