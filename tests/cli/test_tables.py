"""The commands on an engineer's table of designs."""

import json
from pathlib import Path

import moocore
import numpy as np
import pytest

import hvcore
from hvcore.cli import output

DESIGNS = """design,cost,efficiency,stress,feasible
broken,failed,,,no
"A, light",1e6,0.50,150,yes
B,2e6,0.80,190,Yes
C,3e6,0.70,120,yes
D,4e6,0.90,260,yes
E,5e5,0.99,100,no
"""
READ = ("designs.csv", "--where", "feasible=yes", "--columns", "cost,efficiency", "--maximise-only", "efficiency")
RUNS = "algorithm;run;f1;f2\nA;1;1;3\nA;1;3;1\nB;1;2;4\nB;1;4;4\n"


@pytest.fixture(autouse=True)
def files(run):
    Path("designs.csv").write_text(DESIGNS)
    Path("runs.csv").write_text(RUNS)


def test_the_pareto_set_comes_as_points_positions_or_whole_rows(run):
    lines = DESIGNS.splitlines()
    assert run("nondominated", *READ).out == "1000000.0 0.5\n2000000.0 0.8\n4000000.0 0.9\n"
    assert run("nondominated", *READ, "--rows").out == "2\n3\n5\n"
    assert run("nondominated", *READ, "--ranks").out == "0\n0\n1\n0\n"
    assert run("nondominated", *READ, "--whole-rows").out.splitlines() == [lines[i] for i in (0, 2, 3, 5)]
    ranked = run("nondominated", *READ, "--ranks", "--whole-rows").out.splitlines()
    assert (ranked[0], ranked[3]) == (f"{lines[0]},rank", f"{lines[4]},1")


def test_a_normalised_selection_prints_the_file_s_own_values(run):
    assert run("select", *READ, "-k1", "--normalise").out == "2000000.0 0.8\n"
    assert run("select", *READ, "-k1", "--normalise", "--whole-rows").out.splitlines()[1] == "B,2e6,0.80,190,Yes"
    expected = moocore.hypervolume([[0, 1], [1 / 3, 0.25], [1, 0]], ref=1.1)
    assert float(run("hv", *READ, "--normalise").out) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("condition", "names"),
    [("stress<=190", "ABC"), ("STRESS > 150", "BD"), ("4=120.0", "C"), ("design!=b", "ACD"), ("design=A, light", "A")],
)
def test_conditions_compare_numbers_by_value_and_text_without_case(run, condition, names):
    printed = run("nondominated", *READ, "--where", condition, "--ranks", "--whole-rows").out
    assert "".join(line.lstrip('"')[0] for line in printed.splitlines()[1:]) == names


@pytest.mark.parametrize(
    ("arguments", "message", "status"),
    [
        (["--where", "feasible"], "expected a condition", 2),
        (["--where", "cost<__import__('os')"], "compares with a number", 2),
        (["--where", "cost<1,000"], "decimals or thousands", 2),
        (["--where", "feasable=yes"], "Did you mean 'feasible'?", 1),
        (["--where", "feasible=true"], "no row left with feasible = true; it has 'no', 'yes', 'Yes'", 1),
        (["--where", "cost<5"], "line 2: the 2nd column has 'failed'", 1),
        ([*READ[1:5], "--maximise-only", "stress"], "no column named 'stress'", 2),
    ],
)
def test_a_mistaken_condition_or_name_is_explained(run, arguments, message, status):
    assert message in run("nondominated", "designs.csv", *arguments, status=status).err


@pytest.mark.parametrize(
    "text",
    [
        "Designs of May\n\nok;a;b\n0;x;\n1;0,5;2\n1;2;1,5\n",
        "# ok a b\n0 9 9\n1 0.5 2\n1 2 1.5\n",
        '"ok" "a" "b"\n"1" 0 9 9\n"2" 1 0.5 2\n"3" 1 2 1.5\n',
        "a\tb\tOK\r\n0.5\t2\t1.0\r\n\t\t0\r\n2\t1.5\t1\r\n",
    ],
)
def test_a_column_that_must_equal_a_value_is_no_objective(run, text):
    assert run("nondominated", "--where", "ok=1", given=text).out == "0.5 2.0\n2.0 1.5\n"


def test_a_header_alone_is_said_to_have_no_rows(run):
    assert "has no points" in run("nondominated", "--where", "ok=1", given="a,b,ok\n").err


def test_conditions_keep_the_sets_apart_and_still_notice_an_index(run):
    assert run("hv", "two sets", "-r12", "--where", "1>0").out == "118\n22\n"
    indexed = "design,a,b\n1,0.5,2.5\n2,9.5,9.5\n3,1.5,1.5\n4,0.1,3.5\n"
    assert "counts the rows" in run("hv", "--where", "a<5", given=indexed, status=1).err
    np.save("points.npy", [[1, 1, 3], [0, np.nan, 0], [1, 3, 1]])
    assert run("hv", "points.npy", "-r4", "--where", "1=1").out == "5\n"


def test_a_quoted_cell_of_several_lines_stays_whole(run):
    text = 'a,b,note\n0.5,2.5,"two\nlines"\n1.5,1.5,5" pipe\n2.5,2.5,x\n'
    assert run("nondominated", "--whole-rows", given=text).out == text.removesuffix("2.5,2.5,x\n")


def test_sets_can_be_labelled(run):
    by = ("runs.csv", "--by", "algorithm,run")
    assert run("hv", *by, "-r5", "--label").out == "A\t1\t12\nB\t1\t3\n"
    assert json.loads(run("hv", *by, "--label", "--json").out)[1]["label"] == {"algorithm": "B", "run": "1"}
    assert run("nondominated", *by, "--whole-rows").out == RUNS.removesuffix("B;1;4;4\n")


def test_indicators_are_against_a_front_or_the_pooled_one(run):
    by = ("runs.csv", "--by", "algorithm,run")
    pooled = run("indicators", *by, "--label")
    assert "pooled" in pooled.err
    assert pooled.out.splitlines()[:2] == ["algorithm\trun\tgd\tigd\tigd_plus\tepsilon_additive", "A\t1\t0\t0\t0\t0"]
    Path("front.csv").write_text("f2,f1\n4.0,0.0\n0.0,2.0\n")
    front = np.array([[0, 4], [2, 0]])
    for options, scale in (([], 1), (["--normalise"], [2, 4])):
        _, found = json.loads(run("indicators", *by, "--front", "front.csv", "--json", *options).out)
        points = np.array([[2, 4], [4, 4]]) / scale
        for name in ("igd", "igd_plus", "epsilon_additive"):
            assert found[name] == pytest.approx(getattr(moocore, name)(points, front / scale))


def test_a_plot_has_the_header_s_names_and_marks_the_selection(run):
    run("plot", *READ[:3], "--parallel", "-k2", "--normalise", "-o", "designs.svg")
    drawn = Path("designs.svg").read_text()
    assert all(f"<!-- {words} -->" in drawn for words in ("cost", "stress", "2,400,000", "0.8", "Selected", "Others"))


def test_the_bar_moves_within_one_set(monkeypatch):
    shown = []
    monkeypatch.setattr(output, "_PATIENCE", 0.02)
    monkeypatch.setattr("tqdm.tqdm.update", lambda bar, _: shown.append(bar.n))
    for function, size in ((hvcore.hypervolume, 150), (hvcore.contributions, 70)):
        shown.clear()
        with output.progress_in_sets(1, quiet=False) as step, step():
            function(hvcore.make_front("sphere", size, 11, seed=1), 1.1)
        assert any(0 < each < 1 for each in shown)
