"""Kernels that one module makes from another's template, such as a loop around an optimiser's own step."""

from contextlib import suppress
from typing import Any, cast

from hvcore.core.runtime.cache import KernelCache
from hvcore.core.runtime.jit import Function, kernel


class _ClosureCache(KernelCache):
    def _index_key(self, sig: Any, codegen: Any) -> Any:
        # numba would add the closure's variables, which pickle differently in each process.
        return sig, codegen.magic_tuple()


def kernel_of(home: str, name: str, closure: Function) -> Function:
    """Compile and cache a closure as a `kernel` of the module `home`, where no other may have that `name`.

    The cache follows the source that `home` imports, so the closure's variables must depend on nothing else.
    """
    closure.__module__ = home
    closure.__qualname__ = f"{home}.{name}"  # the cache's files lie beside the template, with those of other homes
    compiled: Any = kernel(closure)
    with suppress(RuntimeError):  # no folder is writable
        compiled._cache = _ClosureCache(closure)
    return cast(Function, compiled)
