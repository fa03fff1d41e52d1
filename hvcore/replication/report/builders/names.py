"""The names that a study's configuration may use for tables and figures."""

from hvcore.base.names import NameTable

_HOME = "hvcore.replication.report"

#: Each is a function of a `Source` and keyword-only options, and returns a `Table`.
TABLES = NameTable(
    "table",
    _HOME,
    {
        # For any study.
        "summary": "report.builders.summary:summary",
        "comparison": "report.builders.comparison:comparison",
        "results": "report.builders.results:results",
        "effects": "report.builders.results:effects",
        "mean_ranks": "report.builders.mean_ranks:mean_ranks",
        "group_ranks": "report.builders.group_ranks:group_ranks",
        "running_times": "report.builders.running_times:running_times",
        "settings": "report.builders.settings:settings",
        "tallies": "report.builders.comparison:tallies",
        "scores": "report.builders.scores:scores",
        # A general builder with the options of one paper.
        "greedy_strategies": "papers.hype.trial_tables:greedy_strategies",
        "greedy_readings": "papers.hype.trial_tables:greedy_readings",
        "ranking_accuracy": "papers.hype.trial_tables:ranking_accuracy",
        "domination": "papers.thesis.front_types:domination",
        "heuristic_times": "papers.thesis.order_tables:heuristic_times",
        "order_spread": "papers.thesis.order_tables:order_spread",
        # What only one paper has.
        "trade_off": "papers.beyond.trade_off:trade_off",
        "metrics": "papers.hvea.tables:metrics",
        "wfg_variables": "papers.hype.search_tables:wfg_variables",
        "performance_scores": "papers.hype.search_tables:performance_scores",
        "score_readings": "papers.hype.search_tables:score_readings",
        "duels": "papers.hype.search_tables:duels",
        "mating_wins": "papers.hype.trial_tables:mating_wins",
        "capacity": "papers.thesis.capacity:capacity",
        "further_objectives": "papers.thesis.capacity:further_objectives",
        "growth": "papers.thesis.growth:growth",
        "search_against_greedy": "papers.thesis.selection_tables:search_against_greedy",
        "selection_methods": "papers.thesis.selection_tables:selection_methods",
        "update_times": "papers.thesis.selection_tables:update_times",
        "weight_parameters": "papers.whype.tables:weight_parameters",
        "search_settings": "papers.whype.tables:search_settings",
        "scores_by_weight": "papers.whype.tables:scores_by_weight",
    },
)

