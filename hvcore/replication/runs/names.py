"""The names that an experiment's `kind` can have. Each is built on one of the three `general` kinds."""

from typing import cast

from hvcore.base.names import NameTable
from hvcore.replication.runs.run import Kind

KINDS = NameTable(
    "kind of experiment",
    __package__,
    {
        # on_problems
        "optimisation": "runs.kinds.optimisation:OPTIMISATION",
        "optimiser_timing": "runs.kinds.optimisation:OPTIMISER_TIMING",
        "final_population": "runs.kinds.optimisation:FINAL_POPULATION",
        "search": "papers.hype.search:SEARCH",
        "timed_search": "papers.hype.search:TIMED_SEARCH",
        "four_metrics": "papers.hvea.runs:FOUR_METRICS",
        "weighted_scores": "papers.whype.runs:WEIGHTED_SCORES",
        # on_fronts
        "timing": "runs.kinds.timing:TIMING",
        "least_timing": "runs.kinds.least:LEAST_TIMING",
        "least_spread": "runs.kinds.least:LEAST_SPREAD",
        "subset_timing": "runs.kinds.subsets:SUBSET_TIMING",
        "subset_quality": "runs.kinds.subsets:SUBSET_QUALITY",
        "objective_orders": "papers.thesis.order_timing:OBJECTIVE_ORDERS",
        "search_race": "papers.thesis.races:RACE",
        "search_traces": "papers.thesis.races:TRACES",
        "domination": "papers.thesis.trials:DOMINATION",
        "limiting": "papers.thesis.trials:LIMITING",
        # trial
        "front_sample": "papers.thesis.trials:FRONT_SAMPLE",
        "mating": "papers.hype.mating:MATING",
        "greedy_removal": "papers.hype.trials:GREEDY_REMOVAL",
        "ranking": "papers.hype.trials:RANKING",
        "sampled_removal": "papers.hype.trials:SAMPLED_REMOVAL",
        "correlation": "papers.hype.trials:CORRELATION",
    },
)


def kind_named(name: str) -> Kind:
    """The kind of experiment that has this name."""
    return cast(Kind, KINDS[name])
