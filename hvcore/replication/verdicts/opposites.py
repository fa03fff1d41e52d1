"""Records in which the opposite of a main claim is true. Its tests must fail on them, or its answer means nothing."""

import fnmatch
from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from hvcore.base.options import options_of
from hvcore.replication.report.builders.names import TESTS
from hvcore.replication.report.measures import select
from hvcore.replication.report.source import Source
from hvcore.replication.report.statistics import Statistics
from hvcore.replication.runs.model import Artefact, Settings


def altered(records: pd.DataFrame, changes: Sequence[Settings]) -> pd.DataFrame:
    """The records with some columns multiplied in some rows. A change is left out if they lack a key of its `where`."""
    records = records.copy()
    for change in changes:
        where = change.get("where", {})
        if not set(where) <= set(records):
            continue
        chosen = records.index.isin(select(records, where).index)
        for pattern, factor in change["times"].items():
            for column in fnmatch.filter(records.columns, pattern):
                records[column] = records[column].astype(float).mask(chosen, records[column] * factor)
    return records


def opposite_source(artefact: Artefact, source: Source, changes: Sequence[Settings]) -> Source:
    """The source with altered records, and with its tests of significance made again from those."""
    opposite = source.with_records(altered(source.records, changes))
    if artefact.build not in TESTS:
        return opposite
    test = TESTS[artefact.build]
    options = {name: value for name, value in artefact.options.items() if name in options_of(test)}
    return replace(opposite, statistics=Statistics.of(list(test(opposite, **options))))
