"""Calling a kernel through its address.

The address is a plain number, so the caller is compiled and cached once for all such kernels, and
each of them by itself. An address holds in its own process and its forks, and is never stored.
"""

from collections.abc import Callable
from functools import cached_property
from typing import Any

from numba import types

from hvcore.base.arrays import Floats
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.native import Lowering, intrinsic

_VECTORS = (types.float64[::1],) * 4


class VectorKernel:
    """A decorator, for a function at a module's top level that takes four vectors and returns nothing."""

    def __init__(self, function: Callable[[Floats, Floats, Floats, Floats], None]) -> None:
        self.__module__ = function.__module__
        self._name = function.__name__
        self._dispatcher: Any = kernel(function)

    def __reduce__(self) -> str:
        """Pickle by name. numba would send the code, and compile it again without our options and cache."""
        return self._name

    @cached_property
    def address(self) -> int:
        """The address of the kernel's machine code, which is compiled or loaded at the first request."""
        self._dispatcher.compile(types.none(*_VECTORS))
        compiled = self._dispatcher.overloads[_VECTORS]
        return int(compiled.library.get_pointer_to_function(compiled.fndesc.llvm_func_name))


@intrinsic
def call_address(_typing: Any, _address: Any, _first: Any, _second: Any, _third: Any, _fourth: Any) -> Lowering:
    """Call the `VectorKernel` at `address`. An exception passes up, so the caller should be a `borrowing_kernel`."""

    def generate(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        convention = context.call_conv
        callee = builder.inttoptr(args[0], convention.get_function_type(types.none, _VECTORS).as_pointer())
        status, _ = convention.call_function(builder, callee, types.none, _VECTORS, args[1:])
        with builder.if_then(status.is_error, likely=False):
            convention.return_status_propagate(builder, status)
        return context.get_dummy_value()

    return types.none(types.int64, *_VECTORS), generate
