"""A stable index sort for kernels: faster than numba's, and with a fixed order for ties."""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.native import Pointer, advance, keep_alive, pointer

_INSERTION_MOST = 24

#: `sort_indices` needs this many floats, and as many integers, of scratch for each item.
SORT_SCRATCH = 2


@inlined
def _insertion_sort(keys: Pointer[float], order: Pointer[int], start: int, stop: int) -> None:
    for i in range(start + 1, stop):
        key = keys[i]
        index = order[i]
        while i > start and keys[i - 1] > key:
            keys[i], order[i] = keys[i - 1], order[i - 1]
            i -= 1
        keys[i] = key
        order[i] = index


@subroutine
def _merge_sort(
    keys: Pointer[float], order: Pointer[int], size: int, spare_keys: Pointer[float], spare: Pointer[int]
) -> None:
    width = 8
    for start in range(0, size, width):
        _insertion_sort(keys, order, start, min(start + width, size))
    while width < size:
        for start in range(0, size - width, 2 * width):
            for i in range(width):
                spare_keys[i], spare[i] = keys[start + i], order[start + i]
            left = 0
            right = start + width
            out = start
            stop = min(start + 2 * width, size)
            while left < width and right < stop:  # branch-free
                left_key = spare_keys[left]
                right_key = keys[right]
                left_index = spare[left]
                right_index = order[right]
                from_right = right_key < left_key
                keys[out] = right_key if from_right else left_key
                order[out] = right_index if from_right else left_index
                right += from_right
                left += 1 - from_right
                out += 1
            for i in range(width - left):
                keys[out + i], order[out + i] = spare_keys[left + i], spare[left + i]
        width *= 2


@subroutine
def sort_indices(
    values: Pointer[float], stride: int, size: int, order: Pointer[int], floats: Pointer[float], ints: Pointer[int]
) -> None:
    """Put in `order` the i < size by ascending `values[i * stride]`, and those values in `floats`.

    Items are dealt into equal ranges first, which leaves little to sort unless they cluster.
    """
    least, most = np.inf, -np.inf
    for i in range(size):
        floats[i] = values[i * stride]
        order[i] = i
        least, most = min(least, floats[i]), max(most, floats[i])
    if size <= _INSERTION_MOST:
        _insertion_sort(floats, order, 0, size)
        return
    spare_keys = advance(floats, size)
    spare = advance(ints, size)
    scale = (size - 1) / (most - least)
    if not 0.0 < scale < np.inf:
        _merge_sort(floats, order, size, spare_keys, spare)
        return

    ends = ints
    for bucket in range(size):
        ends[bucket] = 0
    for i in range(size):
        spare_keys[i] = floats[i]
        ends[int((floats[i] - least) * scale)] += 1
    start = 0
    for bucket in range(size):
        count = ends[bucket]
        ends[bucket] = start
        start += count
    for i in range(size):
        bucket = int((spare_keys[i] - least) * scale)
        floats[ends[bucket]] = spare_keys[i]
        order[ends[bucket]] = i
        ends[bucket] += 1
    start = 0
    for bucket in range(size):
        count = ends[bucket] - start
        if count > _INSERTION_MOST:
            _merge_sort(advance(floats, start), advance(order, start), count, spare_keys, spare)
        start = ends[bucket]
    _insertion_sort(floats, order, 0, size)


@kernel
def order_by(points: Floats, objective: int) -> Ints:
    """The rows of `points` by ascending value in one column."""
    size, stride = points.shape
    order = np.empty(size, np.int64)
    floats = np.empty(SORT_SCRATCH * size)
    ints = np.empty(SORT_SCRATCH * size, np.int64)
    sort_indices(advance(pointer(points), objective), stride, size, pointer(order), pointer(floats), pointer(ints))
    keep_alive((points, floats, ints))
    return order


@subroutine
def select(values: Pointer[float], size: int, rank: int) -> float:
    """The value that sorting would put at position `rank`, by Hoare's partitioning. It reorders `values`."""
    low, high = 0, size - 1
    while low < high:
        pivot = values[rank]
        left = low
        right = high
        while left <= right:
            while values[left] < pivot:
                left += 1
            while pivot < values[right]:
                right -= 1
            if left <= right:
                values[left], values[right] = values[right], values[left]
                left += 1
                right -= 1
        if right < rank:
            low = left
        if rank < left:
            high = right
    return values[rank]
