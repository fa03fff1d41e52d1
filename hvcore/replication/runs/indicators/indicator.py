"""What an indicator is, and what it is given."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, TypeAlias

from hvcore.api.estimates import estimate_hypervolume
from hvcore.api.ranking import is_nondominated
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats

#: How populations are scored. `normalised` puts the true front's ideal point at 0 and its nadir at 1. `own_units` does
#: so only for volumes. `platemo` has that program's fronts, its GD, and volumes as a share of its box.
Convention: TypeAlias = Literal["normalised", "own_units", "platemo"]


@dataclass(frozen=True)
class Scoring:
    """The terms on which one run is scored."""

    front: Callable[[], Floats]  #: gives points of the true front, the same for all runs
    reference: float
    population: int
    samples: int | None  #: for a hypervolume, or None where that is to be exact
    seed: int
    score_dominated: bool = False  #: whether a distance takes in the dominated members
    convention: Convention = "normalised"
    boxed: Callable[[Floats], Floats] = lambda points: points  #: puts points on the scale of the reference point

    def members(self, points: Floats) -> Floats:
        """The points of a population that a distance takes."""
        return points if self.score_dominated else points[is_nondominated(points)]

    def volume_and_error(self, points: Floats, reference: float) -> tuple[float, float]:
        """The hypervolume, exact or sampled, and its standard error."""
        if self.samples is None:
            value, error = hypervolume(self.boxed(points), reference), 0.0
        else:
            value, error = estimate_hypervolume(self.boxed(points), reference, samples=self.samples, seed=self.seed)
        box = reference ** points.shape[1] if self.convention == "platemo" else 1.0
        return value / box, error / box

    def volume(self, points: Floats, reference: float) -> float:
        """The hypervolume, exact or sampled."""
        return self.volume_and_error(points, reference)[0]


@dataclass(frozen=True, kw_only=True)
class Indicator:
    """A score of a population, with all that tables and checks must know of it."""

    measure: Callable[[Floats, Scoring], float]  #: of the objectives, in the units of the convention
    title: str  #: as it stands in a sentence or on an axis
    larger_is_better: bool
    needs_front: bool = False
    qualifier: str = ""  #: what a caption adds to the title
