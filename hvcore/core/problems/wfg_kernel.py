"""The objectives of WFG1 to WFG9 (Huband, Hingston, Barone and While).

Every transformation is clamped to [0, 1], because a rounding error below 0 would become NaN
in a fractional power.
"""

import math

from hvcore.base.arrays import Floats
from hvcore.core.problems.shapes import CONCAVE, CONVEX, LINEAR, apply_shape
from hvcore.core.runtime.jit import inlined, kernel, subroutine

_OPTIMUM = 0.35


@inlined
def _clamp(value: float) -> float:
    return min(max(value, 0.0), 1.0)


@inlined
def _shift_linear(y: float) -> float:
    return _clamp((_OPTIMUM - y) / _OPTIMUM if y <= _OPTIMUM else (y - _OPTIMUM) / (1.0 - _OPTIMUM))


@inlined
def _shift_deceptive(y: float) -> float:
    """A narrow global minimum at the optimum, and wide local ones at both ends."""
    width = 0.001
    deceptive = 0.05
    distance = abs(y - _OPTIMUM)
    if distance <= width:
        return _clamp(distance / width)
    side = _OPTIMUM if y < _OPTIMUM else 1.0 - _OPTIMUM
    return _clamp(1.0 - (1.0 - deceptive) * (distance - width) / (side - width))


@inlined
def _shift_multimodal(y: float, minima: float, hills: float) -> float:
    offset = (_OPTIMUM - y) / (2.0 * (_OPTIMUM if y <= _OPTIMUM else _OPTIMUM - 1.0))
    wave = math.cos((4.0 * minima + 2.0) * math.pi * (0.5 - offset))
    return _clamp((1.0 + wave + 4.0 * hills * offset * offset) / (hills + 2.0))


@inlined
def _bias_flat(y: float) -> float:
    """Near 0 the result is a rounding error, which the next power magnifies, so the usual form is kept."""
    if y < 0.75:
        return _clamp(0.8 - 0.8 * (0.75 - y) / 0.75)
    return _clamp(0.8 + 0.2 * (y - 0.85) / 0.15) if y > 0.85 else 0.8


@inlined
def _bias_by(y: float, mean: float) -> float:
    """Raise `y` to a power from 0.02 to 50 that depends on the mean of other variables."""
    middle = 0.98 / 49.98
    share = 2.0 * mean * middle if mean < 0.5 else middle + (2.0 * mean - 1.0) * (1.0 - middle)
    return _clamp(y ** (0.02 + 49.98 * share))


@inlined
def _reduce_sum(y: Floats, start: int, stop: int, weighted: bool) -> float:
    total = weights = 0.0
    for i in range(start, stop):
        weight = 2.0 * (i + 1) if weighted else 1.0
        total += weight * y[i]
        weights += weight
    return _clamp(total / weights)


@inlined
def _reduce_nonseparable(y: Floats, start: int, stop: int) -> float:
    total = 0.0
    size = stop - start
    for i in range(start, stop):
        total += y[i]
        for j in range(start, i):
            total += 2.0 * abs(y[i] - y[j])
    half = (size + 1) // 2
    return _clamp(total / (half * (1 + 2 * size - 2 * half)))


@subroutine
def _transform(number: int, position: int, round_flat: bool, y: Floats) -> int:
    """Apply all but the last transformation in place, and return how many variables remain."""
    size = len(y)
    total = 0.0
    if number in (7, 9):
        for i in range(size - 1, -1, -1):
            original = y[i]
            if i < (position if number == 7 else size - 1):
                y[i] = _bias_by(original, total / (size - 1 - i))
            total += original
    elif number == 8:
        for i in range(size):
            original = y[i]
            if i >= position:
                y[i] = _bias_by(original, total / i)
            total += original
    for i in range(size):
        if number == 4:
            y[i] = _shift_multimodal(y[i], 30.0, 10.0)
        elif number == 5 or (number == 9 and i < position):
            y[i] = _shift_deceptive(y[i])
        elif i >= position:
            y[i] = _shift_multimodal(y[i], 30.0, 95.0) if number == 9 else _shift_linear(y[i])
    if number == 1:
        for i in range(size):
            if i >= position:
                y[i] = _bias_flat(y[i])
                if round_flat:
                    y[i] = math.floor(y[i] * 1e6 + 0.5) / 1e6
            y[i] = _clamp(y[i] ** 0.02)
    elif number in (2, 3):
        pairs = (size - position) // 2
        for i in range(pairs):
            y[position + i] = _reduce_nonseparable(y, position + 2 * i, position + 2 * i + 2)
        return position + pairs
    return size


@kernel
def place_on_front(number: int, positions: Floats, distance: float, f: Floats) -> None:
    """Write to `f` the point at the underlying `positions` and `distance`, all in [0, 1]."""
    apply_shape(CONVEX if number <= 2 else LINEAR if number == 3 else CONCAVE, positions, f)
    first = positions[0]
    if number == 1:
        f[-1] = _clamp(1.0 - first - math.cos(10.0 * math.pi * first + math.pi / 2) / (10.0 * math.pi))
    elif number == 2:
        f[-1] = _clamp(1.0 - first * math.cos(5.0 * math.pi * first) ** 2)
    for k in range(len(f)):
        f[k] = distance + 2.0 * (k + 1) * f[k]


@subroutine
def evaluate_wfg(number: int, position: int, round_flat: bool, x: Floats, f: Floats, y: Floats) -> None:
    """Write the objectives of `x` to `f`. `y` is scratch."""
    for i in range(len(x)):
        y[i] = _clamp(x[i] / (2.0 * (i + 1)))
    size = _transform(number, position, round_flat, y)
    last = len(f) - 1
    group = position // last
    for k in range(len(f)):
        start, stop = k * group, size if k == last else (k + 1) * group
        y[k] = _reduce_nonseparable(y, start, stop) if number in (6, 9) else _reduce_sum(y, start, stop, number == 1)
    if number == 3:
        for k in range(1, last):
            y[k] = y[last] * (y[k] - 0.5) + 0.5
    place_on_front(number, y, y[last], f)
