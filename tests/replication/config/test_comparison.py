"""What `compare` makes of budgets, absences and sweeps, and how a study grows from its archive."""

import json
import shutil
from pathlib import Path

import pandas as pd
import pytest
from PIL import Image

from hvcore.replication.config.documents import ConfigurationError
from hvcore.replication.report.plot import PAGE_HEIGHT, PAGE_WIDTH
from hvcore.replication.runs.records import read_records
from tests.replication.jobs import build, carry_out, missing

pytestmark = pytest.mark.usefixtures("bare")

KEY = "mine/runs"
#: The further its distance variables are from a half, the worse it is on DTLZ.
PLUGIN = """
import numpy as np

def search(problem, evaluations, population, seed, off=0.0, off_in_five=None):
    open("calls", "a").write(".")
    x = np.random.random((population, problem.variables))
    x[:, : problem.objectives - 1] = 0.3 + 0.4 * np.linspace(0, 1, population)[:, None] + 0.001 * x[:, :1]
    x[:, problem.objectives - 1 :] = 0.5 + (off_in_five if problem.objectives == 5 and off_in_five else off)
    return problem.evaluate(problem.lower + x * (problem.upper - problem.lower))

def strict(problem, evaluations, population, seed, off):
    return search(problem, evaluations, population, seed, off)
"""


def own(off, **more):
    return {"optimiser": "own.py:search", "off": off} | more


THREE = {"near": own(0.0), "middle": own(0.03), "far": own(0.06)}


def plan_of(project, algorithms=THREE, top=None, **compare):
    project.write("own.py", PLUGIN)
    compare = {"problems": ["dtlz2", "dtlz4"], "runs": 4, "population": 4, "evaluations": 8} | compare
    study = {"title": "Mine", "algorithms": algorithms, "compare": compare}
    return project.plan(f"studies: {json.dumps({'mine': study})}", **top or {})


def only(*names):
    return {"only": [f"mine/{name}" for name in names]}


def text(name):
    return Path("results/quick/mine", name).read_text()


def rows(name):
    lines = [line for line in text(f"{name}.md").splitlines() if line.startswith("|") and "---" not in line]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]


def archive():
    Path("results/archive").mkdir()
    Path("results/quick").rename("results/archive/quick")
    Path("results/archive/quick/manifest.json").write_text('{"format": 2, "settings": {}, "artefacts": []}')
    shutil.rmtree("results/archive/quick/batches")
    Path("calls").write_text("")


def test_evaluations_go_by_problem_then_by_objectives_then_by_default(project):
    evaluations = {"default": 10, "5": 20, "dtlz1": 30, "dtlz3": {"5": 40}}
    plan = plan_of(project, problems=["dtlz1", "dtlz2", "dtlz3"], objectives=[3, 5], evaluations=evaluations)
    experiment = plan.experiments[KEY]
    assert [experiment.settings_of(cell)["evaluations"] for cell in experiment.cells] == [30, 30, 10, 20, 10, 40]
    words = "10 / 20 evaluations in 3 / 5 objectives (but 30 evaluations on DTLZ1; 10 / 40 evaluations in 3 / 5"
    assert words in plan.entries.caption("mine/hypervolume")


def test_a_problem_without_a_number_of_variables_keeps_its_own(project):
    experiment = plan_of(project, problems=["dtlz2", "wfg4"], variables={"wfg4": {"3": 12}}).experiments[KEY]
    assert [experiment.settings_of(cell).get("variables") for cell in experiment.cells] == [None, 12]


def test_another_budget_on_one_problem_or_an_absence_repeats_no_other_run(project):
    carry_out(plan_of(project), KEY)
    plan = plan_of(project, THREE | {"near": own(0.0, sits_out="dtlz2")}, evaluations={"default": 8, "dtlz4": 9})
    assert {run.cell["problem"] for run in missing(plan, KEY)} == {"dtlz4"}


def test_an_absence_is_shown_and_earns_neither_a_rank_nor_a_lower_total(project):
    algorithms = {
        "far": own(0.06, sits_out=[{"problem": "dtlz2", "objectives": 3}]),
        "near": own(0),
        "middle": own(0.03),
    }
    names = ["hypervolume", "hypervolume_scores", "hypervolume_ranks", "hypervolume_effects", "seconds", "convergence"]
    build(
        plan_of(project, algorithms, only(*names), problems="dtlz2", objectives=[3, 4, 5], baseline="near", reference=3)
    )
    assert [row[2] == "n/a" for row in rows("hypervolume")[1:4]] == [True, False, False]
    assert rows("hypervolume")[-1][2:] == ["0/2/0", "", "0/3/0"] and rows("seconds")[1][2] == "n/a"
    assert [row[2:] for row in rows("hypervolume_scores")[1:]] == [
        ["n/a", "0", "1"],
        *[["2", "0", "1"]] * 2,
        ["4", "0", "2"],
    ]
    assert [row[:2] for row in rows("hypervolume_ranks")[1:]] == [["near", "1.00"], ["middle", "2.00"], ["far", "3.00"]]
    assert "Over 2 instances" in text("hypervolume_ranks.md") and "Of the 3 instances" in text("hypervolume_ranks.md")
    assert all("far sits out DTLZ2 with 3 objectives." in text(f"pages/{name}.md") for name in names)


