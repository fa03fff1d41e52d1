"""From a table's cells to verdicts, controls and answers."""

import pandas as pd
import pytest

from hvcore.replication.pages.overview import controls_table
from hvcore.replication.pages.parts import Part, read_part, read_parts, write_part
from hvcore.replication.report.machines import same_time
from hvcore.replication.report.rules import Evidence, same_mean
from hvcore.replication.report.table import Column, Table
from hvcore.replication.runs.model import Artefact
from hvcore.replication.verdicts.cells import candidates_of, judge_cells
from hvcore.replication.verdicts.controls import cell_controls
from hvcore.replication.verdicts.rows import cell_verdicts
from tests.project import ROOT

FULL = Evidence(runs=20, published_runs=20, full_size=True, full_grid=True)
ARTEFACT = Artefact("s/t", "table", "", "", explanations=[{"where": {"size": [1, 2]}, "reason": "Looked into."}])


def test_cells_join_by_key_and_differences_carry_their_explanation():
    data = pd.DataFrame({"size": [1, 2, 2], "algorithm": ["a", "a", "mine"], "mean": [1.0, 5.0, 2.0], "sd": 0.1})
    table = Table(data, ["size"], {"size": "Size"}, [Column("mean", "")], rules={"mean": same_mean("sd")})
    published = [{"size": size, "mean": f"{size}.0"} for size in "123"]
    cells = judge_cells(table, published, candidates_of(table, published, {"mine"}), FULL)
    verdicts = list(cell_verdicts(ARTEFACT, cells))
    assert [each.verdict for each in verdicts] == ["reproduced", "differs", "too_few_runs"]
    assert ["Looked into." in each.reason for each in verdicts] == [False, True, False]
    unexplained = list(cell_verdicts(Artefact("s/t", "table", "", ""), cells))[1]
    assert unexplained.cause == "No cause was found." and unexplained.reason.endswith(unexplained.cause)


def timed_part(path, ours, machine=""):
    keys = {"size": [1, 1, 2, 2], "algorithm": ["a", "b"] * 2}
    table = Table(pd.DataFrame(keys | {"s": ours}), list(keys), {}, [], rules={"s": same_time()})
    published = pd.DataFrame(keys | {"s": ["10.0", "100.0", "12.0", "120.0"]}).astype(str).to_dict("records")
    candidates = candidates_of(table, published, ())
    cells = list(cell_verdicts(ARTEFACT, judge_cells(table, published, candidates, FULL)))
    controls = cell_controls(table, published, candidates, FULL)
    write_part(path, Part(f"s/{path.stem}", "table", "", "", [], cells, [], controls, machine))
    return path


@pytest.mark.parametrize(("machine", "verdict"), [("", "differs"), ("another", "reproduced")])
def test_the_tables_of_one_machine_share_its_factor(tmp_path, machine, verdict):
    paths = [timed_part(tmp_path / f"{name}.json", [1, 10, 1.2, 12]) for name in "ab"]
    *usual, slow = read_parts([*paths, timed_part(tmp_path / "c.json", [5, 50, 6, 60], machine)])
    assert {each.verdict for part in usual for each in part.cells} == {"reproduced"}
    assert {(each.verdict, "Looked into." in each.reason) for each in slow.cells} == {(verdict, verdict == "differs")}


def test_controls_show_what_a_rule_can_tell_apart(tmp_path):
    controls = controls_table(read_parts([timed_part(tmp_path / "a.json", [1, 10, 1.2, 12])]))
    assert controls.to_numpy().tolist() == [
        ["s/a", "a rival's values", 4, 4, 0, 0],
        ["s/a", "another problem's values", 4, 0, 0, 4],
    ]


def test_a_part_of_the_last_release_opens():
    part = read_part(ROOT / "tests/data/releases/455aa28/results/archive/ci/parts/mine/hypervolume.table.json")
    assert part.id == "mine/hypervolume" and part.markdown
