"""Telling when a user's code has changed."""

import ast
import hashlib
import importlib.util
import sys
from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import cache
from importlib.machinery import PathFinder
from pathlib import Path
from typing import NamedTuple

from hvcore.replication.plugins.essence import essence, without_functions
from hvcore.replication.plugins.loading import CONFIG, OF_A_FILE, load_module
from hvcore.replication.plugins.places import is_installed
from hvcore.replication.plugins.scopes import Scope, is_library, usual_spec

# With these, only running the code would tell what it imports.
_IMPORTERS = frozenset({"import_module", "__import__", "spec_from_file_location", "run_path", "run_module"})


class _File(NamedTuple):
    path: Path
    package: str  #: what its relative imports start from


class Source(NamedTuple):
    """One file of a user's code."""

    text: bytes
    imports: list[str]


def _files_of(name: str, scope: Scope) -> Iterator[tuple[str, _File]]:
    """The user's files that importing `name` executes, by module: its packages, and itself. None is executed here."""
    reached, *parts = name.split(".")
    spec = scope.own_spec(reached) or usual_spec(reached)
    if spec is None or is_library(spec):
        return
    while spec is not None:
        inside = spec.submodule_search_locations
        if spec.origin and not is_installed(spec.origin) and Path(spec.origin).is_file():
            yield reached, _File(Path(spec.origin), reached if inside else reached.rpartition(".")[0])
        if not parts or not inside:
            return
        part = parts.pop(0)
        reached = f"{reached}.{part}"
        spec = PathFinder.find_spec(part, list(inside))


@cache
def _imports(source: bytes, package: str) -> tuple[list[str], bool]:
    """The names that the source imports anywhere, and whether it also imports by a computed name."""
    names: list[str] = []
    computed = False
    with suppress(SyntaxError, ValueError):  # the run that imports it will say so
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.Import):
                names += [each.name for each in node.names]
            elif isinstance(node, ast.ImportFrom):
                with suppress(ImportError):
                    parent = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
                    names += [parent, *(f"{parent}.{each.name}" for each in node.names)]
            elif isinstance(node, ast.Name | ast.Attribute):
                computed |= (node.id if isinstance(node, ast.Name) else node.attr) in _IMPORTERS
    return names, computed


def _neighbours(file: _File) -> list[_File]:
    folder = file.path.parent
    paths = [*folder.glob("[!.]*.py"), *folder.glob("[!.]*/[!.]*.py")]
    return [_File(path, file.package if path.parent == folder else "") for path in sorted(paths) if path.is_file()]


def _sources(name: str, first: _File, scope: Scope) -> Iterator[Source]:
    """Archives hold a digest of these, so their order must stay: first the modules named, then those only implied."""
    named = [first]
    implied = [file for _, file in _files_of(name, scope)]
    seen: set[Path] = set()
    while named or implied:
        file = (named or implied).pop()
        if file.path in seen:
            continue
        seen.add(file.path)
        source = file.path.read_bytes()
        imports, computed = _imports(source, file.package) if file.path.suffix == ".py" else ([], False)
        yield Source(source, imports)
        for imported in imports:
            for module, found in _files_of(imported, scope):
                if module == imported:
                    named.append(found)
                else:
                    implied.append(found)
        if computed and not is_installed(str(file.path)):
            implied += _neighbours(file)


class Code(NamedTuple):
    """What stands behind a target: its file, and the user's own modules that it imports at any depth."""

    version: str  #: as the target's module or package states it
    sources: list[Source]
    module: str

    @property
    def digest(self) -> str:
        """Comments, docstrings and layout do not count."""
        content = b"".join(essence(each.text) + b"\0" for each in self.sources)
        return hashlib.sha256(self.version.encode() + content).hexdigest()[:16]

    def without(self, functions: Collection[str], needed: str) -> "Code":
        """The code without some functions of its first file, as far as the one that is `needed` cannot call them."""
        if not functions or not self.sources:
            return self
        first, *others = self.sources
        mentions = b" ".join([needed.encode(), *(essence(each.text) for each in others)])
        text = without_functions(first.text, frozenset(functions), mentions)
        return self._replace(sources=[first._replace(text=text), *others])

    @property
    def imports(self) -> set[str]:
        """The names of the modules that it imports, its own included."""
        return {self.module, *(name for each in self.sources for name in each.imports)}


def code_behind(target: str, folder: Path = CONFIG) -> Code:
    """The code of `module:function` or `file.py:function`, as its files are now."""
    module = load_module(target.rpartition(":")[0], folder)
    version = str(getattr(sys.modules[module.__name__.partition(".")[0]], "__version__", ""))
    sources = []
    if file := getattr(module, "__file__", None):
        assert Scope.active is not None
        sources = list(_sources(module.__name__, _File(Path(file), module.__package__ or ""), Scope.active))
    return Code(version, sources, module.__name__)


def libraries_behind(target: str) -> set[str]:
    """The modules that a user's code imports from hvcore and other libraries."""
    imports = code_behind(target).imports
    assert Scope.active is not None
    own = {top for top in {name.partition(".")[0] for name in imports} if Scope.active.own_spec(top)}
    return {name for name in imports if name.partition(".")[0] not in own and not name.startswith(OF_A_FILE)}
