"""WFG1 to WFG9 (Huband, Hingston, Barone and While), with their true fronts and those of their negations.

Every transformation is clamped to [0, 1], because a rounding error below 0 would become NaN
in a fractional power. The transformations work in place, on the scratch vector `y`.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from typing import TypeAlias

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.base.options import Count
from hvcore.core.problems.family import Definition, Front
from hvcore.core.problems.sampling import convex_positions, onto_intervals, spread_on_surface, spread_positions
from hvcore.core.problems.shapes import CONCAVE, CONVEX, LINEAR, apply_shape
from hvcore.core.runtime.addresses import VectorKernel
from hvcore.core.runtime.jit import inlined, kernel, subroutine

_OPTIMUM = 0.35
# The slots of the table.
_POSITION, _ROUND_FLAT = range(2)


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


@subroutine
def _bias_by_later(y: Floats, stop: int) -> None:
    """Bias each variable before `stop` by the mean of those after it."""
    total = 0.0
    for i in range(len(y) - 1, -1, -1):
        original = y[i]
        if i < stop:
            y[i] = _bias_by(original, total / (len(y) - 1 - i))
        total += original


@inlined
def _shift_distances(y: Floats, position: int) -> None:
    for i in range(position, len(y)):
        y[i] = _shift_linear(y[i])


@inlined
def _nonseparable(y: Floats, start: int, stop: int) -> float:
    total = 0.0
    size = stop - start
    for i in range(start, stop):
        total += y[i]
        for j in range(start, i):
            total += 2.0 * abs(y[i] - y[j])
    half = (size + 1) // 2
    return _clamp(total / (half * (1 + 2 * size - 2 * half)))


@inlined
def _group(k: int, position: int, size: int, objectives: int) -> tuple[int, int]:
    """The range that reduces to variable k: an equal part of the positions, or last all the distance variables."""
    width = position // (objectives - 1)
    stop = size if k == objectives - 1 else (k + 1) * width
    return k * width, stop


@subroutine
def _reduce_by_sums(y: Floats, position: int, size: int, objectives: int, weighted: bool) -> None:
    for k in range(objectives):
        start, stop = _group(k, position, size, objectives)
        total = weights = 0.0
        for i in range(start, stop):
            weight = 2.0 * (i + 1) if weighted else 1.0
            total += weight * y[i]
            weights += weight
        y[k] = _clamp(total / weights)


@subroutine
def _reduce_nonseparably(y: Floats, position: int, objectives: int) -> None:
    for k in range(objectives):
        start, stop = _group(k, position, len(y), objectives)
        y[k] = _nonseparable(y, start, stop)


@subroutine
def _reduce_by_pairs(y: Floats, position: int, objectives: int) -> None:
    pairs = (len(y) - position) // 2
    for i in range(pairs):
        y[position + i] = _nonseparable(y, position + 2 * i, position + 2 * i + 2)
    _reduce_by_sums(y, position, position + pairs, objectives, weighted=False)


@inlined
def _scale(distance: float, f: Floats) -> None:
    for k in range(len(f)):
        f[k] = distance + 2.0 * (k + 1) * f[k]


@kernel
def _place_mixed(positions: Floats, distance: float, f: Floats) -> None:
    apply_shape(CONVEX, positions, f)
    first = positions[0]
    f[-1] = _clamp(1.0 - first - math.cos(10.0 * math.pi * first + math.pi / 2) / (10.0 * math.pi))
    _scale(distance, f)


@kernel
def _place_disconnected(positions: Floats, distance: float, f: Floats) -> None:
    apply_shape(CONVEX, positions, f)
    first = positions[0]
    f[-1] = _clamp(1.0 - first * math.cos(5.0 * math.pi * first) ** 2)
    _scale(distance, f)


@kernel
def _place_linear(positions: Floats, distance: float, f: Floats) -> None:
    apply_shape(LINEAR, positions, f)
    _scale(distance, f)


@inlined
def _place_concave(y: Floats, f: Floats) -> None:
    apply_shape(CONCAVE, y, f)
    _scale(y[len(f) - 1], f)


@inlined
def _begin(x: Floats, y: Floats, table: Floats) -> int:
    """Scale the variables to [0, 1], and return how many of them are positions."""
    for i in range(len(x)):
        y[i] = _clamp(x[i] / (2.0 * (i + 1)))
    return int(table[_POSITION])


@VectorKernel
def _wfg1(x: Floats, f: Floats, y: Floats, table: Floats) -> None:
    position = _begin(x, y, table)
    for i in range(position, len(y)):
        y[i] = _bias_flat(_shift_linear(y[i]))
        if table[_ROUND_FLAT]:
            y[i] = math.floor(y[i] * table[_ROUND_FLAT] + 0.5) / table[_ROUND_FLAT]
    for i in range(len(y)):
        y[i] = _clamp(y[i] ** 0.02)
    _reduce_by_sums(y, position, len(y), len(f), weighted=True)
    _place_mixed(y, y[len(f) - 1], f)


@VectorKernel
def _wfg2(x: Floats, f: Floats, y: Floats, table: Floats) -> None:
    position = _begin(x, y, table)
    _shift_distances(y, position)
    _reduce_by_pairs(y, position, len(f))
    _place_disconnected(y, y[len(f) - 1], f)


@VectorKernel
def _wfg3(x: Floats, f: Floats, y: Floats, table: Floats) -> None:
    position = _begin(x, y, table)
    _shift_distances(y, position)
    _reduce_by_pairs(y, position, len(f))
    distance = y[len(f) - 1]
    for k in range(1, len(f) - 1):
        y[k] = distance * (y[k] - 0.5) + 0.5
    _place_linear(y, distance, f)


@VectorKernel
def _wfg4(x: Floats, f: Floats, y: Floats, table: Floats) -> None:
    position = _begin(x, y, table)
    for i in range(len(y)):
        y[i] = _shift_multimodal(y[i], minima=30.0, hills=10.0)
    _reduce_by_sums(y, position, len(y), len(f), weighted=False)
    _place_concave(y, f)


@VectorKernel
def _wfg5(x: Floats, f: Floats, y: Floats, table: Floats) -> None:
    position = _begin(x, y, table)
    for i in range(len(y)):
        y[i] = _shift_deceptive(y[i])
    _reduce_by_sums(y, position, len(y), len(f), weighted=False)
    _place_concave(y, f)


@VectorKernel
def _wfg6(x: Floats, f: Floats, y: Floats, table: Floats) -> None:
    position = _begin(x, y, table)
    _shift_distances(y, position)
    _reduce_nonseparably(y, position, len(f))
    _place_concave(y, f)


@VectorKernel
def _wfg7(x: Floats, f: Floats, y: Floats, table: Floats) -> None:
    position = _begin(x, y, table)
    _bias_by_later(y, position)
    _shift_distances(y, position)
    _reduce_by_sums(y, position, len(y), len(f), weighted=False)
    _place_concave(y, f)


@VectorKernel
def _wfg8(x: Floats, f: Floats, y: Floats, table: Floats) -> None:
    position = _begin(x, y, table)
    total = 0.0
    for i in range(len(y)):
        original = y[i]
        if i >= position:
            y[i] = _bias_by(original, total / i)
        total += original
    _shift_distances(y, position)
    _reduce_by_sums(y, position, len(y), len(f), weighted=False)
    _place_concave(y, f)


@VectorKernel
def _wfg9(x: Floats, f: Floats, y: Floats, table: Floats) -> None:
    position = _begin(x, y, table)
    _bias_by_later(y, len(y) - 1)
    for i in range(position):
        y[i] = _shift_deceptive(y[i])
    for i in range(position, len(y)):
        y[i] = _shift_multimodal(y[i], minima=30.0, hills=95.0)
    _reduce_nonseparably(y, position, len(f))
    _place_concave(y, f)


#: `(objectives, distance, size, stream)` gives the optimal points at the least distance, 0, or at the greatest, 1.
_Surface: TypeAlias = Callable[[int, float, int, Words], Floats]


def _doubles(count: int) -> Floats:
    """2, 4, 6 and so on: the variables' upper bounds, and the objectives' scales."""
    return np.arange(2, 2 * count + 1, 2, dtype=np.float64)


def _placed(place: Callable[[Floats, float, Floats], None], positions: Floats, distance: float) -> Floats:
    points = np.empty((len(positions), positions.shape[1] + 1))
    for position, point in zip(positions, points, strict=True):
        place(position, distance, point)
    return points


@cache
def _disconnected_intervals(negated: bool) -> list[tuple[float, float]]:
    """The optimal first positions of WFG2, to five digits: where the last objective sets a record."""
    grid = np.linspace(0.0, 1.0, 100_001)
    last = 1.0 - grid * np.cos(5.0 * np.pi * grid) ** 2
    if negated:
        backward = (last + 1e-9 * grid)[::-1]  # a position that ties with a later one is dominated by it
        optimal = (backward >= np.maximum.accumulate(backward))[::-1]
    else:
        optimal = last <= np.minimum.accumulate(last)
    edges = np.flatnonzero(np.diff(optimal, prepend=False, append=False))
    return [(grid[start], grid[stop - 1]) for start, stop in edges.reshape(-1, 2)]


def _mixed(objectives: int, distance: float, size: int, stream: Words) -> Floats:
    """Points of WFG1's surface."""
    return _placed(_place_mixed, convex_positions(size, objectives - 1, stream), distance)


