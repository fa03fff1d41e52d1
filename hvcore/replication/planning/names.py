"""The stages that a plan's jobs perform."""

from hvcore.base.names import NameTable

STAGES = NameTable(
    "stage",
    __package__,
    {
        "compile": "stages.compile:rehearse_all",
        "front": "stages.front:write_fronts",
        "run_batch": "stages.run_batch:run_batch",
        "pool": "stages.pool:write_pool",
        "archived_pool": "stages.pool:copy_pool",
        "score": "stages.run_batch:score_batch",
        "records": "stages.records:merge",
        "points": "stages.points:write_points",
        "statistics": "stages.statistics:write_statistics",
        "render": "stages.render:render",
        "page": "stages.summary:write_page",
        "summary": "stages.summary:write_summary",
        # These make the plan again, from its settings.
        "export-populations": "stages.export:export_stage",
        "prune": "stages.prune:prune_stage",
        "archive": "archive.assembly:archive_stage",
        "check": "archive.check:check",
    },
)
