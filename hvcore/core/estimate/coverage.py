"""The coverage estimate of Karp and Luby: a sample in one point's box counts 1/c if c points dominate it.

Boxes get samples in proportion to their volumes. The relative variance is below n however small the
volume, and near 0 if the boxes hardly overlap. Unlike Bringmann and Friedrich's scheme it counts c
outright, in vectors of single-precision distances from the far corner.
"""

import math

import numpy as np

from hvcore.base.arrays import Floats, Ints, Singles, Words
from hvcore.core.primitives.noise import NOISE_STEP, fill_noise, make_source
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.meter import Meter, spend
from hvcore.core.runtime.native import Pointer, advance, count_bits, keep_alive, pointer
from hvcore.core.runtime.simd import bits, load, minimum, splat

_LANES = 32
_BATCH = 64


@inlined
def _count_dominators(gaps: Singles, sample: Pointer[float]) -> int:
    objectives, stride = gaps.shape
    count = 0
    for start in range(0, stride, _LANES):
        slack = load(pointer(gaps), start, _LANES) - sample[0]
        for k in range(1, objectives):
            slack = minimum(slack, load(pointer(gaps), k * stride + start, _LANES) - sample[k])
        count += count_bits(bits(splat(np.float32(0), _LANES) <= slack))
    return count


@inlined
def _is_counted(ref_gaps: Singles, sample: Pointer[float]) -> bool:
    for ref in range(len(ref_gaps)):
        below = True
        for k in range(ref_gaps.shape[1]):
            below &= sample[k] >= ref_gaps[ref, k]
        if below:
            return True
    return len(ref_gaps) == 0


@kernel
def _cover(
    gaps: Singles, ref_gaps: Singles, reach: Floats, samples: int, stream: Words, counters: Ints
) -> tuple[float, float]:
    """The mean term and its error. Sample i comes from the i-th of equal slices of the boxes laid end to end."""
    objectives = len(gaps)
    source = make_source(stream)
    noise = np.empty(_BATCH * (objectives + 1) + NOISE_STEP, np.uint32)
    drawn = np.empty(_BATCH * objectives, np.float32)
    box = 0
    total = 0.0
    spread = 0.0
    last = 0.0
    step = reach[-1] / samples
    for first in range(0, samples, _BATCH):
        fill_noise(source, noise, _BATCH * (objectives + 1))
        for i in range(len(drawn)):
            drawn[i] = (np.float32(np.int32(noise[i] >> 9)) + np.float32(0.5)) * np.float32(2.0**-23)
        for i in range(min(_BATCH, samples - first)):
            position = (first + i + (noise[len(drawn) + i] + 0.5) * 2.0**-32) * step
            while box < len(reach) - 1 and reach[box] <= position:
                box += 1
            sample = advance(pointer(drawn), i * objectives)
            for k in range(objectives):
                sample[k] *= pointer(gaps)[k * gaps.shape[1] + box]
            term = 1.0 / _count_dominators(gaps, sample) if _is_counted(ref_gaps, sample) else 0.0
            total += term
            if first + i > 0:  # neighbouring slices are alike, so their differences measure the variance within one
                spread += (term - last) ** 2
            last = term
        spend(pointer(counters), _BATCH * (gaps.size // 16 + 2 * ref_gaps.size + 3 * objectives + 12))
    keep_alive(drawn)
    # One more overlap is counted than was seen, so that a run without any is not called exact.
    return total / samples, math.sqrt((spread / 2 + 0.25) / (samples - 1) / samples)


def coverage(points: Floats, refs: Floats, samples: int, stream: Words, meter: Meter) -> tuple[float, float]:
    """The dominated share and its error, by Karp and Luby's trials. A sample costs O(m n)."""
    size, objectives = points.shape
    gaps = np.full((objectives, math.ceil(size / _LANES) * _LANES), -1.0, np.float32)
    gaps[:, :size] = 1.0 - points.T
    if len(refs) == 1:  # it is the far corner, so no sample need be compared with it
        refs = refs[:0]
    ref_gaps = (1.0 - refs).astype(np.float32)
    reach = np.cumsum(np.prod(1.0 - points, axis=1))
    share, error = _cover(gaps, ref_gaps, reach, samples, stream, meter.counters)
    return share * reach[-1], error * reach[-1]
