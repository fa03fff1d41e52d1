"""Which samples the HypE study's own tables compare."""

from collections.abc import Iterator

import pandas as pd

from hvcore.replication.report.builders.significance import INSTANCE, field_rows, samples_by_place
from hvcore.replication.report.source import Source
from hvcore.replication.report.statistics_rows import kruskal_wallis_rows, quade_rows
from hvcore.replication.runs.run import Row

MATING_PLACE = {"measure": "hypervolume"}


def volumes_by_scheme(source: Source) -> pd.DataFrame:
    """A row for each repetition, whose schemes had the same parents."""
    return source.records.pivot_table("hypervolume", "run", "scheme", sort=False)


def among_schemes(source: Source) -> Iterator[Row]:
    """Quade's test of the mating schemes, with a block for each repetition."""
    return (MATING_PLACE | row for row in quade_rows(volumes_by_scheme(source)))


def under_each_reading(source: Source) -> Iterator[Row]:
    """The tests behind the performance scores, for each experiment and each assessment of it."""
    for experiment in source.experiments:
        name = experiment.id.partition("/")[2]
        records = source.of(name)
        for column in records.filter(like="hypervolume").columns:
            for place, samples in samples_by_place(source, records, INSTANCE, column, experiment=name):
                yield from field_rows(source, samples, place)


def in_duels(source: Source, *, baseline: str) -> Iterator[Row]:
    """The Kruskal-Wallis test of each algorithm with only the baseline, on each instance."""
    for place, samples in samples_by_place(source, source.records, INSTANCE, "hypervolume"):
        for name in samples:
            if name != baseline and baseline in samples:
                pair = {name: samples[name], baseline: samples[baseline]}
                yield from (place | row for row in kruskal_wallis_rows(pair))
