"""Simulated binary crossover and polynomial mutation, in the four dialects that the papers ran.

- `platemo`: an unbounded spread, then clipping. Each variable is crossed with probability 1/2.
- `deb`: the bounded spread of the NSGA-II code, with the two values dealt in random order.
- `deb_2001`: that code's first release. Both sides have one spread, and the first child takes the lower value of
  every crossed variable. Where only one child is wanted, a coin chooses it.
- `pisa`: variables are swapped, then all crossed with one bounded spread for both sides.
  Mutation scales both directions by the distance to the nearer bound.

Any of them may have Gaussian mutation instead, clipped to the bounds. A binary problem has PISA's
one-point crossover whatever the dialect, and flips one bit or each bit independently.
"""

from typing import Literal, NamedTuple

from hvcore.base.arrays import Floats, Words
from hvcore.base.options import NonNegative, Positive, Probability
from hvcore.core.primitives.random import integer, normal, uniform
from hvcore.core.runtime.jit import inlined, kernel, subroutine

_PLATEMO, _DEB, _PISA, _BINARY, _DEB_2001 = range(5)
_DIALECTS = {"platemo": _PLATEMO, "deb": _DEB, "deb_2001": _DEB_2001, "pisa": _PISA}
_POLYNOMIAL, _GAUSSIAN, _ONE_BIT, _EACH_BIT = range(4)
_MUTATIONS = {"polynomial": _POLYNOMIAL, "gaussian": _GAUSSIAN, "one_bit": _ONE_BIT, "each_bit": _EACH_BIT}
_SAME = 1e-14  # parents closer than this are not crossed by a bounded spread


class Variation(NamedTuple):
    """The operators' settings, and the bounds that they keep to."""

    dialect: int
    crossover_probability: float
    crossover_index: float
    mutation: int
    mutation_probability: float
    mutation_index: float
    mutation_sd: float
    lower: Floats
    upper: Floats


def make_variation(
    lower: Floats,
    upper: Floats,
    binary: bool = False,
    *,
    variation: Literal["platemo", "deb", "deb_2001", "pisa"] = "platemo",
    crossover_probability: Probability | None = None,
    crossover_index: NonNegative | None = None,
    mutation_probability: Probability | None = None,
    mutation_index: NonNegative = 20.0,
    mutation: Literal["polynomial", "gaussian", "one_bit", "each_bit"] | None = None,
    mutation_sd: Positive = 0.05,
) -> Variation:
    """By default every pair is crossed, with index 20 (15 in Deb's dialects), and one variable in n mutates.

    `mutation_sd` is a share of a variable's range. If `binary`, half of the pairs are crossed, and with the
    default `one_bit`, `mutation_probability` is a child's chance of its one flip.
    """
    if mutation is None:
        mutation = "one_bit" if binary else "polynomial"
    kind = _MUTATIONS[mutation]
    if (kind in (_ONE_BIT, _EACH_BIT)) != binary:
        raise ValueError(f"mutation cannot be {mutation!r} for a problem of {'bits' if binary else 'real numbers'}")
    dialect = _BINARY if binary else _DIALECTS[variation]
    if crossover_probability is None:
        crossover_probability = 0.5 if binary else 1.0
    if crossover_index is None:
        crossover_index = 15.0 if dialect in (_DEB, _DEB_2001) else 20.0
    if mutation_probability is None:
        mutation_probability = 1.0 if kind == _ONE_BIT else 1.0 / len(lower)
    return Variation(
        dialect,
        float(crossover_probability),
        float(crossover_index),
        kind,
        float(mutation_probability),
        float(mutation_index),
        float(mutation_sd),
        lower.copy(),
        upper.copy(),
    )


@inlined
def _bounded_spread(room: float, gap: float, u: float, index: float) -> float:
    """The spread factor, with its distribution cut off where a child would use up `room`."""
    reach = 1.0 + 2.0 * room / gap
    # A power of at most 10^-16 would be rounded away, and it is the dearest step.
    mass = 2.0 if reach >= 10.0 and index >= 15.0 else 2.0 - reach ** -(index + 1.0)
    base = u * mass if u <= 1.0 / mass else 1.0 / (2.0 - u * mass)
    return float(base ** (1.0 / (index + 1.0)))


