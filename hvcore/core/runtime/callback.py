"""Calling Python from inside a kernel that has released the interpreter's lock."""

from typing import Any

from numba import types
from numba.core import cgutils

from hvcore.core.runtime.native import Lowering, intrinsic


@intrinsic
def call_python(_typing: Any, _address: Any) -> Lowering:
    """Call, without arguments, the Python object whose `id` is `address`.

    The kernel's caller must keep that object alive. Pending signal handlers run, and an
    exception passes up through the kernels to their caller. Passing the object as a number
    leaves the kernel's signature, and so its cache, the same for every callback.
    """

    def generate(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        python = context.get_python_api(builder)
        lock = python.gil_ensure()
        result = python.call_function_objargs(builder.inttoptr(args[0], python.pyobj), [])
        failed = cgutils.is_null(builder, result)
        python.decref(result)
        python.gil_release(lock)
        with builder.if_then(failed, likely=False):
            context.call_conv.return_exc(builder)
        return context.get_dummy_value()

    return types.none(types.int64), generate
