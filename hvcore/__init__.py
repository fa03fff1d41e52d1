"""The hypervolume indicator, and the optimisers built on it.

Only the names exported here are public. Each loads its module on first use, so a program that
only needs a hypervolume does not wait for the optimisers.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from hvcore import weights
    from hvcore.api.archive import HypervolumeArchive
    from hvcore.api.boxes import EmptyBoxWarning
    from hvcore.api.estimates import Estimate, FitnessEstimate, estimate_fitness, estimate_hypervolume, hype_fitness
    from hvcore.api.fronts import read_fronts
    from hvcore.api.indicators import epsilon_additive, gd, igd, igd_plus, r2_contributions, sa_like, ua_like
    from hvcore.api.objectives import delta_moss, k_emoss
    from hvcore.api.optimisation import Result, Snapshot, optimise
    from hvcore.api.problems import get_problem, make_front
    from hvcore.api.ranking import is_nondominated, nondominated_ranks
    from hvcore.api.subsets import Progress, Selection, measure_subset, select_subset
    from hvcore.api.volumes import (
        Measurement,
        contributions,
        hypervolume,
        least_contributor,
        measure_hypervolume,
        measure_least_contribution,
    )
    from hvcore.api.weighted import weighted_hypervolume
    from hvcore.core.problems.problem import Problem
    from hvcore.core.runtime.meter import IntractableError, TimeLimitExceeded
    from hvcore.core.subset.objectives import ObjectiveSubset
    from hvcore.reading.errors import FrontFileError
    from hvcore.stats.attainment import attainment_surface
    from hvcore.stats.ranks import RankTest, kruskal_wallis, quade
    from hvcore.stats.two_way import Effect, scheirer_ray_hare

__version__ = "0.1.0"

__all__ = [
    "Effect",
    "EmptyBoxWarning",
    "Estimate",
    "FitnessEstimate",
    "FrontFileError",
    "HypervolumeArchive",
    "IntractableError",
    "Measurement",
    "ObjectiveSubset",
    "Problem",
    "Progress",
    "RankTest",
    "Result",
    "Selection",
    "Snapshot",
    "TimeLimitExceeded",
    "attainment_surface",
    "contributions",
    "delta_moss",
    "epsilon_additive",
    "estimate_fitness",
    "estimate_hypervolume",
    "gd",
    "get_problem",
    "hype_fitness",
    "hypervolume",
    "igd",
    "igd_plus",
    "is_nondominated",
    "k_emoss",
    "kruskal_wallis",
    "least_contributor",
    "make_front",
    "measure_hypervolume",
    "measure_least_contribution",
    "measure_subset",
    "nondominated_ranks",
    "optimise",
    "quade",
    "r2_contributions",
    "read_fronts",
    "sa_like",
    "scheirer_ray_hare",
    "select_subset",
    "ua_like",
    "weighted_hypervolume",
    "weights",
]

_HOMES = (
    "core.runtime.meter",
    "api.volumes",
    "api.boxes",
    "api.ranking",
    "api.fronts",
    "api.problems",
    "api.archive",
    "api.estimates",
    "api.indicators",
    "api.subsets",
    "api.objectives",
    "api.weighted",
    "api.optimisation",
    "stats.attainment",
    "stats.ranks",
    "stats.two_way",
)


def __getattr__(name: str) -> Any:
    if name == "weights":
        return importlib.import_module(f"{__name__}.{name}")
    if name in __all__:
        for home in _HOMES:
            found = getattr(importlib.import_module(f"{__name__}.{home}"), name, None)
            if found is not None:
                globals()[name] = found
                return found
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
