# The one list of the public names, for type checkers and for lazy_loader, which takes only relative imports.
# ruff: noqa: TID252

from . import weights as weights
from .api.archive import HypervolumeArchive as HypervolumeArchive
from .api.boxes import EmptyBoxWarning as EmptyBoxWarning
from .api.calculation import Measurement as Measurement
from .api.contributions import contributions as contributions
from .api.contributions import least_contributor as least_contributor
from .api.contributions import measure_least_contribution as measure_least_contribution
from .api.estimates import Estimate as Estimate
from .api.estimates import FitnessEstimate as FitnessEstimate
from .api.estimates import estimate_fitness as estimate_fitness
from .api.estimates import estimate_hypervolume as estimate_hypervolume
from .api.estimates import hype_fitness as hype_fitness
from .api.fronts import read_fronts as read_fronts
from .api.improvements import improvements as improvements
from .api.indicators import epsilon_additive as epsilon_additive
from .api.indicators import gd as gd
from .api.indicators import igd as igd
from .api.indicators import igd_plus as igd_plus
from .api.indicators import r2_contributions as r2_contributions
from .api.indicators import sa_like as sa_like
from .api.indicators import ua_like as ua_like
from .api.objectives import delta_moss as delta_moss
from .api.objectives import k_emoss as k_emoss
from .api.optimisation import Result as Result
from .api.optimisation import Snapshot as Snapshot
from .api.optimisation import optimise as optimise
from .api.plots import plot as plot
from .api.problems import get_problem as get_problem
from .api.problems import make_front as make_front
from .api.ranking import is_nondominated as is_nondominated
from .api.ranking import nondominated_ranks as nondominated_ranks
from .api.scaling import normalise as normalise
from .api.scaling import reference_point as reference_point
from .api.subsets import Progress as Progress
from .api.subsets import Selection as Selection
from .api.subsets import measure_subset as measure_subset
from .api.subsets import select_subset as select_subset
from .api.volumes import hypervolume as hypervolume
from .api.volumes import measure_hypervolume as measure_hypervolume
from .api.weighted import weighted_hypervolume as weighted_hypervolume
from .core.problems.problem import Problem as Problem
from .core.runtime.meter import IntractableError as IntractableError
from .core.runtime.meter import TimeLimitExceeded as TimeLimitExceeded
from .core.subset.objectives import ObjectiveSubset as ObjectiveSubset
from .reading.errors import FrontFileError as FrontFileError
from .stats.attainment import attainment_surface as attainment_surface
from .stats.ranks import RankTest as RankTest
from .stats.ranks import kruskal_wallis as kruskal_wallis
from .stats.ranks import quade as quade
from .stats.two_way import Effect as Effect
from .stats.two_way import scheirer_ray_hare as scheirer_ray_hare

__version__: str
