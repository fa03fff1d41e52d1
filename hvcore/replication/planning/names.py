"""The stages that a plan's jobs perform, by the names of their scripts in `workflow/scripts`."""

from hvcore.base.names import NameTable

STAGES = NameTable(
    "stage",
    __package__,
    {
        "compile": "stages.compile:rehearse",
        "front": "stages.front:write_fronts",
        "run_batch": "stages.run_batch:run_batch",
        "pool": "stages.pool:write_pool",
        "score": "stages.run_batch:score_batch",
        "records": "stages.records:merge",
        "points": "stages.points:write_points",
        "statistics": "stages.statistics:write_statistics",
        "render": "stages.render:render",
        "page": "stages.summary:write_page",
        "summary": "stages.summary:write_summary",
    },
)
