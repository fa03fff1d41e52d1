"""Local search: from a random subset, keep each random swap that gains hypervolume (thesis Papers 2 and 4).

- `hso` (Paper 2) takes the hypervolume of each new subset by HSO with MWW;
- `ihso` (Paper 4) finds only what the swap loses and gains, by IHSO;
- `auto` takes the hypervolume on the tuned kernel.

From one seed all three take the same path. The papers say only that a step changes few points. Here it
swaps from one to `swaps` pairs, by default one.
"""

from collections.abc import Callable
from typing import Literal

import numpy as np

from hvcore.base.arrays import Ints, Words
from hvcore.base.options import Count, Positive
from hvcore.core.contribution.ihso import NO_POINT, Memory, exclusive, make_memory, row_of
from hvcore.core.contribution.objective_order import Heuristic
from hvcore.core.exact.auto import auto
from hvcore.core.exact.hso import hso_mww
from hvcore.core.primitives.random import integer, shuffled
from hvcore.core.runtime.jit import borrowing_kernel, kernel
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer
from hvcore.core.subset.choice import Choice

# A gain must be more than rounding, which differs between the kernels.
_CLEARLY = 1.0 + 1e-12
# The cost of a step apart from its hypervolume, so that a budget of effort is one of time.
_STEP_EFFORT = 30_000
_USUAL_EVALUATIONS = 10_000


@kernel
def _perturbed(order: Ints, k: int, swaps: int, stream: Words, counters: Ints) -> Ints:
    """A subset after some random swaps. The first k of `order` are the subset."""
    spend(pointer(counters), _STEP_EFFORT)
    changed = order.copy()
    for _ in range(1 + integer(stream, swaps)):
        inside = integer(stream, k)
        outside = k + integer(stream, len(order) - k)
        changed[inside], changed[outside] = changed[outside], changed[inside]
    return changed


@borrowing_kernel
def _change(memory: Memory, members: Ints, new: Ints) -> float:
    """The gain in hypervolume as `members` becomes `new`, which it does place by place."""
    gain = 0.0
    for i in range(len(members)):
        if members[i] != new[i]:
            leaver = members[i]
            members[i] = NO_POINT
            gain -= exclusive(memory, row_of(memory, leaver), pointer(members), len(members), NO_POINT, np.inf)
            gain += exclusive(memory, row_of(memory, new[i]), pointer(members), len(members), NO_POINT, np.inf)
            members[i] = new[i]
    return gain


def _evaluator(choice: Choice, variant: str, heuristic: Heuristic) -> Callable[[Ints, Ints | None, float], float]:
    """A function from a new subset, the old one and its hypervolume to the new hypervolume."""
    points = choice.points
    ref = choice.ref
    meter = choice.meter
    if variant != "ihso":
        whole = auto if variant == "auto" else hso_mww
        return lambda new, _old, _volume: whole(points[new], ref, meter)
    memory = make_memory(points, ref, heuristic, 1, meter)

    def updated(new: Ints, old: Ints | None, volume: float) -> float:
        return hso_mww(points[new], ref, meter) if old is None else volume + _change(memory, old.copy(), new)

    return updated


def local_search(
    choice: Choice,
    *,
    variant: Literal["auto", "hso", "ihso"] = "auto",
    evaluations: Count | None = None,
    seconds: Positive | None = None,
    effort: Count | None = None,
    swaps: Count = 1,
    heuristic: Heuristic = "rank",
) -> Ints:
    """The subset left by random swaps that gain volume.

    It stops at the first budget that is used up, and with none after 10,000 evaluations. Only `seconds` varies
    from run to run. The trace has every improvement.
    """
    if not (evaluations or seconds or effort):
        evaluations = _USUAL_EVALUATIONS
    evaluate = _evaluator(choice, variant, heuristic)
    k = choice.k
    meter = choice.meter
    order = shuffled(len(choice.points), choice.stream)
    done = 1
    volume = evaluate(order[:k], None, 0.0)
    choice.record(done, order[:k])
    while done != evaluations:
        if (effort and meter.effort >= effort) or (seconds and choice.seconds >= seconds):
            break
        changed = _perturbed(order, k, int(swaps), choice.stream, meter.counters)
        done += 1
        new_volume = evaluate(changed[:k], order[:k], volume)
        if new_volume > volume * _CLEARLY:
            order = changed
            volume = new_volume
            choice.record(done, order[:k])
    choice.record(done, order[:k])
    return order[:k]
