"""An indicator that a study defines by a function of the user's."""

import json
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from hvcore.replication.config.documents import ConfigurationError
from hvcore.replication.plugins.essence import essence, without_functions
from tests.replication.jobs import build, carry_out, missing

KEY = "mine/runs"
SEARCH = """
import numpy as np

def search(problem, evaluations, population, seed, gap=0.1):
    x = np.zeros((3, problem.variables))
    x[:, 0] = [0, gap, 2 * gap + seed % 97 / 1e4]
    return problem.evaluate(x)
"""
WIDTH = """
def _across(points):
    return np.ptp(points[:, 0])

def width(points, front):
    return _across(points) / np.ptp(front[:, 0])
"""
ALGORITHMS = {"narrow": {"optimiser": "own.py:search"}, "wide": {"optimiser": "own.py:search", "gap": 0.4}}


def plan_of(project, code=WIDTH, name="width", only=(), compare=None, **entry):
    project.write("own.py", SEARCH + code)
    indicators = {name: {"function": "own.py:width", "better": "higher"} | entry} if code else {}
    compare = {"problems": ["zdt1"], "runs": 4, "population": 3, "evaluations": 6} | (compare or {})
    study = {"title": "Mine", "algorithms": ALGORITHMS, "indicators": indicators, "compare": compare}
    return project.plan(f"studies: {json.dumps({'mine': study})}", only=list(only))


@pytest.mark.parametrize(("better", "sign"), [("higher", "better"), ("lower", "worse")])
def test_it_gets_its_tables_with_its_direction_and_label(bare, better, sign):
    build(plan_of(bare, only=["mine/width", "mine/width_convergence"], better=better, label="reach"))
    table = pd.read_csv("results/quick/mine/width.csv")
    assert table["width_mean"].tolist() == pytest.approx([0.2, 0.8], abs=0.01) and table["versus_baseline"][1] == sign
    assert "has the best mean reach on 1 of 1" in Path("results/quick/mine/README.md").read_text()


def test_adding_or_editing_it_repeats_no_optimiser_even_of_the_same_file(bare):
    carry_out(plan_of(bare, ""), KEY)
    widths = []
    for code in (WIDTH, WIDTH.replace("return np.ptp", "return 2 * np.ptp")):
        plan = plan_of(bare, code)
        assert not missing(plan, KEY)
        widths.append(carry_out(plan, KEY)["width"])
    assert np.allclose(2 * widths[0], widths[1])
    assert not plan_of(bare, better="lower", label="other").schedule(KEY).batches


@pytest.mark.parametrize(
    "caller", ["def search(): return _across(0)", "STEPS = [width]", "def search(name): return globals()[name]()"]
)
def test_what_an_optimiser_may_call_still_counts_for_it(caller):
    codes = [f"{each}\n{caller}".encode() for each in (WIDTH, WIDTH.replace("return np.ptp", "return 2 * np.ptp"))]
    assert len({essence(without_functions(each, frozenset(["width"]), b"search")) for each in codes}) == 2


def test_an_edit_of_its_data_scores_again(bare):
    code = "def width(points, front):\n    return float(open('config/value.txt').read())"
    for value in (1, 22):
        bare.write("value.txt", str(value))
        assert set(carry_out(plan_of(bare, code), KEY)["width"]) == {value}


def test_it_cannot_change_what_other_indicators_read(bare):
    compare = {"indicators": ["igd"]}
    before = carry_out(plan_of(bare, "", compare=compare), KEY)
    code = "def width(points, front):\n    points[:] = front[:] = 0\n    return 1"
    assert carry_out(plan_of(bare, code, compare=compare), KEY)[before.columns].equals(before)


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        ("None", "must return one number, not None"),
        ("'0.5'", "must return one number, not '0.5'"),
        ("points[:, 0]", "must return one number, not an array of shape (3,)"),
        ("np.nan", "must return a finite number, not nan"),
        ("-np.inf", "must return a finite number, not -inf"),
        ("1 // 0", "raised this, on points of shape (3, 2)"),
    ],
)
def test_a_bad_answer_names_the_function_and_the_run(bare, answer, message):
    with pytest.raises(Exception, match=re.escape(f"the indicator own.py:width {message}")) as raised:
        carry_out(plan_of(bare, f"def width(points, front):\n    return {answer}"), KEY)
    assert "run 0 of algorithm narrow, problem zdt1" in raised.value.__notes__[-1]


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        ({"better": "less"}, "width.better: cannot be 'less'"),
        ({"function": "own.py:widht"}, "width.function: own.py has no function 'widht'"),
        ({"function": "own.py:_across"}, "cannot be called with (points, front)"),
        ({"name": "igd"}, "igd: a built-in indicator or another column"),
        ({"name": "seconds"}, "seconds: a built-in indicator or another column"),
        ({"name": "settings"}, "gives two tables the name settings"),
    ],
)
def test_a_mistake_in_its_entry_is_refused_before_any_run(bare, edit, message):
    with pytest.raises(ConfigurationError, match=re.escape(message)):
        plan_of(bare, **edit)