@inlined
def _cross(
    dialect: int, index: float, a: float, b: float, lower: float, upper: float, stream: Words
) -> tuple[float, float]:
    """The two children's values of one variable, before clipping."""
    heads = uniform(stream) < 0.5
    if dialect == _PISA and heads:
        a, b = b, a
    if (dialect != _PISA and heads) or (dialect != _PLATEMO and abs(a - b) <= _SAME):
        return a, b
    u = uniform(stream)
    middle = (a + b) / 2.0
    gap = abs(a - b)
    if dialect == _PLATEMO:
        spread = (2.0 * u if u <= 0.5 else 1.0 / (2.0 - 2.0 * u)) ** (1.0 / (index + 1.0))
        step = (spread if uniform(stream) < 0.5 else -spread) * (a - b) / 2.0
        return middle + step, middle - step
    below = min(a, b) - lower
    above = upper - max(a, b)
    if dialect != _DEB:
        step = _bounded_spread(min(below, above), gap, u, index) * (a - b if dialect == _PISA else -gap) / 2.0
        return middle + step, middle - step
    low = middle - _bounded_spread(below, gap, u, index) * gap / 2.0
    high = middle + _bounded_spread(above, gap, u, index) * gap / 2.0
    return (low, high) if uniform(stream) < 0.5 else (high, low)


@subroutine
def _mutate(variation: Variation, x: Floats, row: int, stream: Words) -> None:
    power = variation.mutation_index + 1.0
    for i in range(x.shape[1]):
        lower = variation.lower[i]
        upper = variation.upper[i]
        if uniform(stream) >= variation.mutation_probability or upper == lower:
            continue
        below = (x[row, i] - lower) / (upper - lower)
        above = (upper - x[row, i]) / (upper - lower)
        if variation.dialect == _PISA:
            below = above = min(below, above)
        u = uniform(stream)
        if variation.mutation == _GAUSSIAN:
            step = variation.mutation_sd * normal(stream)
        elif u <= 0.5:
            step = (2.0 * u + (1.0 - 2.0 * u) * (1.0 - below) ** power) ** (1.0 / power) - 1.0
        else:
            step = 1.0 - (2.0 * (1.0 - u) + (2.0 * u - 1.0) * (1.0 - above) ** power) ** (1.0 / power)
        x[row, i] = min(max(x[row, i] + step * (upper - lower), lower), upper)


@subroutine
def _breed_bits(
    variation: Variation, x: Floats, first: int, second: int, child: int, twins: bool, stream: Words
) -> None:
    cut = integer(stream, x.shape[1]) if uniform(stream) < variation.crossover_probability else 0
    for row in range(child, child + (2 if twins else 1)):
        head, tail = (second, first) if row == child else (first, second)
        for i in range(x.shape[1]):
            x[row, i] = x[head if i < cut else tail, i]
            if variation.mutation == _EACH_BIT and uniform(stream) < variation.mutation_probability:
                x[row, i] = 1.0 - x[row, i]
        if variation.mutation == _ONE_BIT and uniform(stream) < variation.mutation_probability:
            flipped = integer(stream, x.shape[1])
            x[row, flipped] = 1.0 - x[row, flipped]


@kernel
def breed(variation: Variation, x: Floats, first: int, second: int, child: int, twins: bool, stream: Words) -> None:
    """Write a child of two rows of `x` to row `child`, and if `twins` the other to the next row."""
    if variation.dialect == _BINARY:
        _breed_bits(variation, x, first, second, child, twins, stream)
        return
    crossing = uniform(stream) < variation.crossover_probability
    takes_second = variation.dialect == _DEB_2001 and not twins and uniform(stream) < 0.5
    for i in range(x.shape[1]):
        a = x[first, i]
        b = x[second, i]
        lower = variation.lower[i]
        upper = variation.upper[i]
        if crossing:
            a, b = _cross(variation.dialect, variation.crossover_index, a, b, lower, upper, stream)
        x[child, i] = min(max(b if takes_second else a, lower), upper)
        if twins:
            x[child + 1, i] = min(max(b, lower), upper)
    for row in range(child, child + (2 if twins else 1)):
        _mutate(variation, x, row, stream)
