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
    from hvcore.api.calculation import Measurement
    from hvcore.api.contributions import contributions, least_contributor, measure_least_contribution
    from hvcore.api.estimates import Estimate, FitnessEstimate, estimate_fitness, estimate_hypervolume, hype_fitness
    from hvcore.api.fronts import read_fronts
    from hvcore.api.improvements import improvements
    from hvcore.api.indicators import epsilon_additive, gd, igd, igd_plus, r2_contributions, sa_like, ua_like
    from hvcore.api.objectives import delta_moss, k_emoss
    from hvcore.api.optimisation import Result, Snapshot, optimise
    from hvcore.api.plots import plot
    from hvcore.api.problems import get_problem, make_front
    from hvcore.api.ranking import is_nondominated, nondominated_ranks
    from hvcore.api.scaling import normalise, reference_point
    from hvcore.api.subsets import Progress, Selection, measure_subset, select_subset
    from hvcore.api.volumes import hypervolume, measure_hypervolume
    from hvcore.api.weighted import weighted_hypervolume
    from hvcore.core.problems.problem import Problem
    from hvcore.core.runtime.meter import IntractableError, TimeLimitExceeded
    from hvcore.core.subset.objectives import ObjectiveSubset
    from hvcore.reading.errors import FrontFileError
    from hvcore.stats.attainment import attainment_surface
    from hvcore.stats.ranks import RankTest, kruskal_wallis, quade
    from hvcore.stats.two_way import Effect, scheirer_ray_hare

__version__ = "0.2.0"

# Type checkers read this list and the imports above, so both are spelt out. A test holds them to `_EXPORTS`.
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
    "improvements",
    "is_nondominated",
    "k_emoss",
    "kruskal_wallis",
    "least_contributor",
    "make_front",
    "measure_hypervolume",
    "measure_least_contribution",
    "measure_subset",
    "nondominated_ranks",
    "normalise",
    "optimise",
    "plot",
    "quade",
    "r2_contributions",
    "read_fronts",
    "reference_point",
    "sa_like",
    "scheirer_ray_hare",
    "select_subset",
    "ua_like",
    "weighted_hypervolume",
    "weights",
]

_EXPORTS = {
    "api.archive": ("HypervolumeArchive",),
    "api.boxes": ("EmptyBoxWarning",),
    "api.calculation": ("Measurement",),
    "api.contributions": ("contributions", "least_contributor", "measure_least_contribution"),
    "api.estimates": ("Estimate", "FitnessEstimate", "estimate_fitness", "estimate_hypervolume", "hype_fitness"),
    "api.fronts": ("read_fronts",),
    "api.improvements": ("improvements",),
    "api.indicators": ("epsilon_additive", "gd", "igd", "igd_plus", "r2_contributions", "sa_like", "ua_like"),
    "api.objectives": ("delta_moss", "k_emoss"),
    "api.optimisation": ("Result", "Snapshot", "optimise"),
    "api.plots": ("plot",),
    "api.problems": ("get_problem", "make_front"),
    "api.ranking": ("is_nondominated", "nondominated_ranks"),
    "api.scaling": ("normalise", "reference_point"),
    "api.subsets": ("Progress", "Selection", "measure_subset", "select_subset"),
    "api.volumes": ("hypervolume", "measure_hypervolume"),
    "api.weighted": ("weighted_hypervolume",),
    "core.problems.problem": ("Problem",),
    "core.runtime.meter": ("IntractableError", "TimeLimitExceeded"),
    "core.subset.objectives": ("ObjectiveSubset",),
    "reading.errors": ("FrontFileError",),
    "stats.attainment": ("attainment_surface",),
    "stats.ranks": ("RankTest", "kruskal_wallis", "quade"),
    "stats.two_way": ("Effect", "scheirer_ray_hare"),
}


def __getattr__(name: str) -> Any:
    if name == "weights":
        return importlib.import_module(f"{__name__}.{name}")
    for module, names in _EXPORTS.items():
        if name in names:
            globals()[name] = getattr(importlib.import_module(f"{__name__}.{module}"), name)
            return globals()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
