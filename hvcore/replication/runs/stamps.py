"""A stamp says what computes something: the definitions of hvcore that it can execute, and their libraries' versions.

Names lead from definition to definition. A name table hides the rest, so its entries count where the job has their
names.
"""

import importlib
import re
import sys
from collections.abc import Collection, Iterator
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import NamedTuple, TypeAlias

import hvcore
from hvcore.base.names import NameTable
from hvcore.replication.runs.outlines import ON_IMPORT, outline_of
from hvcore.replication.runs.run import digest

#: A module, and a name in it.
Place: TypeAlias = tuple[str, str]

#: In a `Place`, it stands for every public name of the module.
PUBLIC = "*"

_PACKAGE = Path(hvcore.__file__).parent

# What the library's functions choose when they are given no name.
_DEFAULT = "auto"

# A run without a user's files executes nothing in these, and an edit of a file reader should not repeat it.
_FOR_USERS_FILES = ("hvcore.reading", "hvcore.api.fronts", "hvcore.replication.plugins")
_ALWAYS = tuple(f"hvcore.replication.plugins.{name}" for name in ("roles", "problems", "front_files", "stopwatch"))

# hvcore calls the first two only for a plug-in that imports them, and the last is a part of matplotlib.
_COUNTED_OTHERWISE = ("optuna", "pymoo", "mpl_toolkits")

_ONLY_DRAW = ("drawing", "plots")

# What a user's code can call through these modules.
_OFFERED = {
    "hvcore": ("api/*.py", "integrations/*.py", "compiled.py", "weights.py"),
    "hvcore.outputs": ("replication/report/**/*.py",),
}


@cache
def _file(module: str) -> Path | None:
    stem = _PACKAGE.parent.joinpath(*module.split("."))
    return next((path for path in (stem.with_suffix(".py"), stem / "__init__.py") if path.is_file()), None)


def _is_always_named(table: NameTable | dict[str, object]) -> bool:
    """A run names its optimiser, whereas any job may reach another table's default."""
    return isinstance(table, NameTable) and table.kind == "optimiser"


def _entries(table: NameTable | dict[str, object], names: Collection[str] | None) -> Iterator[tuple[str, list[Place]]]:
    """Each line of a table that has one of the names, and where it leads."""
    for name in table:
        if isinstance(table, dict) and isinstance(inner := table[name], NameTable):
            yield from _entries(inner, names)
        elif names is None or name in names or (name == _DEFAULT and not _is_always_named(table)):
            if isinstance(table, NameTable):
                module, function = table.place(name)
                yield f"{name} {module} {function}", [(module, function), (module, PUBLIC)]
            else:
                yield f"{name} {table[name]}", []


def _table_at(module: str, name: str) -> NameTable | dict[str, object] | None:
    if not module.endswith(".names") or not name.isupper():
        return None
    found = getattr(importlib.import_module(module), name)
    return found if isinstance(found, NameTable | dict) else None


@cache
def _step(module: str, name: str) -> tuple[str, list[Place]]:
    """What counts of one place in hvcore, and the places to which it leads."""
    if not (file := _file(module)):
        return "", []
    digests, mentions, imports = outline_of(file)
    if name == PUBLIC:
        return "", [(module, each) for each in digests if not each.startswith("_")]
    origins = [(origin, there or PUBLIC) for origin, there in imports.get(name, [])]
    is_submodule = name and file.stem == "__init__" and _file(f"{module}.{name}")
    inner = [(f"{module}.{name}", PUBLIC)] if is_submodule else []
    used = [(module, each) for each in (ON_IMPORT, *mentions.get(name, []))]
    return f"{module} {name} {digests.get(name)} {origins}", [*used, *origins, *inner]


class _Region(NamedTuple):
    """All that some places lead to, as far as the name tables. Many jobs share one."""

    places: set[Place]
    digest: str
    tables: list[NameTable | dict[str, object]]
    libraries: set[str]


