"""Finding a user's function."""

import hashlib
import importlib
import inspect
import random
import sys
import traceback
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from functools import partial, update_wrapper
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

from hvcore.base.names import nearest
from hvcore.replication.plugins.opened import watching
from hvcore.replication.plugins.scopes import Folders, Scope, call_in_scope, enter_scope

#: What the paths in the configuration are relative to.
CONFIG = Path("config")

#: How the name begins of a module that is loaded from `file.py`.
OF_A_FILE = "hvcore_plugin_"


def _folders(place: str, folder: Path) -> Folders:
    """Where a plug-in's own modules are looked for, in order."""
    folders = [folder.resolve(), Path.cwd()]
    if place.endswith(".py"):
        folders.insert(0, (folder / place).resolve().parent)
    return tuple(dict.fromkeys(map(str, folders)))


def _from_file(path: Path, scope: Scope) -> ModuleType:
    name = f"{OF_A_FILE}{hashlib.sha256(bytes(path)).hexdigest()[:16]}"
    if name not in sys.modules:
        scope.names.add(name)
        module = sys.modules[name] = ModuleType(name)
        module.__file__ = str(path)
        try:
            exec(scope.code_of(path), vars(module))
        except BaseException:
            del sys.modules[name]
            raise
    return sys.modules[name]


def load_module(place: str, folder: Path) -> ModuleType:
    """The module that `module` or `file.py` stands for. Its scope is left active, for what it imports later."""
    is_file = place.endswith(".py")
    if is_file and not (folder / place).is_file():
        raise ValueError(f"there is no file {folder / place}")
    scope = enter_scope(_folders(place, folder))
    try:
        with scope.loading():
            return _from_file((folder / place).resolve(), scope) if is_file else importlib.import_module(place)
    except (Exception, SystemExit) as error:
        frames = [each for each in traceback.extract_tb(error.__traceback__) if each.name == "<module>"]
        at = f" ({frames[-1].filename}, line {frames[-1].lineno})" if frames else ""
        raise ValueError(f"{place} cannot be loaded: {type(error).__name__}: {error}{at}") from error


def load(target: str, folder: Path = CONFIG) -> Callable[..., Any]:
    """The function or class that `module:name` or `file.py:name` stands for."""
    place, _, name = target.rpartition(":")
    if not place or not name.isidentifier():
        raise ValueError(f"expected module:function or file.py:function, not {target!r}")
    module = load_module(place, folder)
    found: Callable[..., Any] | None = getattr(module, name, None)
    if not callable(found):
        own = [key for key, value in vars(module).items() if getattr(value, "__module__", None) == module.__name__]
        raise ValueError(f"{place} has no function {name!r}. {nearest(name, own)}")
    if inspect.isclass(found):
        return found
    return update_wrapper(partial(call_in_scope, _folders(place, folder), found), found, updated=())


@contextmanager
def noting_data(targets: Sequence[str], folder: Path = CONFIG) -> Iterator[dict[str, str]]:
    """Note the data that a block's plug-ins read. When it ends, the mapping has the state of each such file."""
    opened = [enter_scope(_folders(target.rpartition(":")[0], folder)).opened for target in targets]
    states: dict[str, str] = {}
    with watching(opened[-1]) if opened else nullcontext():
        yield states
    for each in opened:
        states |= each.states()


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
    """Seed the shared generators, so that a plug-in repeats even if it draws from them."""
    random.seed(seed)
    np.random.seed(seed % 2**32)
