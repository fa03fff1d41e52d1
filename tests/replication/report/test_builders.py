"""A user's function as a table or a figure, on the archived records of the HvEA paper."""

import json
import re
import shutil
from pathlib import Path

import pandas as pd
import pytest

from hvcore.replication.config.documents import ConfigurationError
from hvcore.replication.pages.parts import read_part
from hvcore.replication.planning.report_jobs import rendering
from tests.project import ROOT, rules_run

ID = "hvea/own"
MEANS = "source.records.groupby(['problem', 'algorithm'])"


def planned(project, body="pass", group="tables", **entry):
    project.write("mine.py", f"from hvcore.outputs import *\n\ndef make(source, digits: int = 3):\n    {body}\n")
    entry = {"build": "mine.py:make", "records": "zdt", "caption": "Mine."} | entry
    return project.plan(f"scale: ci\nstudies:\n  hvea:\n    {group}:\n      own: {json.dumps(entry)}\n")


def rendered(project, *arguments, **entry):
    plan = planned(project, *arguments, **entry)
    shutil.copytree(ROOT / "results/archive/ci/records/hvea", "results/ci/records/hvea")
    rendering(plan, ID).perform()
    return Path("results/ci/hvea")


def test_a_series_becomes_a_table_in_every_format(project):
    folder = rendered(project, f"return {MEANS}['hv'].max().round(digits)", options={"digits": 1})
    records = pd.read_csv("results/ci/records/hvea/zdt.csv")
    expected = records.groupby(["problem", "algorithm"])["hv"].max().round(1).reset_index()
    pd.testing.assert_frame_equal(pd.read_csv(folder / "own.csv"), expected)
    assert "NSGA-II" in (folder / "own.md").read_text() and "NSGA-II" in (folder / "own.tex").read_text()


@pytest.mark.parametrize(
    ("body", "header"),
    [
        (f"return {MEANS}[['hv']].agg(['min', 'max'])", "problem,algorithm,hv_min,hv_max"),
        ("return source.records[['problem', 'algorithm', 'run', 'hv']]", "problem,algorithm,run,hv"),
        ("return source.records[['hv']]", "row,hv"),
    ],
)
def test_a_frame_keeps_every_row(project, body, header):
    folder = rendered(project, body)
    lines = (folder / "own.csv").read_text().splitlines()
    shown = [line for line in (folder / "own.md").read_text().splitlines() if line.startswith("|")]
    assert lines[0] == header and len(shown) == len(lines) + 1


def test_a_table_is_judged_against_the_users_published_one(project):
    project.write("published/hvea/own.csv", "problem,run\nzdt1,0\nzdt2,7\n")
    values = [{"name": "run", "statistic": "min", "rule": "same_value"}]
    rendered(project, f"return summary(source, down=['problem'], values={values})")
    part = read_part(Path("results/ci/parts/hvea/own.table.json"))
    assert [each.verdict for each in part.cells] == ["reproduced", "differs"]


def test_axes_will_do_for_a_figure(project):
    folder = rendered(project, "return source.records.plot('gd', 'hv', ax=panels(1)[1][0])", "figures")
    assert (folder / "own.png").read_bytes().startswith(b"\x89PNG") and (folder / "own.pdf").exists()


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ({"build": "min.py:make"}, "there is no file config/min.py"),
        ({"build": "mine.py:mak"}, "Did you mean 'make'?"),
        ({"build": "mine.py"}, "expected module:function or file.py:function"),
        ({"build": "sumary"}, "Did you mean 'summary'?"),
        ({"options": {"digit": 1}}, "Did you mean 'digits'?"),
        ({"options": {"digits": "two"}}, "digits must be a whole number"),
    ],
)
def test_a_mistake_is_found_with_its_place_before_any_job(project, entry, message):
    with pytest.raises(ConfigurationError, match=re.escape(message)) as raised:
        planned(project, **entry)
    assert "config.yaml" in str(raised.value) and "studies.hvea.tables.own" in str(raised.value)


@pytest.mark.parametrize(
    ("body", "group", "message"),
    [
        ("pass", "tables", "mine.py:make gave no usable table for hvea/own: it must return a pandas DataFrame"),
        ("return source.records", "figures", "must return a matplotlib Figure"),
        ("return source.records.head(0)", "tables", "it is empty"),
        ("return panels(1)[0]", "figures", "hvea/own is empty"),
        ("return Table(source.records, ['run'], {'run': ''}, [Column('hv', '')])", "tables", "have the same run"),
        ("return Table(source.records, [], {}, [Column('hw', '')])", "tables", "no column 'hw'"),
    ],
)
def test_an_unusable_result_is_refused(project, body, group, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        rendered(project, body, group)
    assert not Path("results/ci/hvea").exists()


def test_a_summary_that_would_hide_rows_is_refused(project):
    options = {"down": ["problem"], "by": ["problem", "algorithm"], "values": ["hv"]}
    with pytest.raises(ValueError, match="several rows have the same problem"):
        rendered(project, build="summary", options=options)


def test_a_failure_lists_the_columns(project):
    with pytest.raises(KeyError, match=r"mine\.py:make raised this.* hv"):
        rendered(project, "return source.records['volume']")


@pytest.mark.workflow
def test_an_edit_renders_only_that_entry_again(project):
    shutil.copytree(ROOT / "results/archive/ci", "results/archive/ci")
    project.write("helper.py", "COLUMN = 'hv'")
    planned(project, f"import helper; return {MEANS}[helper.COLUMN].mean()")
    arguments = ["results/ci/hvea/own.csv", "results/ci/hvea/table_1.csv", "--config", "reuse_archive=true"]
    project.snakemake(*arguments)
    project.write("helper.py", "COLUMN = 'gd'")
    assert rules_run(project.snakemake(*arguments)) == ["table"]
    assert Path("results/ci/hvea/own.csv").read_text().startswith("problem,algorithm,gd\n")
