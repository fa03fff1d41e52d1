"""Fingerprints of the code that a job executes. Comments, docstrings and layout do not count.

Imports show most of that code. A name table hides the rest, so its entries count where the job has their names.
"""

import ast
import importlib
from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path

import hvcore
from hvcore.base.names import NameTable
from hvcore.base.source import imported_modules
from hvcore.base.syntax import code_of
from hvcore.replication.plugins.sources import code_behind
from hvcore.replication.runs.run import digest

_PACKAGE = Path(hvcore.__file__).parent

# What the library's functions choose when they are given no name.
_DEFAULT = "auto"

# A run without a user's files executes nothing in these, and an edit of a file reader should not repeat it.
_FOR_USERS_FILES = ("hvcore.reading", "hvcore.api.fronts", "hvcore.replication.plugins")
_ALWAYS = tuple(f"hvcore.replication.plugins.{name}" for name in ("roles", "problems", "front_files"))

_LIBRARY = ("api/**/*.py", "base/**/*.py", "core/**/*.py", "reading/**/*.py", "stats/**/*.py", "*.py")


def _has_tables(module: str) -> bool:
    return module.endswith(".names") and module != NameTable.__module__


@cache
def _file(module: str) -> Path:
    stem = _PACKAGE.parent.joinpath(*module.split("."))
    return stem / "__init__.py" if stem.is_dir() else stem.with_suffix(".py")


@cache
def _of_file(path: Path, *, only_definitions: bool = False) -> str:
    tree = ast.parse(path.read_bytes())
    if only_definitions:
        tree.body = [each for each in tree.body if isinstance(each, ast.FunctionDef | ast.ClassDef)]
    return digest(code_of(tree))


def _entries(module: str, names: Collection[str]) -> Iterator[tuple[str, str | None]]:
    """Each line of a module's tables that has one of the names, and the module to which it leads."""
    for title, table in vars(importlib.import_module(module)).items():
        if isinstance(table, NameTable | dict) and title.isupper():
            for name in (each for each in table if each in names):
                if isinstance(table, NameTable):
                    yield f"{title} {name} {table.place(name)}", table.module(name)
                elif not isinstance(table[name], NameTable):
                    yield f"{title} {name} {table[name]}", None


def executed(modules: Collection[str], names: Collection[str] = (), *, users_files: bool = True) -> dict[str, str]:
    """Each module that these can execute, given the names, with a digest of what counts in it."""
    found: dict[str, str] = {}
    pending = list(modules)
    while pending:
        module = pending.pop()
        is_skipped = not users_files and module.startswith(_FOR_USERS_FILES) and module not in _ALWAYS
        if module in found or is_skipped:
            continue
        if _has_tables(module):  # a new line there changes no other method's results
            entries = dict(_entries(module, {_DEFAULT, *names}))
            found[module] = digest([_of_file(_file(module), only_definitions=True), sorted(entries)])
            pending += [NameTable.__module__, *filter(None, entries.values())]
        else:
            found[module] = _of_file(_file(module))
            pending += imported_modules(module)
        if (package := module.rpartition(".")[0]) not in ("", "hvcore"):
            pending.append(package)
    return found


@cache
def source_of(*modules: str, names: frozenset[str] = frozenset(), users_files: bool = True) -> str:
    """One digest of all that."""
    return digest(executed(modules, names, users_files=users_files))


def names_within(settings: object) -> frozenset[str]:
    """Every text among some settings' values, at any depth. Any of them may be a method's name."""
    if isinstance(settings, dict):
        settings = list(settings.values())
    if isinstance(settings, list | tuple):
        return frozenset().union(*map(names_within, settings))
    return frozenset([settings] if isinstance(settings, str) else [])


@cache
def _of_library() -> str:
    return digest([_of_file(path) for pattern in _LIBRARY for path in sorted(_PACKAGE.glob(pattern))])


_distributions = cache(metadata.packages_distributions)


@cache
def _versions(package: str) -> dict[str, str]:
    versions = {}
    for name in _distributions().get(package, []):
        with suppress(metadata.PackageNotFoundError):
            versions[name] = metadata.version(name)
    return versions


def packages_behind(target: str) -> dict[str, object]:
    """The versions of the packages that a user's function imports. Of hvcore it may call any method."""
    found = {name: _of_library() if name == "hvcore" else _versions(name) for name in code_behind(target).imports}
    return {name: version for name, version in found.items() if version}
