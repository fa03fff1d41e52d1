"""Greedy removal by HypE's fitness, which weighs what a point loses if the other removals fall at random."""

from hvcore.base.arrays import Ints
from hvcore.base.options import Count
from hvcore.core.estimate.sampled import Confidence
from hvcore.core.estimate.truncation import Fitness, choose_sampling, truncate
from hvcore.core.subset.choice import Choice


def hype(
    choice: Choice,
    *,
    one_shot: bool = False,
    fitness: Fitness = "auto",
    samples: Count = 10_000,
    confidence: Confidence | None = None,
    interval: Count = 100,
) -> Ints:
    """The points left by removal on HypE's fitness.

    `one_shot` rates the points once. With a `confidence`, `samples` is the most to draw. Ties fall at random.
    """
    sampling = choose_sampling(len(choice.ref), fitness, samples, confidence, interval)
    return truncate(choice.points, choice.ref, choice.k, sampling, bool(one_shot), choice.stream, choice.meter.counters)