def _disconnected(objectives: int, distance: float, size: int, stream: Words) -> Floats:
    """Points of WFG2's patches."""
    positions = convex_positions(size, objectives - 1, stream)
    positions[:, 0] = onto_intervals(positions[:, 0], _disconnected_intervals(negated=distance > 0))
    return _placed(_place_disconnected, positions, distance)


def _degenerate(objectives: int, distance: float, size: int, stream: Words) -> Floats:
    """A line, which at the greatest distance has opened into a plane."""
    if distance > 0:
        return distance + spread_on_surface(size, objectives, stream, curved=False) * _doubles(objectives)
    positions = np.full((size, objectives - 1), 0.5)
    positions[:, :1] = spread_positions(size, 1, stream)
    return _placed(_place_linear, positions, distance)


def _concave(objectives: int, distance: float, size: int, stream: Words) -> Floats:
    return distance + spread_on_surface(size, objectives, stream, curved=True) * _doubles(objectives)


def _sample_negated(surface: _Surface, objectives: int, size: int, stream: Words) -> Floats:
    return -surface(objectives, 1.0, size, stream)


@dataclass(frozen=True)
class _Member:
    kernel: VectorKernel
    surface: _Surface
    paired: bool = False  # whether the distance variables go in pairs

    def __call__(
        self, name: str, objectives: int | None, variables: int | None, *, position: Count | None = None
    ) -> Definition:
        """By default 3 objectives, m - 1 `position` variables and 24 distance variables.

        Above two objectives WFG3's front is more than the line that `front` samples, so it is marked as partial. Its
        nadir is the conventional (2, 4, ..., 2m) of the other problems.
        """
        objectives = objectives or 3
        groups = objectives - 1
        position = int(position or groups)
        variables = variables or position + 24
        if position % groups:
            raise ValueError(f"{name}: position must be a multiple of objectives - 1 = {groups}, not {position}")
        if variables <= position:
            raise ValueError(f"{name} needs more variables than its {position} position variables, not {variables}")
        if self.paired and (variables - position) % 2:
            raise ValueError(f"{name} needs an even number of distance variables, not {variables} - {position}")
        ideal = np.zeros(objectives)
        nadir = _doubles(objectives)
        is_partial = self.surface is _degenerate and objectives > 2
        front = Front(ideal, nadir, partial(self.surface, objectives, 0.0), is_partial)
        negated = Front(-1.0 - nadir, -1.0 - ideal, partial(_sample_negated, self.surface, objectives))
        table = np.array([position, 0.0])
        return Definition(self.kernel, objectives, np.zeros(variables), _doubles(variables), front, negated, table)


