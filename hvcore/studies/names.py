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
        "domination": "hvcore.studies.thesis.trials:DOMINATION",
        "front_sample": "hvcore.studies.thesis.trials:FRONT_SAMPLE",
    },
)

#: Each is a function of a `Source` and keyword-only options, and returns a `Table`.
TABLES = NameTable(
    "table",
    {
        "comparison": "hvcore.studies.comparison:comparison",
        "capacity": "hvcore.studies.thesis.capacity:capacity",
        "domination": "hvcore.studies.thesis.front_types:domination",
    },
)

#: Each is a function of a `Source` and keyword-only options, and returns a `Plot`.
FIGURES = NameTable(
    "figure",
    {
        "sample_fronts": "hvcore.studies.thesis.front_types:sample_fronts",
        "time_curves": "hvcore.studies.thesis.curves:time_curves",
    },
)

BUILDERS = {"table": TABLES, "figure": FIGURES}


def kind_named(name: str) -> Kind:
    """A kind of experiment."""
    return cast(Kind, KINDS[name])