def test_a_refusal_gives_the_line_by_which_to_sit_out(project):
    entry = {"pymoo": "pymoo.algorithms.moo.gde3:GDE3"}
    with pytest.raises(ConfigurationError, match=r"give it sits_out: \[\{problem: knapsack, objectives: 3\}\]"):
        plan_of(project, {"gde3": entry, "nsga2": {"use": "nsga2"}}, problems=["dtlz2", "knapsack"])
    entry["sits_out"] = [{"problem": "knapsack", "objectives": 3}]
    plan = plan_of(project, {"gde3": entry, "nsga2": {"use": "nsga2"}}, problems=["dtlz2", "knapsack"])
    assert {run.cell["problem"] for run in plan.schedule(KEY).runs["gde3"]} == {"dtlz2"}


SWEEP = {"far": {"off": [0.01, 0.02]}}


def test_variants_have_their_own_table_and_stay_out_of_the_main_ones(project):
    carry_out(plan_of(project), KEY)
    top = only("hypervolume", "hypervolume_ranks", "hypervolume_variants_far")
    plan = plan_of(project, top=top | {"algorithms": {"late": own(0.1, studies="mine")}}, sweep=SWEEP, reference=3)
    assert {run.algorithm for run in missing(plan, KEY)} == {"far_off_0_01", "far_off_0_02", "late"}
    build(plan)
    assert rows("hypervolume")[0][2:] == ["near", "middle", "far", "late"] and len(rows("hypervolume_ranks")) == 5
    assert rows("hypervolume_variants_far")[0][2:] == ["far", "far, off 0.01", "far, off 0.02"]


def test_the_first_variant_stands_for_an_algorithm_that_needs_the_option(project):
    plan = plan_of(project, {"far": {"optimiser": "own.py:strict"}, "near": own(0)}, sweep=SWEEP)
    assert plan.artefacts["mine/hypervolume"].algorithms == ["far_off_0_01", "near"]


def test_the_settings_show_that_pymoo_s_version_has_other_operators(project):
    algorithms = {"nsga2": {"use": "nsga2"}, "nsga_2": {"pymoo": "pymoo.algorithms.moo.nsga2:NSGA2"}}
    build(plan_of(project, algorithms, only("settings"), runs=2, objectives=[2, 3], population={"2": 4, "3": 6}))
    table = pd.read_csv("results/quick/mine/settings.csv")
    ours, theirs = table.query("setting == 'Variation'")["value"]
    assert "index 20" in ours and "15" in theirs and "15" not in ours and "NSGA-II (pymoo)" in text("settings.md")
    populations = table.query("setting == 'Population' and algorithm == 'nsga2'")
    assert populations[["instances", "value"]].to_numpy().tolist() == [["2 objectives", "4"], ["3 objectives", "6"]]
    assert ["DTLZ2", "3", "12", "6", "8"] in rows("settings")


def test_figures_of_many_instances_are_divided_to_fit_a_page(project):
    problems = ["dtlz1", "dtlz2", "dtlz3", "dtlz4", "dtlz7"]
    names = ["convergence", "convergence_page_2", "hypervolume_boxes_page_2"]
    build(plan_of(project, top=only(*names), problems=problems, objectives=[2, 3, 4], runs=2), [".png"])
    shown = [set(pd.read_csv(f"results/quick/mine/{name}.csv")["problem"]) for name in names]
    assert shown == [set(problems[:4]), {"dtlz7"}, {"dtlz7"}]
    for name in names:
        with Image.open(f"results/quick/mine/{name}.png") as image:
            assert image.width <= 120 * PAGE_WIDTH and image.height <= 120 * PAGE_HEIGHT


@pytest.mark.parametrize("convention", ["normalised", "platemo"])
def test_every_caption_with_scores_names_the_convention(project, convention):
    plan = plan_of(project, convention=convention, indicators=["igd"], objectives=[3, 10], sweep=SWEEP)
    captions = [plan.entries.caption(key) for key, each in plan.artefacts.items() if "indicator" in each.options]
    assert len(captions) == 20 and all(convention in each.lower() for each in captions)
    assert "sampled" not in plan.entries.caption("mine/hypervolume") and "sampled" in plan.entries.caption(
        "mine/convergence"
    )


BASELINES = {"problems": ["dtlz2", "dtlz5", "minus_dtlz2"], "objectives": [3, 5], "indicators": ["igd"], "reference": 3}


