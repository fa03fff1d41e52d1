"""What every subset method is given, and the rule for ties that the greedy ones share."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.core.primitives.random import make_stream
from hvcore.core.primitives.ties import TIE
from hvcore.core.runtime.clock import running_seconds
from hvcore.core.runtime.jit import inlined
from hvcore.core.runtime.meter import Meter
from hvcore.core.runtime.native import Pointer


class Checkpoint(NamedTuple):
    """The subset that a method would give if it were stopped now."""

    steps: int
    effort: int
    seconds: float
    kept: Ints


@dataclass
class Choice:
    """Keep `k` of the `points`, which are minimised and strictly below `ref`. 0 < k < len(points)."""

    points: Floats
    ref: Floats
    k: int
    meter: Meter
    seed: int | None
    trace: list[Checkpoint] = field(default_factory=list)
    started: float = field(default_factory=running_seconds)

    @cached_property
    def stream(self) -> Words:
        """The random stream of the seed, which only a method that draws from it waits for."""
        return make_stream(self.seed)

    @property
    def seconds(self) -> float:
        """The processor time used so far."""
        return running_seconds() - self.started

    def record(self, steps: int, kept: Ints) -> None:
        """Add the present subset to the trace."""
        self.trace.append(Checkpoint(steps, self.meter.effort, self.seconds, kept.copy()))


@inlined
def first_least(values: Pointer[float], numbers: Pointer[int], count: int) -> int:
    """The position in `numbers`, which ascend, of the first whose value ties with the least. Values may be negated."""
    least = values[numbers[0]]
    for i in range(count):
        least = min(least, values[numbers[i]])
    limit = least * (1.0 + TIE if least > 0.0 else 1.0 - TIE)
    for i in range(count):
        if values[numbers[i]] <= limit:
            return i
    return 0


@inlined
def take(numbers: Pointer[int], count: int, position: int) -> int:
    """Remove and return one of `count` numbers, keeping the order of the rest."""
    number = numbers[position]
    for i in range(position, count - 1):
        numbers[i] = numbers[i + 1]
    return number
