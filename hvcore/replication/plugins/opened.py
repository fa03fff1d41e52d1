"""Noticing the data files that a user's code reads, through Python's audit hooks.

What compiled libraries and other programs open goes unseen. A file that the code writes itself is no data.
"""

import hashlib
import os
import shlex
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cache, lru_cache
from pathlib import Path
from types import FrameType
from typing import Any

from hvcore.replication.plugins.places import is_installed

_ABSENT = "absent"
_SYSTEM = ("/bin", "/etc", "/lib", "/lib64", "/proc", "/sbin", "/sys", "/usr/bin", "/usr/lib", "/usr/share")
_WRITES = os.O_WRONLY | os.O_RDWR
_STARTS = ("subprocess.Popen", "os.system")
_LISTS = ("os.listdir", "os.scandir")
# After these, files may be written where no hook sees it.
_HANDS_OVER = ("os.fork", "sqlite3.connect", "ctypes.dlopen", *_STARTS)
_EVENTS = frozenset({"open", "os.rename", *_HANDS_OVER, *_LISTS})
_TICK = 0.02  # seconds by which the clock that dates files may lag


@lru_cache(maxsize=1024)
def _digest_once(file: Path, _version: object) -> str:
    with file.open("rb") as content:
        return hashlib.file_digest(content, "sha256").hexdigest()[:16]


def state_of(path: Path) -> str:
    """A digest of a file's bytes, or of the names in a folder."""
    try:
        status = path.stat()
        if path.is_dir():
            names = sorted(each.name for each in path.glob("[!.]*") if each.name != "__pycache__")
            return hashlib.sha256(os.fsencode("/".join(names))).hexdigest()[:16]
        return _digest_once(path, (status.st_ino, status.st_ctime_ns, status.st_size)) if path.is_file() else _ABSENT
    except OSError:
        return _ABSENT


def changed_among(states: Mapping[str, str]) -> str | None:
    """The first of some paths that no longer has its state."""
    return next((name for name, state in states.items() if state_of(Path(name)) != state), None)


def _is_users_doing(frame: FrameType | None) -> bool:
    """Whether a call comes from the user's code, and not from an import or from the workflow's own reading."""
    while frame is not None:
        module = frame.f_globals.get("__name__", "")
        if module.startswith(("importlib._bootstrap", "linecache")):
            return False
        if module.startswith("hvcore.replication"):
            return frame.f_code.co_name == "call_in_scope"  # the plug-in is an installed package
        is_library = module.startswith("hvcore.") or module.partition(".")[0] in sys.stdlib_module_names
        if not is_library and not is_installed(frame.f_code.co_filename):
            return True
        if frame.f_code.co_name == "<module>" or module.startswith("numba."):
            return False
        frame = frame.f_back
    return True  # a thread of the user's


def _data_path(given: object) -> Path | None:
    if not isinstance(given, str | bytes | os.PathLike):
        return None
    path = Path(os.path.abspath(os.fsdecode(given)))  # noqa: PTH100 (a link may be pointed elsewhere)
    is_systems = any(map(path.is_relative_to, _SYSTEM)) or is_installed(str(path)) or path == Path(sys.executable)
    return None if is_systems or "__pycache__" in path.parts else path


def _written_at(path: Path) -> float:
    return path.stat().st_mtime if path.exists() else 0.0


def _words_of(command: Any) -> list[str]:
    """The words of a command, and of any line for a shell within it."""
    words = [os.fsdecode(each) for each in (command if isinstance(command, list | tuple) else [command])]
    for line in list(words):
        with suppress(ValueError):
            words += shlex.split(line)
    return words


class Opened:
    """The data files of one folder's plug-ins. They add up from run to run, since code may keep what it has read."""

    def __init__(self) -> None:
        self._read: dict[Path, str] = {}
        self._written: dict[Path, float] = {}  #: when each was last written before it was read
        self._listed: dict[Path, str] = {}
        self._products: set[Path] = set()
        self._has_handed_over = False

    def _note_read(self, path: Path, since: float) -> None:
        if path in self._read or (path.exists() and not path.is_file()):
            return
        self._written[path] = _written_at(path)
        if self._written[path] >= since - _TICK * self._has_handed_over:
            self._products.add(path)
        self._read[path] = state_of(path)

    def note(self, event: str, arguments: tuple[Any, ...], since: float) -> None:
        """Take note of an audit event in a call of the user's code that began at the time `since`."""
        if event in _STARTS:
            command, folder = (arguments[0], None) if event == "os.system" else arguments[1:3]
            for word in _words_of(command):
                with suppress(OSError):  # such as a word that is too long for a file's name
                    if (path := _data_path(Path(os.fsdecode(folder or ""), word))) and path.is_file():
                        self._note_read(path, since)
        elif arguments and (path := _data_path(arguments[1 if event == "os.rename" else 0])):
            if event in _LISTS:
                self._listed.setdefault(path, state_of(path))
            elif event == "os.rename" or (event == "open" and arguments[2] & _WRITES):
                self._products.add(path)
            else:
                self._note_read(path, since)
        self._has_handed_over |= event in _HANDS_OVER

    def settle(self) -> None:
        """After a call of the user's code: what has changed meanwhile was written by it, or by its programs."""
        for path, state in self._read.items() if self._has_handed_over else ():
            if _written_at(path) != self._written[path] or state_of(path) != state:
                self._products.add(path)
        self._products |= {path for path, state in self._listed.items() if state_of(path) != state}

    def states(self) -> dict[str, str]:
        """The state of each data file, and of each folder that was searched for them, by its path."""
        data = {path: state for path, state in self._read.items() if path not in self._products}
        folders = {path.parent for path in data} - {path.parent for path in self._products} - self._products
        data |= {path: state for path, state in self._listed.items() if path in folders}
        here = Path.cwd()
        return {(path.relative_to(here) if path.is_relative_to(here) else path).as_posix(): data[path] for path in data}


_watching: list[tuple[Opened, float]] = []


def _hear(event: str, arguments: tuple[Any, ...]) -> None:
    if event in _EVENTS and _watching and _is_users_doing(sys._getframe(1)):
        opened, since = _watching[-1]
        opened.note(event, arguments, since)


@cache
def _start_hearing() -> None:
    sys.addaudithook(_hear)  # Python cannot remove a hook


@contextmanager
def watching(opened: Opened) -> Iterator[None]:
    """What the user's code opens meanwhile is noted there."""
    _start_hearing()
    _watching.append((opened, time.time()))
    try:
        yield
    finally:
        _watching.pop()
        opened.settle()
