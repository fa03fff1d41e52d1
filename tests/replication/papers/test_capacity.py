"""A size that was reached in the paper's time, judged from ladders with any budget."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from hvcore.replication.papers.thesis.capacity import capacity, further_objectives
from hvcore.replication.report.rules import Evidence, Pair

FULL = Evidence(runs=3, published_runs=3, full_size=True, full_grid=True)


def cubic_ladder(budget):
    """100 points take 0.5 s."""
    sizes = np.array([25, 50, 100, 200])
    records = pd.DataFrame({"points": sizes, "effort": sizes**3, "seconds": sizes**3 / 2e6, "timed_out": False})
    return SimpleNamespace(
        records=records.assign(front="random", objectives=5, algorithm="wfg", run=0),
        experiments=[SimpleNamespace(settings={"budget": budget, "points": 1000})],
        in_order=lambda data, *_: data,
    )


@pytest.mark.parametrize(
    ("budget", "options", "expected"),
    [
        (10, {}, [20]),
        (10, {"published_s": 10}, [20]),
        (2, {"published_s": 10}, [20]),
        (10, {"limits": [10, 1]}, [20, 2]),
        (1, {"limits": [10, 1]}, [20, 2]),
    ],
)
def test_the_speed_up_is_the_papers_time_over_ours_whatever_our_budget(budget, options, expected):
    table = capacity(cubic_ladder(budget), **options)
    pairs = [Pair("points", row, {"points": "100.000"}, FULL) for row in table.data.to_dict("records")]
    found = [table.rules["points"](pair).speed_up.most for pair in pairs]
    assert found == pytest.approx(expected, rel=1e-3)


def test_every_table_of_sizes_names_the_papers_time(project):
    full = project.plan(scale="paper")
    tables = [each for each in full.artefacts.values() if each.build == "capacity"]
    assert tables
    for table in tables:
        stated = max(table.options.get("limits") or [table.options["published_s"]])
        assert stated == full.experiments[table.records[0]].settings["budget"], table.id


def test_an_algorithm_that_is_as_slow_two_and_a_half_objectives_later():
    """Each objective makes either ten times as slow."""
    rows = [
        (name, objectives, points, points**2 * 10.0 ** (objectives - later))
        for name, later, counts in (("slow", 0, [5, 6]), ("fast", 2.5, range(4, 11)))
        for objectives in counts
        for points in (10, 20, 40)
    ]
    records = pd.DataFrame(rows, columns=["algorithm", "objectives", "points", "seconds"])
    records = records.assign(front="random", run=0, timed_out=False, effort=records["seconds"])
    source = SimpleNamespace(records=records, labels={"slow": "Slow", "fast": "Fast"})
    data = further_objectives(source, slower="slow", faster="fast").data
    assert data["further"].tolist() == pytest.approx([2.5, 2.5]) and data["points"].tolist() == [40, 40]
