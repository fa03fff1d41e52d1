"""The decorators that compile kernels, all with the same options.

There is no `fastmath`: results must repeat bit for bit on every processor.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

import numba
from numba.core import event
from numba.core.types import unliteral

from hvcore.core.runtime.cache import KernelCache
from hvcore.core.runtime.linking import OnceOnlyCompiler
from hvcore.core.runtime.notice import NOTICE

if numba.config.DISABLE_JIT:  # type: ignore[attr-defined]
    raise ImportError(
        "NUMBA_DISABLE_JIT is set, which hvcore does not support: its kernels use pointers and vectors "
        "that exist only in compiled code. Unset it, or set it to 0."
    )

event.register("numba:compile", NOTICE)

Function = TypeVar("Function", bound=Callable[..., Any])

# The last two are spelled out because a callee would otherwise inherit them from its caller.
_OPTIONS = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True, "_nrt": True, "forceinline": False}


def _ignore_constants(dispatcher: Any) -> None:
    """Compile once per type, and not again for each constant that some caller passes.

    Besides saving time, this keeps a recursive function a single function. Mutual recursion
    between two of its copies would not survive the disk cache.
    """
    resolve = dispatcher.get_call_template

    def resolve_types(args: Any, keywords: Any) -> Any:
        return resolve(tuple(map(unliteral, args)), {name: unliteral(each) for name, each in keywords.items()})

    dispatcher.get_call_template = resolve_types


def _compile(function: Function, *, cached: bool, **options: bool) -> Function:
    settings: dict[str, Any] = _OPTIONS | options
    dispatcher: Any = numba.jit(nopython=True, pipeline_class=OnceOnlyCompiler, **settings)(function)
    _ignore_constants(dispatcher)
    if cached:
        # Where no folder is writable, each process compiles for itself.
        with suppress(RuntimeError):
            dispatcher._cache = KernelCache(function)
    return cast(Function, dispatcher)


def kernel(function: Function) -> Function:
    """Compile on first use and keep the result on disk. Python and kernels may call it."""
    return _compile(function, cached=True)


def borrowing_kernel(function: Function) -> Function:
    """A `kernel` that works in memory which its caller owns. It cannot allocate, and counts no references."""
    return _compile(function, cached=True, _nrt=False)


def subroutine(function: Function) -> Function:
    """Compile a function that only kernels call. It is cached as a part of them."""
    return _compile(function, cached=False, no_cpython_wrapper=True)


def inlined(function: Function) -> Function:
    """A `subroutine` that is always merged into its caller."""
    return _compile(function, cached=False, no_cpython_wrapper=True, forceinline=True)


def portable(function: Function) -> Function:
    """Let kernels call a function as a `subroutine`, while Python still interprets it.

    A branch on whether an argument is None is dropped before compiling, so it may hold what only Python can do.
    """
    compiled = subroutine(function)
    vars(function).update(compiled=compiled, _numba_type_=numba.typeof(compiled))  # the type's reference is weak
    return function
