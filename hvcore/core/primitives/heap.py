"""A binary heap of item numbers, least key first, and of equal keys the lowest number."""

from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.native import Pointer


@inlined
def _precedes(keys: Pointer[float], first: int, second: int) -> bool:
    return keys[first] < keys[second] or (keys[first] == keys[second] and first < second)


@subroutine
def sink(heap: Pointer[int], keys: Pointer[float], size: int, place: int) -> None:
    """Restore the order after the key of the item at `place` has grown."""
    item = heap[place]
    while 2 * place + 1 < size:
        child = 2 * place + 1
        if child + 1 < size and _precedes(keys, heap[child + 1], heap[child]):
            child += 1
        if not _precedes(keys, heap[child], item):
            break
        heap[place] = heap[child]
        place = child
    heap[place] = item


@inlined
def arrange(heap: Pointer[int], keys: Pointer[float], size: int) -> None:
    """Make a heap of the first `size` items."""
    for place in range(size // 2 - 1, -1, -1):
        sink(heap, keys, size, place)


@inlined
def runner_up(heap: Pointer[int], keys: Pointer[float], size: int) -> float:
    """The second least key of a heap, which must have one."""
    return min(keys[heap[1]], keys[heap[min(2, size - 1)]])
