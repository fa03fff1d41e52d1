"""Files in the style of other tools give their objectives, and nothing else."""

import io
import json
import re

import numpy as np
import pandas as pd
import pytest
from scipy.io import savemat

from hvcore import FrontFileError, read_fronts
from tests.reading.test_reading import as_npy, read

pytestmark = pytest.mark.filterwarnings("ignore:.*left out", "ignore:.*(all columns but the first|may be an index)")

FRONT = [[1.0, 3.5], [2.0, 2.25], [3.0, 1.5]]
WHOLE = [[10, 90], [50, 55], [90, 12]]
OLD = "# Problem = Beam\n# Variables = 2\n# Objectives = 2\n"
NEW = (
    "# Version=5\n# Problem=Beam\n# NumberOfVariables=2\n# NumberOfObjectives=2\n# NumberOfConstraints=2\n"
    "# Objective.1.Definition=Minimize\n# Constraint.1.Definition=LessThanOrEqual(0.0,1.0E-10)\n"
    '# Constraint.2.Definition=GreaterThan("load 1",5.0,1.0E-10)\n'
)
DEB = (
    "# A population\n# of objectives = 2, # of constraints = 1, # of real_var = 1, # of bits of bin_var = 2, "
    "constr_violation, rank, crowding_distance\n"
)
TIMES = "2026-03-02 09:00:00.1,0 days 00:00:01.2"


def rows(form, points=FRONT):
    """`form` for each point, with a label that does not count the rows."""
    return "".join(form.format(*point, label=label) + "\n" for label, point in zip((3, 17, 42), points, strict=False))


def as_mat(contents, **options):
    savemat(file := io.BytesIO(), contents, **options)
    return file.getvalue()


def short(content):
    return repr(content[-32:]) if isinstance(content, str) and len(content) < 600 else ""


@pytest.mark.parametrize(
    "text",
    [
        OLD + rows("0.3 0.7 {} {}") + "#\n",
        OLD + "//NFE=100\n//ElapsedTime=0.1\n" + rows("0,2,1 0110 {} {}") + "#\n",
        OLD + rows("[0,2,1] - {} {}") + "#\n",
        OLD + rows("{} {}"),
        NEW + rows("0.3 0.7 {} {} -1.0 6.0") + "#\n",
        NEW + rows("{} {} 0.0 6.0") + "#\n",
        NEW + rows("{} {}") + "#\n",
        DEB + rows("{:e}\t{:e}\t0.5\t0.2\t0\t1\t0.000000e+00\t1\t1.000000e+14"),
        "% instance = 1\n% function evaluation | 2 objectives | 2 variables\n" + rows("{label}\t{}\t{}\t0.1\t0.2"),
        "number,values_0,values_1,datetime_start,duration,params_x,state\n"
        + rows("{label},{},{}," + TIMES + ",1,COMPLETE"),
        ",number,values_cost,values_risk,params_x,user_attrs_n\n" + rows("{label},{label},{},{},,0.5"),
        "number,values,values,params,state\n,0,1,x,\n" + rows("{label},{},{},0.5,COMPLETE"),
        "     [,1] [,2]\n" + "".join(f"[{i},]  {a} {b}\n" for i, (a, b) in enumerate(FRONT, 1)),
        "Number,Values 0,Values 1,Params x\n" + rows("{label},{},{},0.5"),
        "Results,,\ncost,days,\n" + rows("{label},{},{}"),
        ",cost,days\n" + rows("{label}.0, {}, {}"),
        ",cost,days\n" + rows("{label}, {}, {}"),
        rows("{{'rate': {label}}}\t{}\t{}"),
        "% evaluation | 2 objectives | 2 variables\n1\t1.0\t3.5\t0.1\t0.2\n" + rows("{label}\t{}\t{}", FRONT[1:]),
        "Cost days\n1 1.0 3.5\n2 2.0 2.25\n3 3.0 1.5\n",
        pd.DataFrame(FRONT).to_string(),
        pd.DataFrame(FRONT, columns=["cost", "risk"]).to_string(),
        pd.DataFrame(FRONT).to_csv(sep=" "),
    ],
    ids=short,
)
def test_only_the_objectives_are_read(text):
    assert read(text) == [FRONT]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (NEW + rows("0.3 0.7 {} {} 0.0 6.0") + "0 0 0 0 0.1 6\n0 0 0 0 0 5\n#\n", "2 of 5 rows are infeasible"),
        (DEB + "0 0 -2 0.2 0 1 -2 2 0\n" + rows("{} {} 0.5 0.2 0 1 0 1 1e14"), "1 of 4 rows are infeasible"),
        ("number,values_0,values_1,state\n0,0,0,PRUNED\n" + rows("{label},{},{},COMPLETE"), "1 of 4 rows are unf"),
        (NEW.replace("Minimize", "Maximize") + rows("{} {}"), "maximise=[True, False]"),
        ("0,1\n" + rows("{},{}"), "is read as numbers for the columns"),
        ("cost days\n" + rows("{label} {} {}"), "and not as a title; the option header settles it"),
        ("0,1,name\n" + rows("{},{},ga"), "is read as numbers for the columns"),
    ],
    ids=short,
)
def test_what_is_not_a_plain_point_is_pointed_out(text, message):
    with pytest.warns(UserWarning) as warned:
        assert read(text) == [FRONT]
    assert any(message in str(each.message) for each in warned)


