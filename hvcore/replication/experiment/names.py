"""The names that an experiment's `kind` can have. Each is a preset of one of the three general `kinds`."""

from typing import cast

from hvcore.base.names import NameTable
from hvcore.replication.experiment.runs import Kind

KINDS = NameTable(
    "kind of experiment",
    __package__,
    {
        # on_problems
        "optimisation": "experiment.presets.optimisation:OPTIMISATION",
        "optimiser_timing": "experiment.presets.optimisation:OPTIMISER_TIMING",
        "final_population": "experiment.presets.optimisation:FINAL_POPULATION",
        "search": "studies.hype.search:SEARCH",
        "timed_search": "studies.hype.search:TIMED_SEARCH",
        "four_metrics": "studies.hvea.runs:FOUR_METRICS",
        "weighted_scores": "studies.whype.runs:WEIGHTED_SCORES",
        # on_fronts
        "timing": "experiment.presets.timing:TIMING",
        "least_timing": "experiment.presets.least:LEAST_TIMING",
        "least_spread": "experiment.presets.least:LEAST_SPREAD",
        "subset_timing": "experiment.presets.subsets:SUBSET_TIMING",
        "subset_quality": "experiment.presets.subsets:SUBSET_QUALITY",
        "objective_orders": "studies.thesis.order_timing:OBJECTIVE_ORDERS",
        "search_race": "studies.thesis.races:RACE",
        "search_traces": "studies.thesis.races:TRACES",
        "domination": "studies.thesis.trials:DOMINATION",
        "limiting": "studies.thesis.trials:LIMITING",
        # trial
        "front_sample": "studies.thesis.trials:FRONT_SAMPLE",
        "mating": "studies.hype.mating:MATING",
        "greedy_removal": "studies.hype.trials:GREEDY_REMOVAL",
        "ranking": "studies.hype.trials:RANKING",
        "sampled_removal": "studies.hype.trials:SAMPLED_REMOVAL",
        "correlation": "studies.hype.trials:CORRELATION",
    },
)


def kind_named(name: str) -> Kind:
    """One of them."""
    return cast(Kind, KINDS[name])
