"""A set of small integers with a predecessor search: a tree of 64-bit words.

It does the job of a balanced search tree for keys that have been ranked, in O(log64 n).
The first words of the storage hold the number of levels and where each begins.
"""

from hvcore.core.runtime.jit import inlined
from hvcore.core.runtime.native import Pointer, highest_bit

_HEADER = 8


@inlined
def words_needed(capacity: int) -> int:
    """The storage for members below `capacity`."""
    return capacity // 63 + 2 * _HEADER


@inlined
def clear(words: Pointer[int], capacity: int) -> None:
    """Make an empty set for members below `capacity`."""
    levels = 0
    start = _HEADER
    while levels == 0 or capacity > 1:
        capacity = (capacity + 63) >> 6
        levels += 1
        words[levels] = start
        for i in range(start, start + capacity):
            words[i] = 0
        start += capacity
    words[0] = levels


@inlined
def add(words: Pointer[int], member: int) -> None:
    """Insert `member`."""
    for level in range(1, words[0] + 1):
        words[words[level] + (member >> 6)] |= 1 << (member & 63)
        member >>= 6


@inlined
def remove(words: Pointer[int], member: int) -> None:
    """Delete `member`."""
    for level in range(1, words[0] + 1):
        at = words[level] + (member >> 6)
        words[at] &= ~(1 << (member & 63))
        if words[at]:
            break
        member >>= 6


@inlined
def before(words: Pointer[int], key: int) -> int:
    """The greatest member below `key`. There must be one."""
    level = 1
    while True:
        found = words[words[level] + (key >> 6)] & ~(-1 << (key & 63))
        if found:
            break
        key >>= 6
        level += 1
    key = (key & ~63) + highest_bit(found)
    for below in range(level - 1, 0, -1):
        key = (key << 6) + highest_bit(words[words[below] + key])
    return key
