import io
import json
import os
import pty
import subprocess
import sys
import termios

import moocore
import numpy as np
import pytest

import hvcore
from hvcore.cli.main import commands


@pytest.mark.parametrize("name", commands.commands)
def test_each_command_has_help(run, name):
    assert run(name, "--help").out.startswith(f"Usage: hvcore {name}")


def test_the_version(run):
    assert run("--version").out == f"hvcore {hvcore.__version__}\n"


def test_the_default_reference_point_is_that_of_hv_and_is_reported(run):
    printed = run("hv", "two sets")
    assert printed.out == "107\n21\n" and "reference point: 11 12 " in printed.err
    assert "reference point: -1 0 " in run("hv", "--maximise", "two sets").err


def test_the_classic_options(run):
    assert run("hv", "-r", "11 12", "-u", "two sets").out == "108\n"
    assert run("hv", "-r", "11 12", "-c", "two sets").out == "9\n1\n8\n\n10\n10\n"


def test_dominated_points_can_be_ignored_as_the_classic_program_does(run):
    given = "1 3\n2 2\n3 1\n2.5 2.5\n"
    assert run("hv", "-r", "4", "-c", given=given).out.split() == ["1", "0.75", "1", "0"]
    assert run("hv", "-r", "4", "-c", "--ignore-dominated", given=given).out.split() == ["1", "1", "1", "0"]
    points = np.random.default_rng(1).integers(1, 9, (40, 3))
    np.savetxt("points", np.vstack([points, points[::3]]))
    printed = run("contributions", "-r", "0", "--maximise", "--ignore-dominated", "points").out
    theirs = moocore.hv_contributions(np.loadtxt("points"), ref=[0, 0, 0], maximise=True, ignore_dominated=True)
    assert list(map(float, printed.split())) == theirs.tolist() and theirs.any()


def test_quiet_and_verbose_change_only_standard_error(run):
    assert run("hv", "-q", "two sets") == ("107\n21\n", "")
    printed = run("hv", "-q", "-v", "two sets")
    assert printed.out == "107\n21\n" and "set 2: 2 points, minimum 0 1, maximum 10 11, reference 11 12" in printed.err


def test_a_suffix_puts_the_results_beside_each_file(run, tmp_path):
    assert run("hv", "-r", "11 12", "-s", "_hv", "two sets", "-", given="10 10\n").out == "2\n"
    assert (tmp_path / "two sets_hv").read_text() == "107\n21\n"


def test_rows_are_grouped_and_skipped(run):
    given = "name,run,a,b\nga,1,1,3\nga,2,2,2\nsa,1,,\nsa,1,3,3\n"
    printed = run("hv", "-r", "4", "--by", "name,2", "--skip-incomplete", given=given)
    assert printed.out == "3\n4\n1\n" and "1 of 4 rows are incomplete" in printed.err


def test_points_outside_the_reference_point_are_counted(run):
    printed = run("hv", "-r", "3", "two sets")
    assert printed.out == "1\n0\n" and "set 1: 2 of 3 points" in printed.err and "set 2: 2 of 2 points" in printed.err
    assert "try with --maximise" in run("hv", "-r", "0", given="1 2\n").err


def test_some_objectives_can_be_maximised(run):
    assert run("hv", "-r", "0,5", "--maximise-only", "1", "--columns", "b,3", given="a,b,c\nx,2,1\n").out == "8\n"


def test_selections_and_estimates_are_the_library_s(run):
    front = hvcore.make_front("sphere", 30, 4, seed=1)
    np.savetxt("front", front)
    (found,) = json.loads(run("select", "-k", "5", "-r", "2", "--json", "front").out)
    assert (
        found["kept"]
        == front[hvcore.select_subset(front, 2, 5)].tolist()
        == front[np.array(found["rows"]) - 1].tolist()
    )
    value, error = map(float, run("estimate", "-r", "2", "--seed", "1", "front").out.split())
    assert 0 < error < 0.05 and abs(value - hvcore.hypervolume(front, 2)) < 5 * error


def test_an_optimiser_s_output_reads_back_exactly(run, tmp_path):
    run("optimise", "dtlz2", "nsga2", "-m", "3", "-e", "500", "--seed", "1", "-O", "crossover_index=5", "-o", "out")
    direct = hvcore.optimise(hvcore.get_problem("dtlz2", 3), "nsga2", evaluations=500, seed=1, crossover_index=5)
    assert np.array_equal(hvcore.read_fronts("out")[0], direct.f)
    (tmp_path / "own.py").write_text("def f(x): return x[0], 1 - x[0]")
    bounds = ["-P", "lower=[0]", "-P", "upper=[1]"]
    found = json.loads(run("optimise", "own.py:f", "nsga2", "-e", "200", *bounds, "--json").out)
    assert found["f"] == [[x, 1 - x] for (x,) in found["x"]]