def test_one_more_line_runs_only_its_algorithm_beside_an_archive_with_pooled_fronts(project):
    before = carry_out(plan_of(project, **BASELINES), KEY)
    archive()
    top = {"from_archive": True, "algorithms": {"late": own(0.06, off_in_five=0.001, studies="mine")}}
    plan = plan_of(project, top=top | only("hypervolume", "igd", "hypervolume_ranks_by_group"), **BASELINES)
    build(plan)
    after = read_records(plan.folder.records(KEY))
    assert len(Path("calls").read_text()) == 24 and after.table[: len(before)].equals(before)
    assert "the archived runs, without those of late" in text("igd.md") and after.about["outside_pools"] == ["late"]
    pooled = Path("pooled", KEY, "dtlz5_5.csv")
    assert (plan.folder.root / pooled).read_bytes() == (plan.archive.root / pooled).read_bytes()
    means = after.table.query("problem == 'dtlz5' and objectives == 5").groupby("algorithm")["hypervolume"].mean()
    assert means["late"] == pytest.approx(means["near"], rel=0.01) and means["late"] > means["middle"]
    groups = [row[0] for row in rows("hypervolume_ranks_by_group")[1:]]
    assert groups == ["All", "3 objectives", "5 objectives", "DTLZ", "Minus-DTLZ"]
    assert "near on DTLZ; far on Minus-DTLZ" in text("README.md")


def test_the_page_says_who_ranks_best_at_each_number_of_objectives(project):
    algorithms = {"few": own(0, off_in_five=0.06), "many": own(0.03)}
    build(
        plan_of(project, algorithms, only("hypervolume_ranks_by_group"), problems="dtlz2", objectives=[3, 4, 5], runs=2)
    )
    assert "goes to few with 3 and 4 objectives; many with 5 objectives." in text("README.md")
    assert rows("hypervolume_ranks_by_group")[1] == ["All", "3", "**1.33**", "1.67"]


def test_more_runs_than_an_archive_has_repeat_only_its_pooled_instances(project):
    fresh = carry_out(plan_of(project, runs=5, **BASELINES), KEY)
    carry_out(plan_of(project, **BASELINES), KEY)
    archive()
    plan = plan_of(project, top={"reuse_archive": True}, runs=5, **BASELINES)
    again = [task.run.cell for task in plan.schedule(KEY).unarchived if task.run.number < 4]
    assert again == [{"problem": "dtlz5", "objectives": 5}] * 12
    assert carry_out(plan, KEY).drop(columns="seconds").equals(fresh.drop(columns="seconds"))


@pytest.mark.parametrize(("objectives", "most_exact"), [([3], 10), ([3, 9], 8)])
def test_an_archive_that_was_exact_only_up_to_8_objectives_still_serves(project, caplog, objectives, most_exact):
    compare = {"algorithms": {"near": own(0)}, "problems": "dtlz2", "runs": 2, "objectives": objectives}
    carry_out(plan_of(project, most_exact=8, **compare), KEY)
    assert not missing(plan_of(project, **compare), KEY)
    archive()
    plan = plan_of(project, top={"reuse_archive": True}, **compare)
    assert not plan.schedule(KEY).unarchived and plan.experiments[KEY].settings["most_exact"] == most_exact
    assert ("were made with most_exact: 8" in caplog.text) == (most_exact == 8)
    exact = plan_of(project, top={"reuse_archive": True}, most_exact=10, **compare)
    assert {task.run.cell["objectives"] for task in exact.schedule(KEY).unarchived} == set(objectives) - {3}


def test_an_archive_that_has_a_sweep_without_its_algorithm_is_rebuilt_without_a_run(project):
    carry_out(plan_of(project, sweep=SWEEP, rank_variants=True), KEY)
    archive()
    plan = plan_of(project, top={"from_archive": True}, sweep=SWEEP)
    assert not plan.schedule(KEY).unarchived and plan.artefacts["mine/hypervolume"].algorithms is None


def test_a_paper_s_distance_gets_its_scale_and_an_algorithm_that_is_not_run_its_cause(project):
    project.write("published/sixth/table_1.csv", "problem,algorithm,gd\nzdt1,near,0.1\nzdt1,other,0.1\nzdt2,near,0.1\n")
    project.write("own.py", PLUGIN)
    settings = {"population": 4, "evaluations": 8, "reference": 1.1, "indicators": ["gd"]}
    grid = {"problem": ["zdt1"], "objectives": [2]}
    options = {"down": ["problem"], "across": ["algorithm"], "values": [{"name": "gd", "rule": "same_mean"}]}
    study = {
        "title": "Sixth",
        "paper": "Authors",
        "algorithms": {"near": own(0)},
        "experiments": {
            "main": {"kind": "optimisation", "runs": 3, "algorithms": ["near"], "grid": grid, "settings": settings}
        },
        "tables": {"table_1": {"build": "summary", "records": "main", "options": options, "caption": "Mean GD."}},
    }
    build(project.plan(f"studies: {json.dumps({'sixth': study})}"))
    part = json.loads(Path("results/quick/parts/sixth/table_1.table.json").read_text())
    assert "normalised convention: objectives run from 0 at the ideal point" in part["caption"]
    assert [cell[4] for cell in part["cells"]] == ["differs", "not_comparable", "too_few_runs"]