#: Each is a function of a `Source` and keyword-only options, and returns a `Plot`.
FIGURES = NameTable(
    "figure",
    _HOME,
    {
        # For any study.
        "lines": "report.builders.lines:lines",
        "boxes": "report.builders.boxes:boxes",
        "convergence": "report.builders.convergence:convergence",
        "critical_difference": "report.builders.mean_ranks:critical_difference",
        "sweep": "report.builders.sweep:sweep",
        "median_runs": "report.builders.fronts:median_runs",
        "attainment": "report.builders.fronts:attainment",
        "populations": "report.builders.populations:populations",
        # A general builder with the options of one paper.
        "hypervolume_boxes": "papers.hype.search_figures:hypervolume_boxes",
        "mean_scores": "papers.hype.search_figures:mean_scores",
        "hypervolume_over_time": "papers.hype.search_figures:hypervolume_over_time",
        "lost_to_limiting": "papers.thesis.bounding:lost_to_limiting",
        "recurrence": "papers.thesis.bounding:recurrence",
        "time_curves": "papers.thesis.curves:time_curves",
        "sample_fronts": "papers.thesis.front_types:sample_fronts",
        "time_by_offset": "papers.thesis.least_curves:time_by_offset",
        "savings": "papers.thesis.selection_curves:savings",
        "desirability_curves": "papers.whype.pictures:desirability_curves",
        # What only one paper has.
        "exclusive_slices": "papers.hvea.picture:exclusive_slices",
        "nested_sets": "papers.hype.appendix_pictures:nested_sets",
        "correlations": "papers.hype.appendix_pictures:correlations",
        "pair_confidence": "papers.hype.appendix_pictures:pair_confidence",
        "confidence_thresholds": "papers.hype.appendix_pictures:confidence_thresholds",
        "partitions": "papers.hype.partition_pictures:partitions",
        "shares": "papers.hype.partition_pictures:shares",
        "selection_chances": "papers.hype.partition_pictures:selection_chances",
        "loss_chances": "papers.hype.partition_pictures:loss_chances",
        "slices": "papers.hype.partition_pictures:slices",
        "removal_accuracy": "papers.hype.sampling_curves:removal_accuracy",
        "samples_per_removal": "papers.hype.sampling_curves:samples_per_removal",
        "segments": "papers.r2hca.pictures:segments",
        "tensor": "papers.r2hca.pictures:tensor",
        "run_times": "papers.r2hca.search_figures:run_times",
        "hypervolume_gaps": "papers.r2hca.search_figures:hypervolume_gaps",
        "time_distribution": "papers.thesis.least_curves:time_distribution",
        "exclusive_area": "papers.thesis.plane_pictures:exclusive_area",
        "limit_set": "papers.thesis.plane_pictures:limit_set",
        "progress": "papers.thesis.selection_curves:progress",
        "greedy_misses": "papers.thesis.selection_pictures:greedy_misses",
        "delta_update": "papers.thesis.selection_pictures:delta_update",
        "dominated_solid": "papers.thesis.solid_pictures:dominated_solid",
        "exclusive_sum": "papers.thesis.solid_pictures:exclusive_sum",
        "slicing_step": "papers.thesis.solid_pictures:slicing_step",
        "spawning": "papers.thesis.solid_pictures:spawning",
        "bounding_worst_case": "papers.thesis.worst_cases:bounding_worst_case",
        "work_by_order": "papers.thesis.worst_cases:work_by_order",
        "predicted_densities": "papers.whype.densities:predicted_densities",
        "desired_densities": "papers.whype.densities:desired_densities",
        "weighted_volume": "papers.whype.pictures:weighted_volume",
        "weight_maps": "papers.whype.pictures:weight_maps",
        "two_samplings": "papers.whype.pictures:two_samplings",
        "noise_example": "papers.whype.pictures:noise_example",
        "over_contours": "papers.whype.populations:over_contours",
        "on_sphere": "papers.whype.populations:on_sphere",
        "parallel_coordinates": "papers.whype.populations:parallel_coordinates",
        "against_attainment": "papers.whype.populations:against_attainment",
    },
)

_AMONG_ALL = ("scores", "performance_scores", "mean_scores", "hypervolume_boxes")

#: For the builders that read tests of significance, a function of a `Source` and some of their options that gives them.
TESTS = NameTable(
    "builder with tests",
    _HOME,
    dict.fromkeys(("comparison", "tallies"), "report.builders.significance:against_baseline")
    | dict.fromkeys(("results", "effects"), "report.builders.significance:against_baseline_and_best")
    | dict.fromkeys(("mean_ranks", "critical_difference"), "report.builders.significance:over_instances")
    | dict.fromkeys(_AMONG_ALL, "report.builders.significance:among_all")
    | {
        "score_readings": "papers.hype.significance:under_each_reading",
        "duels": "papers.hype.significance:in_duels",
        "mating_wins": "papers.hype.significance:among_schemes",
        "scores_by_weight": "papers.whype.significance:by_weight",
    },
)

#: The builders whose tests pool all instances. The others' take one at a time.
POOLING = ("mating_wins", "mean_ranks", "critical_difference")

#: The builders that read `Source.points`.
WITH_POINTS = ("median_runs", "attainment")

#: The builders that show no indicator, so that their captions need not say what is pooled.
WITHOUT_SCORES = ("running_times", "settings")

BUILDERS = {"table": TABLES, "figure": FIGURES}


def is_users(build: str) -> bool:
    """Whether it is meant as `file.py:function` or `module:function`, and not as a name in these tables."""
    return ":" in build or "." in build