@cache
def _region(roots: tuple[Place, ...], *, users_files: bool) -> _Region:
    places: set[Place] = set()
    counted = []
    tables = []
    libraries = set()
    pending = list(roots)
    while pending:
        if (place := pending.pop()) in places:
            continue
        module, name = place
        if not users_files and module.startswith(_FOR_USERS_FILES) and module not in _ALWAYS:
            continue
        places.add(place)
        if (package := module.partition(".")[0]) != "hvcore":
            if package not in _COUNTED_OTHERWISE or place in roots:
                libraries.add(package)
        elif (table := _table_at(module, name)) is not None:  # a new line there changes no other method's results
            tables.append(table)
            pending.append(place_of(NameTable))
        else:
            what, further = _step(module, name)
            counted.append(what)
            pending += further
    return _Region(places, digest(sorted(set(counted))), tables, libraries)


@cache
def _distributions() -> dict[str, list[str]]:
    return dict(metadata.packages_distributions())


@cache
def _about(distribution: str) -> tuple[str, list[str]] | None:
    """An installed distribution's version, and the names of those that it always needs."""
    try:
        about = metadata.metadata(distribution)
    except metadata.PackageNotFoundError:
        return None
    needed = [each for each in about.get_all("Requires-Dist", []) if not re.search(r"\bextra\s*==", each)]
    return about["Version"], [re.split(r"[^\w.-]", each)[0].lower() for each in needed]


def versions_of(modules: Collection[str], *, with_needed: bool = False) -> dict[str, str]:
    """The versions of the libraries that have these modules, and `with_needed` of all that those rest on."""
    packages = {module.partition(".")[0] for module in modules} - sys.stdlib_module_names - {"hvcore"}
    # Searching all that is installed is slow, and most packages have their library's name.
    pending = [name for each in packages for name in ([each] if _about(each) else _distributions().get(each, []))]
    found = {}
    while pending:
        name = pending.pop()
        if name not in found and name != "hvcore" and (about := _about(name)):
            found[name], needed = about
            pending += needed if with_needed else []
    return dict(sorted(found.items()))


class Code(NamedTuple):
    """All that can be executed from some places."""

    roots: tuple[Place, ...]
    names: frozenset[str] | None = frozenset()  #: those that it may look up in name tables, or None for any
    users_files: bool = True

    def regions(self) -> tuple[list[_Region], list[str]]:
        """The regions that it reaches, and the lines of name tables by which it does."""
        regions = [_region(self.roots, users_files=self.users_files)]
        lines: set[str] = set()
        for region in regions:  # which grows meanwhile
            chosen = {line: places for table in region.tables for line, places in _entries(table, self.names)}
            further = [tuple(places) for line, places in chosen.items() if places and line not in lines]
            if further and self.names is None:  # one large region is walked sooner than all that overlap
                further = [tuple(place for places in further for place in places)]
            regions += [_region(roots, users_files=self.users_files) for roots in further]
            lines.update(chosen)
        return regions, sorted(lines)


@cache
def _versions(libraries: frozenset[str]) -> dict[str, str]:
    return versions_of(libraries, with_needed=True)


@cache
def _stamp_of_one(code: Code) -> str:
    regions, lines = code.regions()
    versions = _versions(frozenset().union(*(each.libraries for each in regions)))
    return digest([sorted(each.digest for each in regions), lines, versions, sys.version_info[:2]])


def stamp_of(*codes: Code) -> str:
    """The stamp of what these execute together."""
    return digest(list(map(_stamp_of_one, codes)))


def place_of(definition: object) -> Place:
    """The place of a top-level function or class."""
    return definition.__module__, getattr(definition, "__name__")  # noqa: B009


@cache
def _offered_by(module: str) -> list[str]:
    paths = [path for pattern in _OFFERED.get(module, ()) for path in sorted(_PACKAGE.glob(pattern))]
    paths = [path for path in paths if path.stem not in _ONLY_DRAW]
    return [".".join(path.relative_to(_PACKAGE.parent).with_suffix("").parts) for path in paths]


def code_imported(modules: Collection[str]) -> Code:
    """What a user's code can execute if it imports these. Of hvcore's library it may call any method."""
    named = {each for module in modules for each in (module, module.partition(".")[0])}
    offered = {each for module in named for each in _offered_by(module)}
    return Code(tuple((module, PUBLIC) for module in sorted(named - _OFFERED.keys() | offered)), names=None)


def names_within(settings: object) -> frozenset[str]:
    """Every text among some settings' values, at any depth. Any of them may be a method's name."""
    if isinstance(settings, dict):
        settings = list(settings.values())
    if isinstance(settings, list | tuple):
        return frozenset().union(*map(names_within, settings))
    return frozenset([settings] if isinstance(settings, str) else [])
