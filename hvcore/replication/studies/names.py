"""The names that a study's configuration may use for tables and figures."""

from collections.abc import Callable, Mapping

from hvcore.base.names import NameTable


def _in_modules(package: str, names: Mapping[str, str], spell: Callable[[str], str] = str) -> dict[str, str]:
    return {name: f"{package}.{module}:{spell(name)}" for module in names for name in names[module].split()}


#: Each is a function of a `Source` and keyword-only options, and returns a `Table`.
TABLES = NameTable(
    "table",
    __package__,
    _in_modules(
        "studies",
        {
            "general.comparison": "comparison tallies",
            "general.boxes": "scores",
            "thesis.capacity": "capacity",
            "thesis.front_types": "domination",
            "thesis.selection_tables": "search_against_greedy selection_methods update_times",
            "thesis.growth": "growth",
            "thesis.order_tables": "heuristic_times order_spread",
            "hype.trial_tables": "mating_wins greedy_strategies greedy_readings ranking_accuracy",
            "hype.search_tables": "wfg_variables performance_scores score_readings duels",
            "hvea.tables": "metrics",
            "whype.tables": "weight_parameters search_settings scores_by_weight",
        },
    ),
)

#: Each is a function of a `Source` and keyword-only options, and returns a `Plot`.
FIGURES = NameTable(
    "figure",
    __package__,
    _in_modules(
        "studies",
        {
            "general.boxes": "boxes convergence",
            "thesis.front_types": "sample_fronts",
            "thesis.plane_pictures": "exclusive_area limit_set",
            "thesis.solid_pictures": "dominated_solid exclusive_sum slicing_step spawning",
            "thesis.worst_cases": "bounding_worst_case work_by_order",
            "thesis.bounding": "lost_to_limiting recurrence",
            "thesis.selection_curves": "progress savings",
            "thesis.least_curves": "time_distribution time_by_offset",
            "thesis.selection_pictures": "greedy_misses delta_update",
            "thesis.curves": "time_curves",
            "hype.partition_pictures": "partitions shares selection_chances loss_chances slices",
            "hype.appendix_pictures": "nested_sets correlations pair_confidence confidence_thresholds",
            "hype.sampling_curves": "removal_accuracy samples_per_removal",
            "hype.search_figures": "hypervolume_boxes mean_scores hypervolume_over_time",
            "r2hca.pictures": "segments tensor",
            "r2hca.search_figures": "run_times hypervolume_gaps populations",
            "hvea.picture": "exclusive_slices",
            "whype.pictures": "weighted_volume weight_maps two_samplings noise_example desirability_curves",
            "whype.densities": "predicted_densities desired_densities",
            "whype.populations": "over_contours on_sphere parallel_coordinates against_attainment",
        },
    ),
)

BUILDERS = {"table": TABLES, "figure": FIGURES}