def test_generations_are_sets_and_columns_overrule_the_header():
    text = DEB + "# gen = 1\n5 6 -2 0.2 0 1 -2 2 0\n4 4 1 0.3 0 1 0 1 0\n# gen = 2\n3 3 1 0.4 0 1 0 1 0\n"
    assert read(text) == [[[4, 4]], [[3, 3]]]
    assert read(text, columns=[3]) == [[[0.2], [0.3]], [[0.4]]]


def test_one_objective_of_optuna_is_told_from_a_column_named_value():
    assert read("number,value,params_x,state\n0,1.5,2,COMPLETE\n2,0.5,3,COMPLETE\n") == [[[1.5], [0.5]]]
    assert read("value,weight,state\n1.5,2,Ohio\n0.5,7,Utah\n") == [[[1.5, 2], [0.5, 7]]]


@pytest.mark.parametrize("points", [FRONT, WHOLE], ids=["fractions", "whole"])
@pytest.mark.parametrize("mark", [" ", "\t", ",", ";"])
@pytest.mark.parametrize(
    ("header", "form"),
    [
        ('"cost" "days"\n', '"{label}" {} {}'),
        ('"" "cost" "days"\n', '"{label}" {} {}'),
        ('"cost" "days"\n', '"car{label}" {} {}'),
        ('"cost" "days"\n', "{} {}"),
        ("cost days\n", "{label} {} {}"),
        (" cost days\n", "{label} {} {}"),
        ("", '"{label}" {} {}'),
    ],
)
def test_row_names_are_not_objectives(header, form, mark, points):
    text = (header + rows(form, points)).replace(" ", mark)
    assert read(text) == [points]
    assert not header or read(text, columns=["cost", "days"]) == [points]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("text", "points"),
    [
        ("0,1\n1,0\n", [[0, 1], [1, 0]]),
        ("0,1\n0.5,0.5\n1,0\n1,1\n", [[0, 1], [0.5, 0.5], [1, 0], [1, 1]]),
        ("0.0,1.0\n2.5,3.5\n", [[0, 1], [2.5, 3.5]]),
        ("0 1\n0.5 0.5\n", [[0, 1], [0.5, 0.5]]),
        ("0,1,2\n2,1,0\n1,2,0\n", [[0, 1, 2], [2, 1, 0], [1, 2, 0]]),
        ("Pareto front\n3 10 90\n17 50 55\n", [[3, 10, 90], [17, 50, 55]]),
        ("Truss designs\n3 10 90\n17 50 55\n", [[3, 10, 90], [17, 50, 55]]),
    ],
    ids=short,
)
def test_a_point_is_not_taken_for_a_header_nor_a_title_for_names(text, points):
    assert read(text) == [points]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "text",
    [
        *(rows(form) for form in ("[{}, {}]", "({}, {}),", "[{} {}]", "{{{}, {}}}", "array([{}, {}])")),
        rows("(np.float64({}), np.float64({}))"),
        rows("({}; {})").replace(".", ","),
        str(np.array(FRONT)),
        repr(np.array(FRONT, np.float32)),
        repr(list(np.array(FRONT))),
        repr(list(map(tuple, FRONT))),
        json.dumps(FRONT),
        json.dumps([["cost", "risk"], *FRONT], indent=2),
        "Best of run 3:\nF = np.array([[1., 3.5],  # one end\n  [2., 2.25], [3., 1.5]])\n",
        f"Best front: {FRONT}",
        rows("Trial {label}: [{}, {}]"),
        f"Vector{{Float64}}{FRONT}",
        "\t1.0 3.5\n2.0\t\t2.25\n3.0\t\t1.5\n",
        "[1.0 3.5; 2.0 2.25; 3.0 1.5]",
        "F = [\n1.0, 3.5\n2, 2.25\n3, 1.5\n];\n",
        "3-element Vector{Vector{Float64}}:\n" + rows(" [{}, {}]"),
        "3\u00d72 Matrix{Float64}:\n" + rows(" {} {}"),
        "(kg) (m)\n" + rows("{} {}"),
        "// from a program\n% and from MATLAB\n" + rows("{} {}"),
        "% lost,cost\n" + rows("{},{}"),
        "1.0 3.5\n2\t2.25\n3\t1.5\n",
        "1.0\t3.5\n2 \t 2.25\n3 1.5\n",
        as_mat({"any": FRONT, "seed": 1, "name": "x"}),
        as_mat({"any": FRONT}, do_compression=True),
    ],
    ids=short,
)
def test_brackets_comments_tabs_and_matrices_give_the_points(text):
    assert read(text) == [FRONT]


