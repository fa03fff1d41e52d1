"""The processor time of optimisers' runs."""

import pandas as pd

from hvcore.replication.report.builders.by_instance import ABSENT, headings_of, stub_of
from hvcore.replication.report.builders.comparison import HEADINGS
from hvcore.replication.report.builders.samples import SPREADS, Statistic, summary_of
from hvcore.replication.report.builders.significance import instance_with_population, samples_by_place
from hvcore.replication.report.digits import with_spread
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Grid, Table


def running_times(source: Source, *, statistic: Statistic = "mean") -> Table:
    """The seconds of a run on each instance, with the least in bold. Results made elsewhere have none."""
    keys = instance_with_population(source)
    centre, spread = f"seconds_{statistic}", f"seconds_{SPREADS[statistic]}"
    data = []
    rows: list[list[str]] = []
    bold = set()
    for place, samples in samples_by_place(source, source.records, keys, "seconds"):
        found = {name: summary_of(each, statistic) for name, each in samples.items()}
        data += [
            {key: place[key] for key in keys} | {"algorithm": name, centre: each.centre, spread: each.spread}
            for name, each in found.items()
        ]
        timed = {name: each for name, each in found.items() if pd.notna(each.centre)}
        row = stub_of(source, place)
        for name in source.labels:
            if name in timed and len(timed) > 1 and timed[name].centre == min(each.centre for each in timed.values()):
                bold.add((len(rows), len(row)))
            row.append(with_spread(timed[name].centre, timed[name].spread) if name in timed else ABSENT)
        rows.append(row)
    has_gaps = any(ABSENT in row[len(keys) :] for row in rows)
    return Table(
        pd.DataFrame(data),
        [*keys, "algorithm"],
        {key: HEADINGS[key] for key in keys},
        [Column(centre, "", spread=spread)],
        across=["algorithm"],
        note=f"With {ABSENT}, an algorithm did not run here." if has_gaps else "",
        timed=[centre, spread],
        grid=Grid(headings_of(source), rows, len(keys), frozenset(bold)),
    )
