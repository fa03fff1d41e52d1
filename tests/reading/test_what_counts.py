"""Which rows and columns of a table count, and that no set loses its place."""

import json

import numpy as np
import pytest

from hvcore import FrontFileError
from tests.reading.test_other_tools_files import DEB, FRONT, OLD, as_mat, rows, short
from tests.reading.test_reading import as_npy, read

pytestmark = pytest.mark.filterwarnings("ignore:.*(left out|part of the header)")


@pytest.mark.parametrize(
    ("name", "good", "bad", "condition"),
    [
        ("cv", "0.0", "0.5", "cv<=0"),
        ("CV", "0", "2", "cv<1e-6"),
        ("g1", "-{label}.5", "0.5", "g1<=0"),
        ("constraint_violation", "0.0", "0.5", "constraint_violation=0"),
        ("feasible", "True", "False", "feasible!=false"),
        ("feasible", "1", "0", "2>0"),
    ],
)
def test_a_constraint_is_no_objective_and_is_not_ignored(name, good, bad, condition):
    text = f"cost,mass,{name}\n0.5,0.5,{bad}\n" + rows("{},{}," + good)
    assert read(text, where=condition) == [FRONT]
    with pytest.raises(FrontFileError, match="with the option where"):
        read(text)


def test_any_other_column_with_a_bound_is_an_objective_only_if_that_is_sure():
    assert read("cost,mass\n" + rows("{},{}"), where="cost<3") == [FRONT[:2]]
    assert read("f1,f2,f3\n1.5,2.5,3.5\n1.5,2.5,9.5\n", where="f3<5") == [[[1.5, 2.5, 3.5]]]
    with pytest.raises(FrontFileError, match="may or may not be an objective"):
        read("cost,mass,stress\n" + rows("{},{},{label}.5"), where="stress<20")


@pytest.mark.parametrize(
    "header", ["var_x0,obj_0,obj_1", "x[0],cost,mass", "params_rate,cost,mass", "width,Objective 1,Objective 2"]
)
def test_a_header_that_marks_other_columns_needs_the_objectives_named(header):
    text = f"{header}\n" + rows("0.5,{},{}")
    with pytest.raises(FrontFileError, match="option columns"):
        read(text)
    assert read(text, columns=[1, 2]) == [FRONT]


def test_a_lone_f1_is_a_name_like_any_other():
    assert read("f1,latency\n" + rows("{},{}")) == [FRONT]


@pytest.mark.parametrize("columns", [None, ["values_0", "values_1"]])
@pytest.mark.parametrize(
    ("name", "good", "bad"),
    [
        ("system_attrs_constraints:stress", "0.0", "1e-9"),
        ("system_attrs_constraints:stress", "", "2"),
        ("system_attrs_constraints", '"[-1.5, 0.0]"', '"[-1.5, 2.0]"'),
        ("system_attrs_constraints", '"(np.float64(-1e-05),)"', '"(np.float64(1e-05),)"'),
    ],
)
def test_optuna_s_infeasible_and_unfinished_trials_are_left_out(name, good, bad, columns):
    text = f"number,values_0,values_1,{name},state\n0,,,,FAIL\n1,0.1,0.1,{bad},COMPLETE\n2,0.1,0.1,{good},PRUNED\n"
    assert read(text + rows("{label},{},{}," + good + ",COMPLETE"), columns=columns) == [FRONT]


def framework(definition):
    counts = "# Version=5\n# NumberOfVariables=0\n# NumberOfObjectives=2\n# NumberOfConstraints=1\n"
    return f"{counts}# Constraint.1.Definition={definition}\n"


@pytest.mark.parametrize(
    ("definition", "feasible"),
    [
        ("Equal(1.0,0.25)", [0.75, 1]),
        ("NotEqual(1.0,0.25)", [0, 2, 3]),
        ("Between(1.0,2.0,0.0)", [1, 2]),
        ('Outside("gap",1.0,2.0,0.25)', [0, 3]),
        ("LessThan(1.0,0.25)", [0]),
        ("LessThanOrEqual(1.0,0.0)", [0, 0.75, 1]),
        ("GreaterThan(2.0,0.0)", [3]),
        ("org.moeaframework.core.constraint.GreaterThanOrEqual(1.0,0.25)", [0.75, 1, 2, 3]),
    ],
)
def test_every_constraint_of_the_moea_framework_is_checked(definition, feasible):
    text = framework(definition) + "".join(f"{value} 9 {value}\n" for value in (0, 0.75, 1, 2, 3)) + "#\n"
    assert read(text) == [[[value, 9] for value in feasible]]