@pytest.mark.parametrize("objectives", [2, 3, 6])
def test_a_plot_shows_its_text_as_given(run, tmp_path, objectives):
    np.savetxt("$a$ & <b>", hvcore.make_front("sphere", 9, objectives, seed=1))
    run("plot", "$a$ & <b>", "-o", "out.svg")
    drawn = (tmp_path / "out.svg").read_text()
    assert "<!-- $a$ &amp; &lt;b&gt; -->" in drawn and "Oblique" not in drawn


@pytest.mark.parametrize(
    "kind", ["hypervolume", "contributions", "subsets", "estimates", "optimisers", "problems", "fronts"]
)
def test_names_are_listed(run, kind):
    assert list(json.loads(run("list", kind, "--json").out)) == json.loads(run("list", "--json").out)[kind] != []


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["hv", "none"], 1, "none: No such file or directory"),
        (["hv", "."], 1, "Is a directory"),
        (["hv", "-"], 1, "has no points"),
        (["hv", "-r", "1 2 3", "two sets"], 2, "has 2 objectives, so -r needs as many"),
        (["hv", "-r", "one", "two sets"], 2, "expected numbers"),
        (["hv", "-r", "20", "-a", "wgf", "two sets"], 1, "Did you mean 'wfg'?"),
        (["hv", "-s", "", "two sets"], 2, "would overwrite the input"),
        (["select", "two sets"], 2, "--keep"),
        (["optimise", "zdt1", "nsga2", "-O", "size=3"], 1, "nsga2 has no option 'size'"),
        (["optimise", "zdt1", "nsga2", "-O", "seed=3"], 2, "give seed as --seed"),
        (["hv", "-O", "threads=2", "two sets"], 2, "give threads as --threads"),
        (["plot", "two sets", "-o", "a.doc"], 2, "must end in"),
        (["volume"], 2, "No such command"),
    ],
)
def test_a_mistake_is_one_line(run, arguments, status, message):
    printed = run(*arguments, status=status)
    assert printed.out == "" and printed.err.count("\n") == 1 and message in printed.err


def test_long_work_shows_progress_on_a_terminal(tmp_path):
    (tmp_path / "slow.py").write_text("import time\ndef f(x):\n time.sleep(0.01)\n return x[0], -x[0]")
    command = [sys.executable, "-m", "hvcore", "optimise", "slow.py:f", "nsga2", "-p", "10", "-e", "200"]
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    command += ["-P", "lower=[0]", "-P", "upper=[1]"]
    ended = subprocess.run(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=terminal, check=True)
    assert b"/200" in os.read(screen, 1 << 16) and ended.stdout.count(b"\n") == 10


def test_a_set_outside_the_box_names_the_objective_at_fault(run):
    printed = run("hv", "-r", "4", given="1 7\n2 5\n")
    assert printed.out == "0\n"
    assert printed.err.count("warning") == 1 and "none is better than it in objective 2" in printed.err


@pytest.mark.parametrize("name", ["front.txt", "front.CSV", "front.npy"])
def test_a_front_reads_back_exactly(run, name):
    arguments = ["front", "random", "-n", "7", "-m", "4", "--seed", "3"]
    run(*arguments, "-o", name)
    expected = hvcore.make_front("random", 7, 4, seed=3)
    assert np.array_equal(hvcore.read_fronts(name)[0], expected)
    assert np.array_equal(np.loadtxt(io.StringIO(run(*arguments).out)), expected)


def test_an_unknown_or_vast_front_is_refused(run):
    assert "Did you mean 'sphere'?" in run("front", "spher", status=1).err
    assert "at most 50,000,000" in run("front", "sphere", "-n", "1000000000", status=2).err


def test_an_optimiser_s_infeasible_members_are_only_in_the_json(run, tmp_path):
    (tmp_path / "narrow.py").write_text("def f(x): return [x[0], 1 - x[0]], [x[0] - 0.2]")
    given = ["narrow.py:f", "nsga2", "-e20", "-p20", "--seed", "1", "-Plower=[0]", "-Pupper=[1]", "-Pconstraints=1"]
    found = json.loads(run("optimise", *given, "--json", "-o", "out").out)
    feasible = [f for f in found["f"] if f[0] <= 0.2]
    assert 0 < len(feasible) < len(found["f"]) and hvcore.read_fronts("out")[0].tolist() == feasible
