"""The names that a study's configuration may use for kinds of experiment, tables and figures."""

from typing import cast

from hvcore.base.names import NameTable
from hvcore.experiment.runs import Kind

#: Each is a `Kind`.
KINDS = NameTable(
    "kind of experiment",
    {
        "optimisation": "hvcore.experiment.kinds.optimisation:OPTIMISATION",
        "timing": "hvcore.experiment.kinds.timing:TIMING",
        "least_timing": "hvcore.experiment.kinds.least:LEAST_TIMING",
        "least_spread": "hvcore.experiment.kinds.least:LEAST_SPREAD",
        "subset_timing": "hvcore.experiment.kinds.subsets:SUBSET_TIMING",
        "subset_quality": "hvcore.experiment.kinds.subsets:SUBSET_QUALITY",
        "search_race": "hvcore.studies.thesis.races:RACE",
        "search_traces": "hvcore.studies.thesis.races:TRACES",
        "domination": "hvcore.studies.thesis.trials:DOMINATION",
        "limiting": "hvcore.studies.thesis.trials:LIMITING",
        "objective_orders": "hvcore.studies.thesis.order_timing:OBJECTIVE_ORDERS",
        "front_sample": "hvcore.studies.thesis.trials:FRONT_SAMPLE",
        "search": "hvcore.studies.hype.search:SEARCH",
        "timed_search": "hvcore.studies.hype.search:TIMED_SEARCH",
        "mating": "hvcore.studies.hype.mating:MATING",
        "greedy_removal": "hvcore.studies.hype.trials:GREEDY_REMOVAL",
        "ranking": "hvcore.studies.hype.trials:RANKING",
        "sampled_removal": "hvcore.studies.hype.trials:SAMPLED_REMOVAL",
        "correlation": "hvcore.studies.hype.trials:CORRELATION",
    },
)

#: Each is a function of a `Source` and keyword-only options, and returns a `Table`.
TABLES = NameTable(
    "table",
    {
        "comparison": "hvcore.studies.comparison:comparison",
        "capacity": "hvcore.studies.thesis.capacity:capacity",
        "domination": "hvcore.studies.thesis.front_types:domination",
        "search_against_greedy": "hvcore.studies.thesis.selection_tables:search_against_greedy",
        "selection_methods": "hvcore.studies.thesis.selection_tables:selection_methods",
        "update_times": "hvcore.studies.thesis.selection_tables:update_times",
        "growth": "hvcore.studies.thesis.growth:growth",
        "heuristic_times": "hvcore.studies.thesis.order_tables:heuristic_times",
        "order_spread": "hvcore.studies.thesis.order_tables:order_spread",
        "mating_wins": "hvcore.studies.hype.trial_tables:mating_wins",
        "greedy_strategies": "hvcore.studies.hype.trial_tables:greedy_strategies",
        "greedy_readings": "hvcore.studies.hype.trial_tables:greedy_readings",
        "ranking_accuracy": "hvcore.studies.hype.trial_tables:ranking_accuracy",
        "wfg_variables": "hvcore.studies.hype.search_tables:wfg_variables",
        "performance_scores": "hvcore.studies.hype.search_tables:performance_scores",
        "score_readings": "hvcore.studies.hype.search_tables:score_readings",
        "duels": "hvcore.studies.hype.search_tables:duels",
    },
)

#: Each is a function of a `Source` and keyword-only options, and returns a `Plot`.
FIGURES = NameTable(
    "figure",
    {
        "sample_fronts": "hvcore.studies.thesis.front_types:sample_fronts",
        "exclusive_area": "hvcore.studies.thesis.plane_pictures:exclusive_area",
        "limit_set": "hvcore.studies.thesis.plane_pictures:limit_set",
        "dominated_solid": "hvcore.studies.thesis.solid_pictures:dominated_solid",
        "exclusive_sum": "hvcore.studies.thesis.solid_pictures:exclusive_sum",
        "slicing_step": "hvcore.studies.thesis.solid_pictures:slicing_step",
        "spawning": "hvcore.studies.thesis.solid_pictures:spawning",
        "bounding_worst_case": "hvcore.studies.thesis.worst_cases:bounding_worst_case",
        "work_by_order": "hvcore.studies.thesis.worst_cases:work_by_order",
        "lost_to_limiting": "hvcore.studies.thesis.bounding:lost_to_limiting",
        "recurrence": "hvcore.studies.thesis.bounding:recurrence",
        "progress": "hvcore.studies.thesis.selection_curves:progress",
        "savings": "hvcore.studies.thesis.selection_curves:savings",
        "time_distribution": "hvcore.studies.thesis.least_curves:time_distribution",
        "time_by_offset": "hvcore.studies.thesis.least_curves:time_by_offset",
        "greedy_misses": "hvcore.studies.thesis.selection_pictures:greedy_misses",
        "delta_update": "hvcore.studies.thesis.selection_pictures:delta_update",
        "time_curves": "hvcore.studies.thesis.curves:time_curves",
        **{
            name: f"hvcore.studies.hype.{module}:{name}"
            for module, names in {
                "partition_pictures": ("partitions", "shares", "selection_chances", "loss_chances", "slices"),
                "appendix_pictures": ("nested_sets", "correlations", "pair_confidence", "confidence_thresholds"),
                "sampling_curves": ("removal_accuracy", "samples_per_removal"),
                "search_figures": ("hypervolume_boxes", "mean_scores", "hypervolume_over_time"),
            }.items()
            for name in names
        },
    },
)

BUILDERS = {"table": TABLES, "figure": FIGURES}


def kind_named(name: str) -> Kind:
    """A kind of experiment."""
    return cast(Kind, KINDS[name])
