"""What an indicator is, and what it is given."""

from collections.abc import Callable
from dataclasses import dataclass

from hvcore.api.estimates import estimate_hypervolume
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats


@dataclass(frozen=True)
class Scoring:
    """The terms on which one run is scored. The true front's ideal point is at 0, and its nadir at 1."""

    front: Callable[[], Floats]  #: gives points of the true front, the same for all runs
    reference: float
    population: int
    samples: int | None  #: for a hypervolume, or None where that is to be exact
    seed: int
    score_dominated: bool = False  #: whether a distance takes in the dominated members

    def volume(self, points: Floats, reference: float) -> float:
        """The hypervolume, exact or sampled."""
        if self.samples is None:
            return hypervolume(points, reference)
        return estimate_hypervolume(points, reference, samples=self.samples, seed=self.seed).value


@dataclass(frozen=True, kw_only=True)
class Indicator:
    """A score of a population, with all that tables and checks must know of it."""

    measure: Callable[[Floats, Scoring], float]  #: of the normalised objectives
    title: str  #: as it stands in a sentence or on an axis
    larger_is_better: bool
    needs_front: bool = False
    qualifier: str = ""  #: what a caption adds to the title
