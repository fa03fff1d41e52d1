"""The builders that any study can configure."""

import re

import pandas as pd
import pytest

from hvcore.outputs import Source, lines, summary
from hvcore.replication.report.rules import Evidence, Pair
from hvcore.replication.runs.model import Algorithm


@pytest.fixture
def source():
    rows = [
        {"algorithm": name, "front": front, "points": points, "run": run, "seconds": cost * points + run, "work": 4}
        for name, cost in {"slow": 3, "fast": 1}.items()
        for front in ("sphere", "line")
        for points in (20, 10)
        for run in range(3)
    ]
    algorithms = [Algorithm(name, "wfg", {}, name.upper(), extra=False) for name in ("fast", "slow")]
    return Source(pd.DataFrame(rows), [], algorithms, {})


def test_a_summary_has_each_statistic_in_the_order_of_the_configuration(source):
    values = ["seconds", {"name": "rate", "measure": "seconds / work", "statistic": "max", "shown": False}]
    table = summary(source, down=["points"], across=["algorithm"], values=values)
    assert table.data.to_numpy().tolist() == [
        [10, "fast", 11, 3],
        [10, "slow", 31, 8],
        [20, "fast", 21, 5.5],
        [20, "slow", 61, 15.5],
    ]
    assert [column.heading for column in table.columns] == ["Seconds"]


@pytest.mark.parametrize(("printed", "verdict"), [("12", "reproduced"), ("15", "differs")])
def test_a_summary_judges_a_mean_by_its_spread(source, printed, verdict):
    table = summary(source, down=["points", "algorithm"], values=[{"name": "seconds", "rule": "same_mean"}])
    evidence = Evidence(3, 3, full_size=True, full_grid=True)
    pair = Pair("seconds", table.data.iloc[0], {"seconds": printed}, evidence, [{"seconds": "100"}])
    assert table.rules["seconds"](pair).verdict == verdict


@pytest.mark.parametrize(
    ("value", "message"),
    [
        ("second", "no column 'second'. Did you mean 'seconds'?"),
        ({"name": "rate", "measure": "seconds / wrk"}, "no column 'wrk'. Did you mean 'work'?"),
        ({"heading": "Time"}, "each value needs a name"),
        ({"name": "seconds", "statistic": "meen"}, "Did you mean 'mean'?"),
        ({"name": "seconds", "style": "d"}, "style must be a format"),
        ("points", "'points' is the name of a key or of another value"),
    ],
)
def test_a_mistaken_value_is_named(source, value, message):
    with pytest.raises((TypeError, ValueError), match=re.escape(message)):
        summary(source, down=["points"], values=[value])


def test_lines_show_the_means_in_a_panel_for_each_key(source):
    figure = lines(source, x="points", y="seconds", panels=["front"], log=["y"]).figure
    assert [(panel.get_title(), panel.get_yscale()) for panel in figure.axes] == [("sphere", "log"), ("line", "log")]
    assert [line.get_xydata().tolist() for line in figure.axes[0].lines] == [[[10, 11], [20, 21]], [[10, 31], [20, 61]]]
    assert [text.get_text() for text in figure.legends[0].texts] == ["FAST", "SLOW", "Range of the runs"]


@pytest.mark.parametrize(
    ("options", "message"),
    [({"size": [3]}, "size must be a list of two"), ({"series": "points"}, "must be different columns")],
)
def test_mistaken_lines_are_refused(source, options, message):
    with pytest.raises(ValueError, match=message):
        lines(source, x="points", y="seconds", **options)