def test_lists_of_lists_are_sets():
    sets = [FRONT, FRONT[::-1]]
    for text in (json.dumps(sets), str(np.array(sets)), repr(list(np.array(sets))), "\n".join(map(str, sets))):
        assert read(text) == sets
    assert read("[1, 2]\n\n[3, 4]\n// next\n[5, 6]\n") == [[[1, 2]], [[3, 4]], [[5, 6]]]


def test_rows_that_numpy_wraps_stay_whole():
    table = np.arange(1, 28).reshape(3, 9) / 256
    assert read(str(table)) == read("\n".join(map(str, table))) == [table.tolist()]


def test_a_space_among_tabs_divides_cells_wherever_it_stands():
    assert read("10 200\n" + "20\t100\n" * 99) == [[[10, 200]] + [[20, 100]] * 99]
    assert read("10 200\t300\n20\t100 400\n") == [[[10, 200, 300], [20, 100, 400]]]
    assert read("a\tb\n1 200\t3\n900\t4\n") == [[[1200, 3], [900, 4]]]


def test_columns_that_are_named_by_numbers_imply_a_header():
    assert read("0,1\n" + rows("{},{}", WHOLE), columns=["0", "1"]) == [WHOLE]


def test_a_first_name_may_begin_like_a_comment():
    assert read("% lost,cost\n1,2\n", columns=["cost", "% lost"]) == [[[2, 1]]]


def test_sets_are_divided_by_several_columns():
    text = 'name,f,"run, or seed"\nga,1,1\nga,2,2\nsa,3,1\nga,4,1\n'
    assert read(text, by=["name", -1]) == [[[1], [4]], [[2]], [[3]]]
    assert read(text, by=["run", "or seed"]) == [[[1], [3], [4]], [[2]]]


