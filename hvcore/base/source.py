"""The fingerprint of source code, which keys the compile cache. Unlike a stamp, it is quick and counts everything."""

import hashlib
import re
import sys
from functools import cache
from pathlib import Path

_ROOT = Path(__file__).resolve().parents[2]

# Ruff bans relative imports, so these two forms are the only ones. Parsing every module
# instead would add a tenth of a second to each start.
_IMPORT = re.compile(r"^\s*(?:from (hvcore[\w.]*) import (\([^)]*\)|.*)|import (hvcore[\w.]*))", re.M)


@cache
def _source(module: str) -> str | None:
    if not module.startswith("hvcore") and (file := getattr(sys.modules.get(module), "__file__", None)):
        return Path(file).read_text(encoding="utf-8")  # the benchmark's kernels lie outside the package
    stem = _ROOT.joinpath(*module.split("."))
    for path in (stem.with_suffix(".py"), stem / "__init__.py"):
        if path.is_file():
            return path.read_text(encoding="utf-8")
    return None


@cache
def imported_modules(module: str) -> frozenset[str]:
    """The modules of this package that `module` imports directly."""
    found = set()
    for parent, names, plain in _IMPORT.findall(_source(module) or ""):
        found.add(parent or plain)
        found.update(f"{parent}.{name}" for name in re.findall(r"\w+", names) if name.islower())
    return frozenset(name for name in found if _source(name) is not None)


def fingerprint(*modules: str) -> str:
    """A digest of `modules` and of all that they import from this package, at any depth."""
    reached: set[str] = set()
    pending = list(modules)
    while pending:
        module = pending.pop()
        if module not in reached:
            reached.add(module)
            pending.extend(imported_modules(module))
    digest = hashlib.sha256()
    for module in sorted(reached):
        digest.update(f"{module}\0{_source(module)}\0".encode())
    return digest.hexdigest()[:16]
