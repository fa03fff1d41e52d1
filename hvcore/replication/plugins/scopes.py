"""Keeping the modules of users' folders apart, so that two folders can each have their own `utils.py`.

A module keeps its own name, which pickle and numba's cache need. So `sys.modules` has one folder's at a time.
"""

import importlib
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from itertools import takewhile
from pathlib import Path
from types import CodeType, ModuleType
from typing import Any, ClassVar

from hvcore.replication.plugins.opened import Opened, changed_among, watching
from hvcore.replication.plugins.places import is_installed

Folders = tuple[str, ...]


class EditedError(RuntimeError):
    """A user's file changed while the workflow was running."""

    def __init__(self, what: object) -> None:
        super().__init__(f"{what} changed while the workflow was running. Run it again to use what is there now.")


def usual_spec(name: str) -> ModuleSpec | None:
    """What Python would import for a top-level name, were it not for the scopes."""
    specs = (finder.find_spec(name, None) for finder in sys.meta_path if not isinstance(finder, Scope))
    return next(filter(None, specs), None)


def is_library(spec: ModuleSpec) -> bool:
    """Whether a top-level module is Python's, hvcore's or an installed one."""
    if spec.name == "hvcore" or spec.origin in ("built-in", "frozen"):
        return True
    return spec.origin is not None and is_installed(spec.origin)


class _Loader(SourceFileLoader):
    """A loader that reads no bytecode, which passes for fresh after an edit that keeps the size within a second."""

    def __init__(self, name: str, path: str, scope: "Scope") -> None:
        super().__init__(name, path)
        self._scope = scope

    def get_code(self, fullname: str) -> CodeType:
        return self._scope.code_of(Path(self.path))


class Scope:
    """The folders that some plug-ins import from, and the modules that they found there."""

    known: ClassVar[dict[Folders, "Scope"]] = {}
    active: ClassVar["Scope | None"] = None
    pinned: ClassVar[bool] = False

    def __init__(self, folders: Folders) -> None:
        self.names: set[str] = set()
        self.opened = Opened()
        self._folders = list(folders)
        self._parked: dict[str, ModuleType] = {}
        self._executed: dict[Path, bytes] = {}
        self._on_path: list[str] = []
        self._path_before: list[str] | None = None

    def code_of(self, path: Path) -> CodeType:
        """A file's code. Its source is kept, to tell an edit by."""
        source = path.read_bytes()
        self._executed.setdefault(path, source)
        return compile(source, path, "exec", dont_inherit=True)

    def edited(self) -> Path | str | None:
        """A file that is no longer as it was executed or read."""
        for path, source in self._executed.items():
            if not path.is_file() or path.read_bytes() != source:
                return path
        return changed_among(self.opened.states())

    def _added_to_path(self) -> list[str]:
        if self._path_before is None:
            return []
        return [entry for entry in sys.path if entry not in self._path_before and not is_installed(entry)]

    def _search_path(self) -> list[str]:
        added = self._added_to_path()
        first = takewhile(added.__contains__, sys.path)
        return list(dict.fromkeys([*first, *self._folders, *added]))

    def own_spec(self, name: str) -> ModuleSpec | None:
        """A top-level module of these folders. It cannot hide a library, and a bare folder hides no module."""
        spec = PathFinder.find_spec(name, self._search_path())
        usual = spec and usual_spec(name)
        if spec and usual and (is_library(usual) or (usual.origin and not spec.origin)):
            return None
        if spec and spec.submodule_search_locations:  # a bare folder's would follow later changes of sys.path
            spec.submodule_search_locations = list(spec.submodule_search_locations)
        return spec

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        """Python calls this for each new import while the scope is active."""
        spec = None
        if path is None:
            spec = self.own_spec(name)
        elif name.partition(".")[0] in self.names:
            spec = PathFinder.find_spec(name, path)
        if spec is not None:
            self.names.add(name)
            if isinstance(spec.loader, SourceFileLoader):
                spec.loader = _Loader(name, spec.loader.path, self)
        return spec

    @contextmanager
    def loading(self) -> Iterator[None]:
        """What a plug-in adds to `sys.path` meanwhile becomes a folder of this scope alone."""
        self._path_before = list(sys.path)
        try:
            with watching(self.opened):
                yield
        finally:
            self._folders = self._search_path()
            self._on_path += self._added_to_path()
            self._path_before = None

    def _enter(self) -> None:
        sys.modules.update(self._parked)
        sys.meta_path.insert(0, self)
        self._on_path = [folder for folder in self._folders if folder not in sys.path]
        sys.path += self._on_path  # for the processes that a plug-in spawns

    def _leave(self) -> None:
        self._parked = {name: sys.modules.pop(name) for name in self.names if name in sys.modules}
        with suppress(ValueError):
            sys.meta_path.remove(self)
        sys.path[:] = [entry for entry in sys.path if entry not in self._on_path]


def _activate(scope: Scope | None) -> None:
    if scope is not Scope.active:
        if Scope.active is not None:
            Scope.active._leave()
        Scope.active = scope
        if scope is not None:
            scope._enter()


def enter_scope(folders: Folders) -> Scope:
    """Make these folders' modules the ones that are imported from now on. After an edit they are loaded afresh."""
    scope = Scope.known.get(folders)
    if scope is None or (not Scope.pinned and scope.edited()):
        importlib.invalidate_caches()
        scope = Scope.known[folders] = Scope(folders)
    _activate(scope)
    return scope


def call_in_scope(folders: Folders, function: Callable[..., Any], /, *arguments: Any, **options: Any) -> Any:
    """Call a user's function with its own modules, as when one folder's optimiser evaluates another's problem."""
    scope = Scope.known.get(folders)
    caller = Scope.active
    if scope is caller:
        return function(*arguments, **options)
    _activate(scope)
    try:
        return function(*arguments, **options)
    finally:
        _activate(caller)


@contextmanager
def unedited() -> Iterator[None]:
    """Load nothing afresh meanwhile, and raise at the end if a file is no longer as it was executed."""
    Scope.known = {folders: scope for folders, scope in Scope.known.items() if not scope.edited()}
    Scope.pinned = True
    try:
        yield
    finally:
        Scope.pinned = False
        for scope in Scope.known.values():
            if path := scope.edited():
                raise EditedError(path)
