"""The names that a study's configuration may use for tables and figures."""

from hvcore.base.names import NameTable

#: Each is a function of a `Source` and keyword-only options, and returns a `Table`.
TABLES = NameTable(
    "table",
    __name__,
    {
        # For any study.
        "summary": "general.summary:summary",
        "comparison": "general.comparison:comparison",
        "results": "general.results:results",
        "effects": "general.results:effects",
        "mean_ranks": "general.mean_ranks:mean_ranks",
        "tallies": "general.comparison:tallies",
        "scores": "general.scores:scores",
        # Presets: one of those, with a paper's options.
        "greedy_strategies": "hype.trial_tables:greedy_strategies",
        "greedy_readings": "hype.trial_tables:greedy_readings",
        "ranking_accuracy": "hype.trial_tables:ranking_accuracy",
        "domination": "thesis.front_types:domination",
        "heuristic_times": "thesis.order_tables:heuristic_times",
        "order_spread": "thesis.order_tables:order_spread",
        # What only one paper has.
        "trade_off": "beyond.trade_off:trade_off",
        "metrics": "hvea.tables:metrics",
        "wfg_variables": "hype.search_tables:wfg_variables",
        "performance_scores": "hype.search_tables:performance_scores",
        "score_readings": "hype.search_tables:score_readings",
        "duels": "hype.search_tables:duels",
        "mating_wins": "hype.trial_tables:mating_wins",
        "capacity": "thesis.capacity:capacity",
        "growth": "thesis.growth:growth",
        "search_against_greedy": "thesis.selection_tables:search_against_greedy",
        "selection_methods": "thesis.selection_tables:selection_methods",
        "update_times": "thesis.selection_tables:update_times",
        "weight_parameters": "whype.tables:weight_parameters",
        "search_settings": "whype.tables:search_settings",
        "scores_by_weight": "whype.tables:scores_by_weight",
    },
)

#: Each is a function of a `Source` and keyword-only options, and returns a `Plot`.
FIGURES = NameTable(
    "figure",
    __name__,
    {
        # For any study.
        "lines": "general.lines:lines",
        "boxes": "general.boxes:boxes",
        "convergence": "general.convergence:convergence",
        "critical_difference": "general.mean_ranks:critical_difference",
        "sweep": "general.sweep:sweep",
        "median_runs": "general.fronts:median_runs",
        "attainment": "general.fronts:attainment",
        "populations": "general.populations:populations",
        # Presets: one of those, with a paper's options.
        "hypervolume_boxes": "hype.search_figures:hypervolume_boxes",
        "mean_scores": "hype.search_figures:mean_scores",
        "hypervolume_over_time": "hype.search_figures:hypervolume_over_time",
        "lost_to_limiting": "thesis.bounding:lost_to_limiting",
        "recurrence": "thesis.bounding:recurrence",
        "time_curves": "thesis.curves:time_curves",
        "sample_fronts": "thesis.front_types:sample_fronts",
        "time_by_offset": "thesis.least_curves:time_by_offset",
        "savings": "thesis.selection_curves:savings",
        "desirability_curves": "whype.pictures:desirability_curves",
        # What only one paper has.
        "exclusive_slices": "hvea.picture:exclusive_slices",
        "nested_sets": "hype.appendix_pictures:nested_sets",
        "correlations": "hype.appendix_pictures:correlations",
        "pair_confidence": "hype.appendix_pictures:pair_confidence",
        "confidence_thresholds": "hype.appendix_pictures:confidence_thresholds",
        "partitions": "hype.partition_pictures:partitions",
        "shares": "hype.partition_pictures:shares",
        "selection_chances": "hype.partition_pictures:selection_chances",
        "loss_chances": "hype.partition_pictures:loss_chances",
        "slices": "hype.partition_pictures:slices",
        "removal_accuracy": "hype.sampling_curves:removal_accuracy",
        "samples_per_removal": "hype.sampling_curves:samples_per_removal",
        "segments": "r2hca.pictures:segments",
        "tensor": "r2hca.pictures:tensor",
        "run_times": "r2hca.search_figures:run_times",
        "hypervolume_gaps": "r2hca.search_figures:hypervolume_gaps",
        "time_distribution": "thesis.least_curves:time_distribution",
        "exclusive_area": "thesis.plane_pictures:exclusive_area",
        "limit_set": "thesis.plane_pictures:limit_set",
        "progress": "thesis.selection_curves:progress",
        "greedy_misses": "thesis.selection_pictures:greedy_misses",
        "delta_update": "thesis.selection_pictures:delta_update",
        "dominated_solid": "thesis.solid_pictures:dominated_solid",
        "exclusive_sum": "thesis.solid_pictures:exclusive_sum",
        "slicing_step": "thesis.solid_pictures:slicing_step",
        "spawning": "thesis.solid_pictures:spawning",
        "bounding_worst_case": "thesis.worst_cases:bounding_worst_case",
        "work_by_order": "thesis.worst_cases:work_by_order",
        "predicted_densities": "whype.densities:predicted_densities",
        "desired_densities": "whype.densities:desired_densities",
        "weighted_volume": "whype.pictures:weighted_volume",
        "weight_maps": "whype.pictures:weight_maps",
        "two_samplings": "whype.pictures:two_samplings",
        "noise_example": "whype.pictures:noise_example",
        "over_contours": "whype.populations:over_contours",
        "on_sphere": "whype.populations:on_sphere",
        "parallel_coordinates": "whype.populations:parallel_coordinates",
        "against_attainment": "whype.populations:against_attainment",
    },
)

_AMONG_ALL = ("scores", "performance_scores", "mean_scores", "hypervolume_boxes")

#: For the builders that read tests of significance, a function of a `Source` and some of their options that gives them.
TESTS = NameTable(
    "builder with tests",
    __name__,
    dict.fromkeys(("comparison", "tallies"), "general.significance:against_baseline")
    | dict.fromkeys(("results", "effects"), "general.significance:against_baseline_and_best")
    | dict.fromkeys(("mean_ranks", "critical_difference"), "general.significance:over_instances")
    | dict.fromkeys(_AMONG_ALL, "general.significance:among_all")
    | {
        "score_readings": "hype.significance:under_each_reading",
        "duels": "hype.significance:in_duels",
        "mating_wins": "hype.significance:among_schemes",
        "scores_by_weight": "whype.significance:by_weight",
    },
)

#: Their tests pool all instances. Those of the others take one at a time.
POOLING = ("mating_wins", "mean_ranks", "critical_difference")

#: These read `Source.points`.
WITH_POINTS = ("median_runs", "attainment")

BUILDERS = {"table": TABLES, "figure": FIGURES}


def is_users(build: str) -> bool:
    """Whether it is meant as `file.py:function` or `module:function`, and not as a name in these tables."""
    return ":" in build or "." in build
