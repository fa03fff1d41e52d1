"""Calling a kernel from compiled code without compiling it until the call is reached.

So a compiled function can choose among many kernels and pay only for the one that it uses. The caller's machine code
holds just the callee's name and types. At the first call it asks Python for the address, and keeps that.
"""

import importlib
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any, cast

from numba import typeof, types
from numba.core import cgutils
from numba.core.imputils import lower_builtin
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.extending import is_jitted

from hvcore.core.runtime.jit import Function, kernel

_KERNELS: dict[tuple[str, str], Any] = {}


def address_of(module: str, name: str, signature: Any) -> int:
    """Compile or load a deferred kernel. Users' cached functions call this by its name, so that must not change."""
    importlib.import_module(module)
    dispatcher = _KERNELS[module, name]
    if threading.get_ident() == threading.main_thread().ident:
        dispatcher.compile(signature.args)
    else:  # a thread of `prange` may have too small a stack for the compiler
        with ThreadPoolExecutor(1) as pool:
            pool.submit(dispatcher.compile, signature.args).result()
    compiled = dispatcher.overloads[signature.args]
    if compiled.signature.return_type != signature.return_type:
        raise TypeError(f"{module}.{name} returns {compiled.signature.return_type}, not {signature.return_type}")
    return int(compiled.library.get_pointer_to_function(compiled.fndesc.llvm_func_name))


def _emit_address(context: Any, builder: Any, find: partial[int]) -> Any:
    """Read the address from a variable of this call's own, which `find` fills the first time."""
    slot = cgutils.add_global_variable(builder.module, cgutils.voidptr_t, builder.module.get_unique_name("deferred"))
    slot.linkage = "internal"
    slot.initializer = cgutils.voidptr_t(None)
    read = partial(builder.load_atomic, slot, "acquire", 8)
    with builder.if_then(cgutils.is_null(builder, read()), likely=False):
        python = context.get_python_api(builder)
        lock = python.gil_ensure()

        def leave_if_null(result: Any) -> None:
            with builder.if_then(cgutils.is_null(builder, result), likely=False):
                python.gil_release(lock)
                context.call_conv.return_exc(builder)

        finder = python.unserialize(python.serialize_object(find))
        leave_if_null(finder)
        found = python.call_function_objargs(finder, [])
        python.decref(finder)
        leave_if_null(found)
        builder.store_atomic(python.long_as_voidptr(found), slot, "release", 8)
        python.decref(found)
        python.gil_release(lock)
    return read()


def deferred(function: Function, *, returns: object = None) -> Function:
    """A stand-in for a kernel, or for a plain function that can be one, whose result has the type of `returns`.

    Python calls `function` itself. It must stand at a module's top level, and takes its arguments by position.
    """
    place = (function.__module__, function.__name__)
    _KERNELS[place] = function if is_jitted(function) else kernel(function)
    result_type = typeof(returns)

    def call(*arguments: Any) -> Any:
        return function(*arguments)

    class Typing(AbstractTemplate):
        key = staticmethod(call)

        def generic(self, args: Any, keywords: Any) -> Any:
            return None if keywords else result_type(*map(types.unliteral, args))

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        convention = context.call_conv
        address = _emit_address(context, builder, partial(address_of, *place, result_type(*signature.args)))
        callee = builder.bitcast(address, convention.get_function_type(result_type, signature.args).as_pointer())
        status, result = convention.call_function(builder, callee, result_type, signature.args, args)
        with builder.if_then(status.is_error, likely=False):
            convention.return_status_propagate(builder, status)
        return result

    # numba tells function types apart by their names in the symbols that it makes.
    call.__qualname__ = call.__name__ = "_".join(place)
    vars(call)["calls_python"] = True
    infer_global(call, types.Function(Typing))
    lower_builtin(call, types.VarArg(types.Any))(generate)
    return cast(Function, call)