@pytest.mark.parametrize(
    ("content", "count"),
    [
        ("a,b\n" + "7,\n" * 5 + rows("{},{}"), "5 of 8"),
        ("NA 1\n" + rows("{} {}") + "2 nan\n", "2 of 5"),
        (rows("{} {}") + "4\n", "1 of 4"),
        (json.dumps([*FRONT, [None, 1]]), "1 of 4"),
        (as_npy([*FRONT, [np.nan, 1]]), "1 of 4"),
    ],
    ids=short,
)
def test_incomplete_rows_are_refused_or_skipped_and_counted(content, count):
    with pytest.raises(FrontFileError):
        read(content)
    with pytest.warns(UserWarning) as warned:
        assert read(content, skip_incomplete=True) == [FRONT]
    assert any(f"{count} rows are" in str(each.message) for each in warned)


def test_a_matrix_is_chosen_by_its_name(tmp_path):
    content = as_mat({"PopDec": WHOLE, "PopObj": FRONT})
    with pytest.warns(UserWarning, match="PopObj is read"):
        assert read(content) == [FRONT]
    assert read(content, variable="PopDec", columns=[1]) == [[[90], [55], [12]]]
    for saved in (as_mat({"a": FRONT}, format="4"), rows("{} {}").encode()):
        (tmp_path / "old.mat").write_bytes(saved)
        assert read_fronts(tmp_path / "old.mat")[0].tolist() == FRONT


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (OLD + rows("0.3 {} {}"), "its header gives 2 objectives; choose"),
        ("//NFE=100\n" + rows("0.3 {} {}") + "#\n", "line 1: begins a runtime file"),
        ("# x1 f1 f2\n" + rows("0.3 {} {}"), "seems to hold variables"),
        ("number,values_0,values_1,seed\n" + rows("{label},{},{},1"), "seems to group"),
        ("0,1\n" + rows("{},{}", WHOLE), "may number the columns; give the option header"),
        ("0,1,2\n0,5,9\n4,0,7\n9,3,3\n", "may number the columns"),
        ("100 200\t300\n150 100\t250\n", "line 1: '100 200' may be one number or two"),
        ("x,y,values\n" + rows('0.5,0.5,"[{}, {}]"'), "a list in brackets among other cells"),
        (str(np.ones((999, 2))), "the brackets hold '...'"),
        ("[[1, 2],\n [3, 4]\n", "line 1: the bracket [ is not closed"),
        ("[1, 2]\n[3, 4, 5]\n[6, 7]\n", "line 2: has 3 cells"),
        (rows("[0.5, 0.5] [{}, {}]"), "several lists in brackets"),
        (rows("({label}, [{}, {}])"), "both values and lists"),
        (rows("ga {label} [{}, 0.5, {}]"), "a list in brackets among other cells"),
        (rows("x = [0.5, 0.5]\nf = [{}, {}]"), "line 2: the lists in brackets are named 'x' and 'f'"),
        (json.dumps([{"a": 1, "b": 2}]), "as in a JSON object"),
        (as_mat({"a": FRONT, "b": WHOLE}), "the matrices a, b; choose one with the option variable"),
        (as_mat({"result": np.array([[100, "x"]], object), "metric": {"runtime": 1}}), "as PlatEMO saves it"),
        (as_mat({"run": {"objs": FRONT}}), "no plain matrix, but run (struct)"),
        (as_mat({"a": np.ones((2, 2, 2))}), "a is a 2x2x2 double"),
        (as_mat({"a": [[1j, 2]]}), "does not hold real numbers"),
        (as_mat({"a": FRONT})[:-9], "MATLAB file that is damaged"),
        (b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM", "version 7.3"),
    ],
    ids=short,
)
def test_what_cannot_be_read_rightly_is_refused_with_its_cause(content, message):
    with pytest.raises(FrontFileError, match=re.escape(message)):
        read(content)
