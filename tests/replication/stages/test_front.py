"""The fronts that calculation and subset jobs read: the test fronts, and a user's own."""

import json
import re
from pathlib import Path

import numpy as np
import pytest

from hvcore import hypervolume, make_front, read_fronts
from hvcore.core.problems.names import FRONTS
from hvcore.replication.config.documents import ConfigurationError
from hvcore.replication.runs.formats import DamagedFileError
from hvcore.replication.runs.general.supply import GROWING
from hvcore.replication.runs.records import as_table
from tests.replication.jobs import carry_out, missing, perform

pytestmark = pytest.mark.usefixtures("bare")

KEY = "mine/times"
FRONT = make_front("sphere", 12, 4, seed=3)


def planned(project, kind="timing", use="wfg", runs=2, grid=None, **settings):
    experiment = {"kind": kind, "runs": runs, "algorithms": ["one"], "settings": {"time_limit": 9} | settings}
    study = {
        "title": "Mine",
        "algorithms": {"one": {"use": use}},
        "experiments": {"times": experiment | {"grid": grid or {}}},
    }
    return project.plan(f"studies: {json.dumps({'mine': study})}")


def as_text(points, separator=" "):
    return "".join(separator.join(map(repr, point)) + "\n" for point in np.asarray(points, float).tolist())


@pytest.mark.parametrize("objectives", [2, 3, 5])
@pytest.mark.parametrize("shape", GROWING)
def test_a_growing_front_begins_with_the_smaller_ones(shape, objectives):
    assert np.array_equal(make_front(shape, 300, objectives, seed=5)[:7], make_front(shape, 7, objectives, seed=5))


def test_a_ladder_measures_the_fronts_of_its_seeds_and_read_fronts_reads_them(project):
    plan = planned(project, grid={"front": list(FRONTS)}, objectives=4, points=10, start=3, per_decade=2)
    records = carry_out(plan, KEY)
    assert len(records) == 2 * 2 * len(FRONTS)
    for row in records.itertuples():
        front = make_front(row.front, row.points, 4, seed=row.seed)
        assert row.hypervolume == pytest.approx(hypervolume(front, front.max(axis=0) + 1), rel=1e-12)
    for name, need in plan.schedule(KEY).fronts.items():
        (stored,) = read_fronts(plan.folder.fronts(KEY) / name)
        assert np.array_equal(stored, make_front(need.shape, need.points, 4, seed=need.seed))


def test_a_sample_of_fronts_is_one_file_and_gives_the_same_rows(project):
    plan = planned(project, "least_timing", "ihso", front="linear", objectives=4, points=10, start=3, fronts=3)
    (batch,) = plan.schedule(KEY).batches.values()
    assert carry_out(plan, KEY).drop(columns="seconds").equals(as_table(perform(batch.job())).drop(columns="seconds"))
    assert [len(read_fronts(path)) for path in plan.folder.fronts(KEY).glob("*.npy")] == [3, 3]


def test_a_damaged_front_is_refused_by_name_and_a_new_list_mends_it(project):
    given = {"front": "linear", "objectives": 4, "points": 10}
    carry_out(planned(project, runs=1, **given), KEY)
    (path,) = Path("results/quick/fronts", KEY).glob("*.npy")
    path.write_bytes(path.read_bytes()[:-1] + b"\0")
    with pytest.raises(DamagedFileError, match=path.name):
        carry_out(planned(project, use="hso", runs=1, **given), KEY)
    assert len(carry_out(planned(project, use="hso", **given), KEY)) == 2


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (as_text(FRONT), None),
        ("a;b;c;d\n" + as_text([*FRONT, FRONT[0], FRONT[1] + 0.01], ";"), None),
        (as_text(np.column_stack([FRONT, FRONT[:, 0]])), {"columns": [1, 2, 3, 4]}),
        (as_text(-FRONT), {"maximise": True}),
    ],
)
def test_a_user_s_file_settles_its_size_and_loses_its_dominated_points(project, text, options):
    project.write("data/mine.csv", text)
    records = carry_out(planned(project, front="data/mine.csv", front_options=options), KEY)
    assert records[["objectives", "points"]].to_numpy().tolist() == [[4, 12]] * 2
    assert records["hypervolume"].tolist() == pytest.approx([hypervolume(FRONT, FRONT.max(axis=0) + 1)] * 2)


def test_it_joins_a_grid_and_ends_a_ladder_and_its_sets_take_turns(project):
    project.write("mine.txt", as_text(FRONT) + "\n" + as_text(2 * FRONT))
    grid = {"front": ["linear", "mine.txt"], "objectives": [3, 4]}
    records = carry_out(planned(project, runs=3, grid=grid, points=30, start=10, per_decade=1), KEY)
    own = records[records["front"] == "mine.txt"]
    assert set(own["objectives"]) == {4} and own["points"].tolist() == [10, 12] * 3
    first, second, third = own["hypervolume"][1::2]
    assert first == pytest.approx(third) and second > 2 * first


def test_an_edit_of_the_file_repeats_its_runs_alone(project):
    given = {"grid": {"front": ["linear", "mine.txt"]}, "objectives": 4, "points": 12}
    project.write("mine.txt", as_text(FRONT))
    carry_out(planned(project, **given), KEY)
    project.write("mine.txt", as_text(2 * FRONT))
    assert [run.cell["front"] for run in missing(planned(project, **given), KEY)] == ["mine.txt"] * 2


@pytest.mark.parametrize(
    ("text", "settings", "message"),
    [
        ("", {"front": "other.txt"}, "there is no file config/other.txt"),
        (as_text(FRONT), {"objectives": 3}, "config/mine.txt has 4 objectives, and the experiment has no cell"),
        (as_text(FRONT), {"front_options": {"colums": [1]}}, "Did you mean 'columns'?"),
        ("0.5 0.5\n1.5 1.5\n", {}, "set 1 has one point that dominates all others"),
        ("0.5 1.5\n1.5 -inf\n", {}, "infinite value in point 2"),
        ("0.5 1.5\n1.5 x\n0.7 0.9\n", {}, "mine.txt, line 2"),
    ],
)
def test_a_faulty_file_stops_the_plan(project, text, settings, message):
    project.write("mine.txt", text)
    with pytest.raises(ConfigurationError, match=f"line 2: .*{re.escape(message)}"):
        planned(project, **{"front": "mine.txt"} | settings)
