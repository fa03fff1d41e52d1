"""Raw pointers and bit instructions for kernels.

A pointer is one machine word, where an array is seven with a reference count, which matters
in recursion. It does not keep its array alive: take pointers to a kernel's arguments only
while the caller holds them, or end the kernel with `keep_alive`.
"""

from collections.abc import Callable
from typing import Any, Protocol, TypeAlias, TypeVar, cast

import numpy as np
from llvmlite import ir
from numba import extending, types

Item = TypeVar("Item")

#: What an intrinsic's typing function returns: a signature and a code generator.
Lowering: TypeAlias = tuple[Any, Any]

#: Widens an integer. In a kernel `int` would leave a 32-bit one as it is.
wide = cast(Callable[[Any], int], np.int64)


class Pointer(Protocol[Item]):
    """The address of an array's item, indexed without any check."""

    def __getitem__(self, index: int, /) -> Item: ...
    def __setitem__(self, index: int, value: Item, /) -> None: ...


def intrinsic(typing_function: Callable[..., Lowering | None]) -> Callable[..., Any]:
    """numba's decorator, whose own annotation makes callers pass the typing context."""
    return extending.intrinsic(typing_function)


def constant_intrinsic(typing_function: Callable[..., Lowering | None]) -> Callable[..., Any]:
    """An `intrinsic` that sees the values of constant arguments."""
    return extending.intrinsic(prefer_literal=True)(typing_function)


@intrinsic
def pointer(_typing: Any, array: Any) -> Lowering | None:
    """The address of a C-contiguous array's first item."""
    if array.layout != "C":
        return None

    def generate(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return context.make_array(array)(context, builder, args[0]).data

    return types.CPointer(array.dtype)(array), generate


@intrinsic
def advance(_typing: Any, start: Any, _items: Any) -> Lowering:
    """The address that many items further on."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.gep(args[0], [args[1]])

    return start(start, types.int64), generate


@intrinsic
def keep_alive(_typing: Any, owner: Any) -> Lowering:
    """Count as a use of `owner`, which numba would otherwise free after its last mention."""

    def generate(context: Any, _builder: Any, _signature: Any, _args: Any) -> Any:
        return context.get_dummy_value()

    return types.none(owner), generate


@intrinsic
def count_bits(_typing: Any, _word: Any) -> Lowering:
    """The number of set bits."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.ctpop(args[0])

    return types.int64(types.int64), generate


@intrinsic
def lowest_bit(_typing: Any, _word: Any) -> Lowering:
    """The position of the lowest set bit, or 64 if there is none."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.cttz(args[0], ir.IntType(1)(0))

    return types.int64(types.int64), generate


@intrinsic
def highest_bit(_typing: Any, _word: Any) -> Lowering:
    """The position of the highest set bit, or -1 if there is none."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.sub(ir.IntType(64)(63), builder.ctlz(args[0], ir.IntType(1)(0)))

    return types.int64(types.int64), generate


@intrinsic
def claim(_typing: Any, owner: Any, _token: Any) -> Lowering:
    """Atomically set `owner[0]` to `token` if it is 0, and tell whether it now holds `token`."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        address, token = args
        outcome = builder.cmpxchg(address, token.type(0), token, "monotonic")
        held = builder.icmp_unsigned("==", builder.extract_value(outcome, 0), token)
        return builder.or_(builder.extract_value(outcome, 1), held)

    return types.boolean(owner, types.int64), generate
