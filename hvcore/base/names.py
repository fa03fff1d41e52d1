"""Name tables, and the message for a name that is not in one."""

import difflib
import importlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any


def nearest(given: object, valid: Iterable[object]) -> str:
    """The end of an error message: the valid value closest to `given`, and all of them."""
    names = [str(name) for name in valid]
    if not names:
        return "There are none to choose from."
    (closest,) = difflib.get_close_matches(str(given).lower(), names, n=1, cutoff=0.0)
    return f"Did you mean {closest!r}? Valid: {', '.join(names)}."


class NameTable:
    """The methods of one kind, as `name: "module:function"` with modules from the folder of the table's own.

    A method's module is imported when it is first used. So a job loads only what it runs,
    and depends only on that source.
    """

    def __init__(self, kind: str, home: str, places: Mapping[str, str]) -> None:
        self.kind = kind
        self._package = home.rpartition(".")[0]
        self._places = dict(places)
        self._loaded: dict[str, Callable[..., Any]] = {}

    def __iter__(self) -> Iterator[str]:
        return iter(self._places)

    def __len__(self) -> int:
        return len(self._places)

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and name in self._places

    def place(self, name: str) -> tuple[str, str]:
        """The module that implements a method, and the method's name there."""
        if name not in self:
            raise ValueError(f"unknown {self.kind} {name!r}. {nearest(name, self)}")
        module, _, function = self._places[name].partition(":")
        return f"{self._package}.{module}", function

    def module(self, name: str) -> str:
        """The module alone."""
        return self.place(name)[0]

    def __getitem__(self, name: str) -> Callable[..., Any]:
        if not isinstance(name, str) or name not in self._loaded:
            module, function = self.place(name)
            self._loaded[name] = getattr(importlib.import_module(module), function)
        return self._loaded[name]
