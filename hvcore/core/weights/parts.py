"""The one form that all weights take: a mixture of parts.

A part's sample is a sum of independent terms: a value for each objective, a step along a line, normal
noise, and any number of negated absolute normal noises. Smoothing adds noise to every part, and mixing
joins their lists, so no nesting is left for a kernel to follow.
"""

from typing import NamedTuple

#: The shapes of a `Margin`.
UNIFORM, EXPONENTIAL, CAUCHY = range(3)
#: The shapes of a `Line`.
NO_LINE, NORMAL_LINE, RIDGE = range(3)


class Margin(NamedTuple):
    """One objective's own terms. A Cauchy margin has its centre at `low`, and a uniform one may be a single value."""

    shape: int
    low: float
    high: float
    scale: float = 0.0
    sd: float = 0.0
    negative_sds: tuple[float, ...] = ()


class Line(NamedTuple):
    """A multiple of `step`: standard normal, or from 0 to 1 with a density that runs linearly to `end_density`."""

    shape: int = NO_LINE
    step: tuple[float, ...] = ()
    end_density: float = 1.0


class Part(NamedTuple):
    """One part of a mixture. The shares of a weight's parts add up to 1."""

    share: float
    margins: tuple[Margin, ...]
    line: Line = Line()

    def reordered(self, order: list[int]) -> "Part":
        """This part with its objectives in another order."""
        step = tuple(self.line.step[k] for k in order) if self.line.step else ()
        return Part(self.share, tuple(self.margins[k] for k in order), self.line._replace(step=step))
