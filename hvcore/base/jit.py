"""The decorators that compile kernels, all with the same options.

There is no `fastmath`: results must repeat bit for bit on every processor.
"""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any, TypeVar, cast

import numba
from llvmlite import binding
from numba.core.caching import FunctionCache, IndexDataCacheFile
from numba.core.runtime import rtsys
from numba.core.types import unliteral

from hvcore.base.linking import OnceOnlyCompiler
from hvcore.base.source import fingerprint

Function = TypeVar("Function", bound=Callable[..., Any])

# The last two are spelled out because a callee would otherwise inherit them from its caller.
_OPTIONS = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True, "_nrt": True, "forceinline": False}
_module_fingerprint = cache(fingerprint)


@cache
def _processor_tag() -> str:
    settings: Any = numba.config
    target = (settings.CPU_NAME or binding.get_host_cpu_name(), settings.CPU_FEATURES, settings.BOUNDSCHECK)
    return hashlib.sha256(repr(target).encode()).hexdigest()[:8]


class _SourceKeyedCache(FunctionCache):
    """A disk cache that expires when a callee in another file changes; numba's own does not."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        self._cache_file = IndexDataCacheFile(
            cache_path=self._cache_path,
            filename_base=f"{self._impl.filename_base}.{_processor_tag()}",
            source_stamp=_module_fingerprint(function.__module__),
        )

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        # numba would first import all its means of compiling, which takes a third of a short program's time.
        rtsys.initialize(target_context)
        with self._guard_against_spurious_io_errors():
            return self._load_overload(sig, target_context)


def _ignore_constants(dispatcher: Any) -> None:
    """Compile once per type, and not again for each constant that some caller passes.

    Besides saving time, this keeps a recursive function a single function. Mutual recursion
    between two of its copies would not survive the disk cache.
    """
    resolve = dispatcher.get_call_template
    dispatcher.get_call_template = lambda args, keywords: resolve(tuple(map(unliteral, args)), keywords)


def _compile(function: Function, *, cached: bool, **options: bool) -> Function:
    settings: dict[str, Any] = _OPTIONS | options
    dispatcher: Any = numba.jit(nopython=True, pipeline_class=OnceOnlyCompiler, **settings)(function)
    _ignore_constants(dispatcher)
    if cached:
        # Where no folder is writable, each process compiles for itself.
        with suppress(RuntimeError):
            dispatcher._cache = _SourceKeyedCache(function)
    return cast(Function, dispatcher)


def kernel(function: Function) -> Function:
    """Compile on first use and keep the result on disk. Python and kernels may call it."""
    return _compile(function, cached=True)


def borrowing_kernel(function: Function) -> Function:
    """A `kernel` that cannot allocate and counts no references.

    numba leaks what a kernel holds when an exception passes through it. A kernel that is
    routinely stopped by its time limit therefore works in memory that its caller owns.
    """
    return _compile(function, cached=True, _nrt=False)


def subroutine(function: Function) -> Function:
    """Compile a function that only kernels call. It is cached as a part of them."""
    return _compile(function, cached=False, no_cpython_wrapper=True)


def inlined(function: Function) -> Function:
    """A `subroutine` that is always merged into its caller."""
    return _compile(function, cached=False, no_cpython_wrapper=True, forceinline=True)
