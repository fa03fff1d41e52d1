"""Sets of several files meet by their headers, and keep their own rows and places."""

import json
from pathlib import Path

import pytest

FILES = {
    "a.csv": "cost,eff\n10,0.5\n20,0.75\n",
    "b.csv": "name,Eff,cost\nx,0.5,10\ny,0.75,20\n",
    "other.csv": "cost,mass\n10,0.5\n20,0.75\n",
    "bare.txt": "# run 1\n10 0.5\n20 0.75\n",
    "header.csv": "name,cost,eff\n",
    "nothing.csv": "",
}
DIRECTED = ("--maximise-only", "eff")


@pytest.fixture(autouse=True)
def files(run):
    for name, text in FILES.items():
        Path(name).write_text(text)


def test_columns_are_matched_by_header(run):
    assert run("hv", "bare.txt", "a.csv", "b.csv", *DIRECTED, "-r", "40 0").out == "20\n20\n20\n"
    assert run("hv", "b.csv", "a.csv", *DIRECTED, "-r", "0 40").out == "20\n20\n"
    for arguments in (("a.csv", "b.csv"), ("a.csv", "--front", "b.csv"), ("b.csv", "--front", "a.csv")):
        assert set(run("indicators", *arguments, *DIRECTED).out.splitlines()[1:]) == {"0\t0\t0\t0"}


@pytest.mark.parametrize("command", [["hv"], ["indicators"], ["plot", "-oa.svg"], ["indicators", "--front"]])
def test_headers_that_do_not_match_are_refused(run, command):
    said = run(*command, "other.csv", "a.csv", status=1).err
    assert "cost, mass" in said and "cost, eff" in said


def test_without_headers_they_go_by_position(run):
    assert run("hv", "a.csv", "other.csv", "--no-header", "-r", "40 1").out == "15\n15\n"


@pytest.mark.parametrize("options", [[], ["--no-header"]])
def test_a_front_may_start_with_0_1(run, options):
    Path("front.csv").write_text("0,1\n0.25,0.5\n0.5,0.25\n")
    printed = run("indicators", "--front", "front.csv", "--json", *options, given="0.0 1.0\n")
    assert json.loads(printed.out)[0]["gd"] == 0


def test_a_run_without_points_keeps_its_line(run):
    given = ("header.csv", "a.csv", "nothing.csv", *DIRECTED)
    assert run("hv", *given, "-r", "40 0", "-v").out == "0\n20\n0\n"
    assert run("hv", "nothing.csv", "-r", "40 0").out == "0\n"
    assert run("hv", *given, "--normalise").out.split()[::2] == ["0", "0"]
    assert run("indicators", *given).out.splitlines()[1::2] == ["inf\tinf\tinf\tinf"] * 2
    for command in (["select", "-k2"], ["nondominated"], ["nondominated", "--ranks"], ["contributions"]):
        assert [each["rows"] for each in json.loads(run(*command, *given, "--json").out)] == [[], [1, 2], []]
    run("plot", *given, "-k1", "-o", "a.svg")


@pytest.mark.parametrize("command", [["nondominated"], ["select", "-k2"]])
def test_rows_are_the_file_s_own(run, command):
    given = (
        "Results\nrun,a,b,ok\n1,0.1,0.1,no\n2,,0.1,yes\n1,1.5,2.5,yes\n\n2,9.5,9.5,yes\n2,2.5,1.5,yes\n1,2.5,0.5,yes\n"
    )
    options = ("--where", "ok=yes", "--skip-incomplete", "--by", "run")
    found = json.loads(run(*command, *options, "--json", given=given).out)
    assert found[0]["rows"] == [3, 6] and found[1]["rows"][-1] == 5
    assert run(*command, *options, "--union", "--rows", given=given).out == "3\n6\n"


def test_a_header_s_own_directions_hold(run):
    header = (
        "# Version=5\n# NumberOfObjectives=2\n# Objective.1.Definition=Minimize\n# Objective.2.Definition=Maximize\n"
    )
    assert run("hv", "-r", "40 0", given=header + "10 0.5\n20 0.75\n#\n").out == "20\n"


KNEE = "0.0 1.0\n0.1 0.9\n0.2 0.2\n0.9 0.1\n1.0 0.0\n"


@pytest.mark.parametrize("options", [[], ["--normalise"], ["-m", "greedy_reduction"]])
@pytest.mark.parametrize("crashed", ["1e12 1e12\n", "1e12 0.5\n", "inf inf\n"])
def test_a_dominated_row_does_not_steer_a_choice(run, options, crashed):
    clean = run("select", "-k2", *options, given=KNEE).out
    assert "0.2 0.2" in clean and run("select", "-k2", *options, given=crashed + KNEE).out == clean
    assert run("select", "-k6", "--rows", *options, given=f"{crashed}{KNEE}1.5 0.4\n").out.split() == list("234567")


@pytest.mark.parametrize("value", ["0", "-7.5", "1e30"])
def test_a_constant_objective_changes_no_choice(run, value):
    given = KNEE.replace("\n", f" {value}\n")
    assert run("select", "-k1", "--rows", given=given).out == "3\n"
    assert float(run("hv", given=given).out) > 0


def test_titles_need_not_match(run):
    for name in ("NSGA2", "SPEA2"):
        Path(name).write_text(f"{name} results\n0.5 0.5\n")
    assert run("hv", "NSGA2", "SPEA2", "-r1").out == "0.25\n0.25\n"


def test_a_run_may_have_failed_throughout(run):
    Path("failed.csv").write_text("name,cost,eff,feasible\nx,,,no\ny,failed,3,No\n")
    Path("good.csv").write_text("cost,eff,feasible\n10,0.5,yes\n")
    printed = run("hv", "failed.csv", "good.csv", "--where", "feasible=yes", "-r", "11 1")
    assert printed.out == "0\n0.5\n" and "it has 'no', 'No'" in printed.err
