"""Finding a user's function, and telling when its source has changed."""

import ast
import hashlib
import importlib
import importlib.util
import inspect
import random
import site
import sys
import sysconfig
import traceback
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

from hvcore.base.names import nearest

#: What the paths in the configuration are relative to.
CONFIG = Path("config")


def _search_also(folder: Path) -> None:
    """Last, so that a user's file cannot hide a library."""
    if (entry := str(folder.resolve())) not in sys.path:
        sys.path.append(entry)


def _from_file(path: Path) -> ModuleType:
    source = path.read_bytes()
    name = f"hvcore_plugin_{hashlib.sha256(bytes(path.resolve()) + source).hexdigest()[:16]}"
    if name not in sys.modules:
        _search_also(path.parent)
        module = sys.modules[name] = ModuleType(name)
        module.__file__ = str(path.resolve())
        try:
            exec(compile(source, module.__file__, "exec"), vars(module))
        except BaseException:
            del sys.modules[name]
            raise
    return sys.modules[name]


def _module(place: str, folder: Path) -> ModuleType:
    is_file = place.endswith(".py")
    if is_file and not (folder / place).is_file():
        raise ValueError(f"there is no file {folder / place}")
    for each in (folder, Path()):
        _search_also(each)
    try:
        return _from_file(folder / place) if is_file else importlib.import_module(place)
    except (Exception, SystemExit) as error:
        frames = [each for each in traceback.extract_tb(error.__traceback__) if each.name == "<module>"]
        at = f" ({frames[-1].filename}, line {frames[-1].lineno})" if frames else ""
        raise ValueError(f"{place} cannot be loaded: {type(error).__name__}: {error}{at}") from error


def load(target: str, folder: Path = CONFIG) -> Callable[..., Any]:
    """The function or class that `module:name` or `file.py:name` stands for."""
    place, _, name = target.rpartition(":")
    if not place or not name.isidentifier():
        raise ValueError(f"expected module:function or file.py:function, not {target!r}")
    module = _module(place, folder)
    found: Callable[..., Any] | None = getattr(module, name, None)
    if not callable(found):
        own = [key for key, value in vars(module).items() if getattr(value, "__module__", None) == module.__name__]
        raise ValueError(f"{place} has no function {name!r}. {nearest(name, own)}")
    return found


def check_call(target: str, arguments: Sequence[str], options: Mapping[str, Any], folder: Path = CONFIG) -> None:
    """Check that the function can be called with these, without calling it."""
    function = load(target, folder)
    try:
        inspect.signature(function).bind(*arguments, **options)
    except ValueError:  # a compiled function may not tell its signature
        return
    except TypeError as error:
        call = ", ".join([*arguments, *(f"{name}=..." for name in options)])
        raise TypeError(f"{target} cannot be called with ({call}): {error}") from None


def seed_globals(seed: int) -> None:
    """So that a plug-in repeats even if it draws from the shared generators."""
    random.seed(seed)
    np.random.seed(seed % 2**32)


def _own_file(name: str) -> Path | None:
    """A module's source, unless it is hvcore's or an installed library's."""
    top = name.partition(".")[0]
    if top == "hvcore" or (top != name and _is_installed(top)) or _is_installed(name):
        return None
    origin = _origin(name)
    return Path(origin) if origin.endswith(".py") else None


def _origin(name: str) -> str:
    with suppress(ImportError, ValueError, AttributeError):
        return getattr(importlib.util.find_spec(name), "origin", None) or ""
    return ""


def _is_installed(name: str) -> bool:
    homes = [sysconfig.get_path("stdlib"), site.getusersitepackages(), *site.getsitepackages()]
    return any(Path(_origin(name)).is_relative_to(home) for home in homes)


def _imports(source: bytes, package: str) -> Iterator[str]:
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (each.name for each in node.names)
        elif isinstance(node, ast.ImportFrom) and (package or not node.level):
            parent = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            yield from (parent, *(f"{parent}.{each.name}" for each in node.names))


def source_digest(target: str, folder: Path = CONFIG) -> str:
    """A digest of the target's file and version, and of the user's own modules that it imports at any depth."""
    module = _module(target.rpartition(":")[0], folder)
    version = getattr(sys.modules[module.__name__.partition(".")[0]], "__version__", "")
    digest, seen = hashlib.sha256(str(version).encode()), set()
    pending = [(Path(file), module.__package__ or "") for file in [getattr(module, "__file__", None)] if file]
    while pending:
        path, package = pending.pop()
        if path not in seen:
            seen.add(path)
            digest.update(source := path.read_bytes())
            for name in _imports(source, package) if path.suffix == ".py" else ():
                if own := _own_file(name):
                    pending.append((own, name if own.stem == "__init__" else name.rpartition(".")[0]))
    return digest.hexdigest()[:16]