def test_a_constraint_of_an_unknown_kind_needs_a_condition():
    text = framework("my.Own(1.0)") + "1 2 0\n0 0 1\n#\n"
    with pytest.raises(FrontFileError, match="unknown kind"):
        read(text)
    assert read(text, where="2<1") == [[[1, 2]]]


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (OLD + "//\n#\n0 0 1 2\n#\n//NFE=5\n#\n0 0 3 4\n//NFE=5\n#\n//\n#\n", {}),
        (framework("Equal(0.0,0.0)") + "0 0 1\n#\n1 2 0\n#\n//\n#\n3 4 0\n#\n0 0 1\n#\n", {}),
        (json.dumps([[], [[1, 2]], [], [[3, 4]], []]), {}),
        ("[]\n[[1, 2]]\n[]\n[[3, 4]]\n[]\n", {}),
        ("nan 1\n\n1.0 2.0\n\nnan 1\n\n3 4\n\n1 nan\n", {"skip_incomplete": True}),
        (as_npy([[[np.nan, 1]], [[1, 2]], [[np.nan, 1]], [[3, 4]], [[np.nan, 1]]]), {"skip_incomplete": True}),
        ("run,a,b,cv\n1,0,0,1\n2,1.0,2,0\n3,0,0,1\n4,3,4,0\n5,0,0,1\n", {"by": "run", "where": "cv=0"}),
    ],
    ids=short,
)
@pytest.mark.filterwarnings("ignore:.*may be an index")
def test_a_set_without_points_keeps_its_place(content, options):
    assert read(content, **options) == [[], [[1, 2]], [], [[3, 4]], []]


def test_a_condition_on_a_label_chooses_among_the_sets():
    text = "name,run,a,b\nga,1,1.5,2.5\nsa,2,0.5,0.5\nga,3,2.5,1.5\n"
    assert read(text, by="run", where="name=ga") == [[[1.5, 2.5]], [[2.5, 1.5]]]


@pytest.mark.parametrize(
    "content",
    [
        "f1,f2\n",
        "f1\tf2",
        '"cost" "mass"\n',
        DEB + "0 0 -2 0.2 0 1 -2 2 0\n",
        as_npy(np.empty((0, 2))),
        as_mat({"F": np.empty((0, 2))}),
    ],
    ids=short,
)
def test_a_run_may_have_no_feasible_point(content):
    assert read(content) == [[]]


@pytest.mark.parametrize("form", ["A,{},{},", "A,,{},{}", "A,NA,{},{}", "A,{},unknown,{}"])
@pytest.mark.parametrize("mark", ",;\t")
def test_a_column_that_is_left_out_may_have_gaps_in_the_first_row(form, mark):
    columns = [f"c{i}" for i, cell in enumerate(form.split(",")) if cell == "{}"]
    whole = ",".join(cell if cell in ("A", "{}") else "7.5" for cell in form.split(","))
    text = "c0,c1,c2,c3\n" + rows(form, FRONT[:1]) + rows(whole, FRONT[1:])
    assert read(text.replace(",", mark), columns=columns) == [FRONT]
    assert read(text.replace(",", mark), columns=[int(name[1]) for name in columns]) == [FRONT]


@pytest.mark.parametrize("failed", ["A,,", "A,NA,NA", "A,failed,failed", "A,0.5,"])
def test_a_failed_first_row_is_neither_a_title_nor_the_header(failed):
    with pytest.raises(FrontFileError, match="line 2"):
        read(f"name,cost,mass\n{failed}\n" + rows("B{label},{},{}"))


def test_a_named_column_without_values_is_not_overlooked():
    with pytest.raises(FrontFileError, match="the column 'f2' is empty"):
        read("f1\tf2\n0.5\t\n1.5\t\n")


@pytest.mark.parametrize("units", [",EUR,kg,", ",$,-,", "-,-,-,"])
def test_units_below_the_names_and_an_empty_last_column_do_no_harm(units):
    assert read(f"name,cost,mass,note\n{units}\n" + rows("A{label},{},{},"), columns=["cost", "mass"]) == [FRONT]


@pytest.mark.filterwarnings("ignore:.*taken to differ")
@pytest.mark.parametrize(
    ("cells", "condition", "kept"),
    [
        ("1.1 1.10 1.2", "=1.10", [1]),
        ("1.1 1.10 1.2", "=1.1", [0]),
        ("1.1 1.10 1.2", "!=1.10", [0, 2]),
        ("0.5 0.25 0.5", "=0.50", [0, 2]),
        ("0 0.0 1", "=0", [0, 1]),
        ("007 7 8", "=007", [0]),
        ("9007199254740992 9007199254740993 1", "=9007199254740993", [1]),
    ],
)
def test_numbers_that_are_spelt_apart_are_told_apart(cells, condition, kept):
    text = "version,a,b\n" + "".join(f"{cell},{a},{b}\n" for cell, (a, b) in zip(cells.split(), FRONT, strict=True))
    assert read(text, where="version" + condition, columns=["a", "b"]) == [[FRONT[i] for i in kept]]


def test_numbers_above_white_space_are_a_point_but_a_doubtful_one():
    with pytest.warns(UserWarning, match="may number the columns"):
        assert read("0 1\n" + rows("{} {}")) == [[[0, 1], *FRONT]]
