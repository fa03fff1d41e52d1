"""Which samples the weighted hypervolume paper's tables compare."""

from collections.abc import Iterator

from hvcore.replication.papers.whype.runs import PREFIX
from hvcore.replication.report.builders.significance import INSTANCE, field_rows, samples_by_place
from hvcore.replication.report.source import Source
from hvcore.replication.report.statistics_rows import scheirer_ray_hare_rows
from hvcore.replication.runs.model import Settings, matches
from hvcore.replication.runs.run import Row

#: The `measure` of a test over all weights.
ALL_WEIGHTS = "weighted hypervolume"


def weights_of(source: Source, cell: Settings) -> Settings:
    """The weights by which an instance is scored."""
    weights: Settings = next(given["weights"] for given in source.arguments if matches(given, cell))
    return weights


def by_weight(source: Source) -> Iterator[Row]:
    """On each instance, the algorithms under each weight, and then the paper's algorithms and the weights together."""
    for instance, runs in source.records.groupby(INSTANCE, sort=False):
        cell = dict(zip(INSTANCE, instance, strict=True))
        columns = [PREFIX + name for name in weights_of(source, cell)]
        for column in columns:
            for place, samples in samples_by_place(source, runs, INSTANCE, column):
                yield from field_rows(source, samples, place)
        field = runs[~runs["algorithm"].isin(source.extra)].melt("algorithm", columns, "weight")
        if len(columns) > 1 and field["algorithm"].nunique() > 1:
            rows = scheirer_ray_hare_rows(field["value"], field["weight"], field["algorithm"])
            yield from (cell | {"measure": ALL_WEIGHTS} | row for row in rows)
