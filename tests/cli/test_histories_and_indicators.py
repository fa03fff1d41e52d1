"""The history, the indicators that must be asked for, and one of each copy."""

import json

import pytest


def test_the_history_of_each_set(run):
    assert run("history", "-r", "12", "two sets").out == "99\n109\n118\n\n12\n32\n"
    (found,) = json.loads(run("history", "--maximise", "-r", "0", "--json", given="1 3\n1 1\n3 1\n").out)
    assert (found["history"], found["rows"]) == ([3, 3, 5], [1, 2, 3])


def test_indicators_by_name(run, tmp_path):
    (tmp_path / "front").write_text("1 1\n1 4\n")
    asked = ("-i", "epsilon_multiplicative", "-i", "averaged_hausdorff", "-i", "r2_exact", "-f", "front")
    printed = run("indicators", *asked, "-p", "inf", given="4 4\n")
    assert printed.out == "epsilon_multiplicative\taveraged_hausdorff\tr2_exact\n4\t4.24264068711928\t2.25\n"
    assert "ideal point: 1 1" in printed.err
    assert run("indicators", "-i", "r2_exact", "--ideal", "0", given="4 4\n").out == "r2_exact\n3\n"


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["-i", "epsilon_multiplicative"], 1, "values above 0 (in two sets, set 1)"),
        (["-i", "epsilon_multiplicative", "--normalise"], 2, "leave out --normalise"),
        (["--ideal", "0"], 2, "--ideal is for"),
        (["-p", "2"], 2, "--power is for"),
    ],
)
def test_indicators_that_cannot_be_measured(run, arguments, status, message):
    assert message in run("indicators", "two sets", *arguments, status=status).err


def test_copies_are_dropped(run):
    assert run("nondominated", "--drop-copies", "--rows", given="1 3\n1 3\n3 1\n").out == "1\n3\n"
    assert "either --ranks or --drop-copies" in run("nondominated", "--drop-copies", "--ranks", status=2).err