def wfg1(
    name: str, objectives: int | None, variables: int | None, *, position: Count | None = None, round_flat: bool = False
) -> Definition:
    """`round_flat` rounds the flat bias to six decimals, as PlatEMO 2 does.

    That makes the front far easier to reach: the next step raises it to the power 0.02, which
    takes 1e-7 to 0.72 but leaves 0 at 0.
    """
    definition = _Member(_wfg1, _mixed)(name, objectives, variables, position=position)
    return with_flat_rounded(definition, decimals=6) if round_flat else definition


def with_flat_rounded(definition: Definition, decimals: int) -> Definition:
    """WFG1 with its flat bias rounded."""
    table = definition.table.copy()
    table[_ROUND_FLAT] = 10.0**decimals
    return definition._replace(table=table)


def wfg2(name: str, objectives: int | None, variables: int | None, *, position: Count | None = None) -> Definition:
    """WFG2. Of its negation only first positions from 0.9 are optimal, which in two objectives moves the nadir."""
    definition = _Member(_wfg2, _disconnected, paired=True)(name, objectives, variables, position=position)
    if definition.objectives > 2:
        return definition
    nadir = np.array([-1.0 - 2.0 * (1.0 - np.cos(0.45 * np.pi)), -1.0])
    return definition._replace(negated_front=definition.negated_front._replace(nadir=nadir))


wfg3 = _Member(_wfg3, _degenerate, paired=True)
wfg4 = _Member(_wfg4, _concave)
wfg5 = _Member(_wfg5, _concave)
wfg6 = _Member(_wfg6, _concave)
wfg7 = _Member(_wfg7, _concave)
wfg8 = _Member(_wfg8, _concave)
wfg9 = _Member(_wfg9, _concave)
