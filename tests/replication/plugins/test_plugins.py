"""Users' code and results, planned and run without Snakemake."""

import itertools
import re
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import numpy as np
import pytest

import hvcore
from hvcore.replication.config.documents import ConfigurationError
from hvcore.replication.report.markup import csv_text, latex_text
from hvcore.replication.runs.general.runner import Terms, run_optimiser
from hvcore.replication.runs.run import Run
from hvcore.replication.runs.store import read_index
from hvcore.replication.stages.export import export_populations
from hvcore.replication.stages.run_batch import run_batch
from tests.project import ROOT
from tests.replication.jobs import carry_out, perform


def study(entry, problems="dtlz2", more="", **compare):
    settings = {"problems": problems, "runs": 3, "population": 10, "evaluations": 105} | compare
    return f"studies:\n  mine: {{title: Mine, algorithms: {{own: {{{entry}}}}}, compare: {settings}, {more}}}"


def job(project, text, experiment="mine/runs"):
    batches = project.plan(text, scale="ci").schedule(experiment).batches
    return next(batch.job() for name, batch in batches.items() if "-own-" in name)


CUBE = "problems: {cube: {function: cube.py:f, lower: [0, 0, 0], upper: [2, 2, 2], ideal: [0, 0, 0], nadir: [1, 1, 1]}}"


def on_cube(project, entry, function="x", **compare):
    """The job of an algorithm on a problem whose objectives are its variables."""
    project.write("cube.py", f"import numpy as np\ndef f(x): return {function}")
    return job(project, study(entry, "cube", CUBE, **compare))


def optimiser(project, body, function=None):
    project.write("own.py", f"import sys\nimport numpy as np\ndef f(problem, evaluations, population, seed):\n {body}")
    return on_cube(project, "optimiser: own.py:f", function) if function else job(project, study("optimiser: own.py:f"))


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("return 1 / 0", "division by zero"),
        ("sys.exit(0)", "called exit(0)"),
        ("pass", "own.py:f gave None"),
        ("return [[1, 2, np.nan]]", "own.py:f gave [1.0, 2.0, nan], which no evaluation did"),
        ("return [[1, 2, np.inf]]", "own.py:f gave [1.0, 2.0, inf], which no evaluation did"),
        ("x = np.full((4, 12), 0.25); problem.evaluate(x); return x[:, :3]", "[0.25, 0.25, 0.25], which no evaluation"),
        ("yield -problem.evaluate(np.ones((4, 12)))", "which no evaluation did"),
        ("yield 0.999 * problem.evaluate(np.ones((4, 12)))", "which no evaluation did"),
        ("return np.ones((3, 10))", "own.py:f gave the shape (3, 10), and not a row of 3 objectives"),
        ("yield np.ones((0, 3))", "own.py:f gave no point"),
        ("return problem.evaluate(np.zeros((106, 12)))", "asked for 106 evaluations, and has 105"),
        ("yield problem.evaluate(np.zeros((106, 12)))", "yielded no population within its 105 evaluations"),
    ],
)
def test_a_faulty_optimiser_fails_with_its_name_problem_and_seed(project, body, message):
    planned = optimiser(project, body)
    with pytest.raises(Exception, match=re.escape(message)) as caught:
        perform(planned)
    where = f"run 0 of algorithm own, problem dtlz2, objectives 3, with seed {planned['tasks'][0]['run']['seed']})"
    assert caught.value.__notes__[-1].endswith(where)


def test_a_generator_is_stopped_at_the_budget_and_gives_its_curve(project):
    body = "for i in range(1, 99): yield problem.evaluate([[max(1.1 - i / 10, 0), 0.1, 0.1]] * 10)"
    row = perform(optimiser(project, body, "x"))[0]
    assert row["hypervolume"] == pytest.approx(1.0)
    assert [row[f"curve_{i}"] for i in (0, 2, 3, 20)] == pytest.approx([0.1, 0.1, 0.2, 1.0])


def test_a_function_has_no_curve_and_repeats_even_with_the_shared_generator(project):
    planned = optimiser(project, "return problem.evaluate(np.random.random((4, 3)))", "x")
    first, again = ([(row["hypervolume"], row["curve_0"]) for row in perform(planned)] for _ in range(2))
    assert first == again and len(set(first)) == 3 and first[0][1] is None


@pytest.mark.parametrize("rounded", ["f.astype(np.float32)", "[[float(f'{v:g}') for v in row] for row in f]"])
def test_rounded_objectives_are_scored_as_they_were_evaluated(project, rounded):
    body = "f = problem.evaluate(np.random.random((50, 3))); return "
    exact, given = (perform(optimiser(project, body + each, "x"))[0]["hypervolume"] for each in ("f", rounded))
    assert exact == given


FAILING = "(0, 0, np.inf) if x[0] > 1 else x"


@pytest.mark.parametrize(
    "entry",
    [
        "use: nsga2",
        "survival: examples/spread.py:survive",
        "optimiser: examples/evolution.py:search",
        *(
            f"pymoo: 'pymoo.algorithms.moo.{each}'"
            for each in ("sms:SMSEMOA", "nsga3:NSGA3", "moead:MOEAD", "spea2:SPEA2")
        ),
    ],
)
def test_every_kind_of_optimiser_gets_past_failed_evaluations(project, entry):
    rows = perform(on_cube(project, entry, FAILING, evaluations=300, runs=2))
    assert min(row["hypervolume"] for row in rows) > 0.6


@pytest.mark.parametrize("given", ["f", "[]"])
def test_a_run_whose_members_all_failed_has_no_score_and_is_exported(bare, given):
    bare.write("own.py", f"def f(problem, *_):\n f = problem.evaluate([[2, 0, 0]])\n return {given}")
    bare.write("cube.py", f"import numpy as np\ndef f(x): return {FAILING}")
    text = study("optimiser: own.py:f", "cube", CUBE)
    records = carry_out(bare.plan(text), "mine/runs")
    assert records["hypervolume"].isna().all() and records["feasible_members"].tolist() == [0] * 3
    export_populations(bare.plan(text, only="mine"))
    for folder, header in (("populations", "f1,f2,f3\n"), ("variables", "x1,x2,x3\n")):
        assert Path("results/quick", folder, "mine/runs/own/cube_3/run0.csv").read_text() == header


BUSY = "import time\nwhile time.process_time() < 0.05: pass\nprint(flush=True)\ninput()"


@pytest.mark.parametrize("entry", ["use: nsga2", "optimiser: examples/evolution.py:search"])
def test_every_run_s_seconds_are_processor_time_with_that_of_its_programs(project, entry):
    """A run's fifth evaluation has a program work for a twentieth of a second, and then waits for a whole one."""
    planned = on_cube(project, entry, "x", runs=2)
    calls = itertools.count()
    with ExitStack() as programs:

        def function(x):
            if next(calls) == 4:
                command = [sys.executable, "-c", BUSY]
                program = programs.enter_context(
                    subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
                )
                programs.callback(program.kill)
                program.stdout.readline()
                time.sleep(1)
            return x

        waiting = hvcore.Problem.from_function(function, [0] * 3, [1] * 3, objectives=3)
        outcome = run_optimiser(Run(**planned["tasks"][0]["run"]), Terms(waiting, 10, 20, {}))
    assert 0.03 < outcome.final.seconds < 1


def test_runs_before_a_failure_are_not_repeated(project, tmp_path):
    body = "open('calls', 'a').write('.'); assert len(open('calls').read()) != 3; "
    planned = optimiser(project, body + "return problem.evaluate(np.ones((1, 12)))")
    with pytest.raises(AssertionError):
        run_batch(planned, tmp_path / "batch.npz")
    assert not (tmp_path / "batch.npz").exists()
    run_batch(planned, tmp_path / "batch.npz")
    assert list(read_index(tmp_path / "batch.npz")) == [task["outcome"] for task in planned["tasks"]]
    assert (project.root / "calls").read_text() == "...." and not list(tmp_path.glob("finished/*"))


@pytest.mark.parametrize("place", ["nsga2:NSGA2", "nsga3:NSGA3", "moead:MOEAD"])
def test_a_pymoo_algorithm_gives_what_pymoo_does(project, place):
    from pymoo.optimize import minimize
    from pymoo.problems.functional import FunctionalProblem
    from pymoo.util.ref_dirs import get_reference_directions

    module, name = f"pymoo.algorithms.moo.{place}".split(":")
    row = perform(job(project, study(f"pymoo: '{module}:{name}'", evaluations=100)))[0]
    ours, directions = hvcore.get_problem("dtlz2", 3), get_reference_directions("energy", 3, 10, seed=1)
    theirs = FunctionalProblem(12, [lambda x, k=k: ours.evaluate(x)[k] for k in range(3)], xl=0, xu=1)
    algorithm = getattr(pytest.importorskip(module), name)(10 if name == "NSGA2" else directions)
    f = minimize(theirs, algorithm, ("n_eval", 100), seed=row["seed"]).pop.get("F")
    assert row["hypervolume"] == hvcore.hypervolume(f, 1.1) > 0


def test_pymoo_searches_bits_on_the_knapsack(project):
    text = "algorithms: {own: {pymoo: 'pymoo.algorithms.moo.nsga2:NSGA2', studies: whype}}"
    assert len(perform(job(project, text, "whype/knapsack"))) == 2


def test_a_survival_step_shares_its_options_with_the_loop(project):
    project.write("own.py", "def f(f, keep, rng, by): return f[:, by].argsort()[:keep]")
    row = perform(job(project, study("survival: own.py:f, by: 1, loop: steady_state, crossover_index: 5")))[0]
    given = {"evaluations": 105, "population": 10, "seed": row["seed"], "loop": "steady_state", "crossover_index": 5}
    direct = hvcore.optimise(hvcore.get_problem("dtlz2", 3), lambda f, keep, _: f[:, 1].argsort()[:keep], **given)
    assert row["hypervolume"] == hvcore.hypervolume(direct.f, 1.1)


def test_editing_a_plugin_or_its_helper_repeats_its_runs_alone(project):
    def names():
        plan = project.plan("algorithms: {own: {survival: 'own_module:f', studies: r2hca}}")
        return set(plan.schedule("r2hca/variants").batches)

    project.write("own_module.py", "from own_helpers.steps import f")
    project.write("own_helpers/steps.py", "def f(f, keep, rng): return range(keep)")
    before = names()
    project.write("own_helpers/steps.py", "def f(f, keep, rng): return range(1, keep + 1)")
    changed = before - names()
    assert len(changed) >= 2 and all("own" in str(each) for each in changed)


def test_a_folder_s_files_are_runs_in_the_order_of_their_names(project):
    for run in (10, 9, 2, 11):
        project.write(f"made/dtlz2_3/run{run}.csv", f"id,a,b,c\n7,{1.1 - run / 100},0.1,0.1\n")
    project.write("made/dtlz2_3/.DS_Store", "")
    text = study("fronts: made, columns: [2, b, 4]", problems=["dtlz1", "dtlz2"])
    assert [row["hypervolume"] for row in perform(job(project, text))] == pytest.approx([0.02, 0.09, 0.1])
    before = set(project.plan(text).schedule("mine/runs").batches)
    project.write("made/dtlz2_3/run9.csv", "id,a,b,c\n7,0.5,,0.1\n8,0.5,0.2,0.1\n")
    assert set(project.plan(text).schedule("mine/runs").batches) != before
    with pytest.raises(ValueError, match=r"run9\.csv, line 2: the 3rd column is empty"):
        perform(job(project, text))


def test_an_own_problem_is_scored_against_its_front_file(project):
    project.write("own.py", "def f(x): return 10 * x[0], 1 - x[0] + x[1]")
    project.write("front.txt", "0 1\n5 0.5\n10 0\n")
    project.write("made/line_2/1.txt", "0 1\n10 0\n")
    project.write("made/line_2/2.txt", "0 1\n5 0.5\n10 0\n")
    more = "problems: {line: {function: own.py:f, lower: [0, 0], upper: [1, 1], front: front.txt}}"
    found = perform(job(project, study("fronts: made", "line", more, runs=2, indicators=["igd"])))
    assert [row["igd"] for row in found] == pytest.approx([np.sqrt(0.5) / 3, 0])
    assert [row["hypervolume"] for row in found] == pytest.approx([0.21, 0.46])


@pytest.mark.parametrize(
    ("role", "experiment", "body", "message"),
    [
        ("hypervolume", "capacity", "hvcore.hypervolume(points, ref) * 1.000001", "own.py:f gave"),
        ("hypervolume", "capacity", "float('nan')", "own.py:f gave nan"),
        ("least_contributor", "least_capacity", "hvcore.contributions(points, ref).argmax()", "own.py:f chose row"),
        ("least_contributor", "least_capacity", "0.0", "must return an index"),
        ("subset", "greedy_times", "[0] * (rest[0] + 1)", "different indices"),
    ],
)
def test_a_wrong_calculation_is_never_timed(project, role, experiment, body, message):
    project.write("own.py", f"import hvcore\ndef f(points, ref, *rest): return {body}")
    planned = job(project, f"algorithms: {{own: {{{role}: own.py:f, studies: thesis}}}}", f"thesis/{experiment}")
    with pytest.raises((ArithmeticError, ValueError), match=message):
        perform(planned)


def test_an_endless_calculation_is_stopped(project):
    project.write("own.py", "def f(points, ref):\n while True: pass")
    text = "algorithms: {own: {hypervolume: own.py:f, studies: thesis}}\n"
    text += "studies: {thesis: {experiments: {capacity: {settings: {time_limit: 0.01}}}}}"
    assert {(row["timed_out"], row["hypervolume"]) for row in perform(job(project, text, "thesis/capacity"))} == {
        (True, None)
    }


TRUSS = "problems: {truss: {function: examples/truss.py:objectives, lower: [1, 2, 2, 1], upper: [3, 3, 3, 3]%s}}"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (study("optimizer: a.py:f"), "line 3: studies.mine.algorithms.own: needs exactly one of use, optimiser"),
        (study("use: hype, sample: 9"), "own.sample: hype has no option 'sample'. Did you mean 'samples'?"),
        (study("use: hype, samples: 9, options: {samples: 8}"), "own.samples: is given in options too"),
        (study("survival: none.py:f"), "own.survival: there is no file config/none.py"),
        (study("survival: examples/spread.py"), "expected module:function or file.py:function"),
        (study("survival: examples/spread.py:survival"), "has no function 'survival'. Did you mean 'survive'?"),
        (study("survival: 'no_such_module:f'"), "ModuleNotFoundError: No module named 'no_such_module'"),
        (study("survival: broken.py:f"), "broken.py cannot be loaded: NameError"),
        (study("survival: examples/spread.py:survive, k: 1"), "cannot be called with (f, keep, rng, k=...)"),
        (study("subset: examples/spread.py:choose"), "own.subset: cannot take part in this kind of experiment"),
        (
            "algorithms: {own: {subset: examples/spread.py:choose, studies: hvea}}",
            "hvea has no experiment that is open",
        ),
        (study("fronts: none"), "own.fronts: there is no folder config/none"),
        (study("fronts: made", "wfg1"), "config/made needs a folder such as dtlz2_5"),
        (study("fronts: made"), "mine/runs has 3 runs, but config/made/dtlz2_3 has files for 1"),
        (study("use: nsga2", "dtlz22"), "compare.problems: unknown problem 'dtlz22'. Did you mean 'dtlz2'?"),
        (study("use: nsga2", baseline="on"), "compare.baseline: unknown algorithm 'on'. Did you mean 'own'?"),
        (study("use: nsga2", evaluations=5), "mine.compare: evaluations must be at least the population of 10"),
        (study("use: nsga2", "truss", TRUSS % ", ideal: [1, 1], nadir: [2, 1]"), "ideal must be below nadir"),
    ],
)
def test_a_mistake_is_found_before_any_job(project, text, message):
    project.write("broken.py", "oops")
    project.write("made/dtlz2_3/1.txt", "1 1 1")
    with pytest.raises(ConfigurationError, match=re.escape(message)):
        project.plan(text)


@pytest.mark.parametrize(
    ("entry", "problem", "message"),
    [
        ("use: hvea", "dtlz2", "cannot run on dtlz2 with 4 objectives"),
        ("use: hype, bound: [9, 9, 9]", "dtlz2", "bound has 3 values, but the problem has 4 objectives"),
        ("use: nsga2, mutation: gaussian", "knapsack", "mutation cannot be 'gaussian' for a problem of bits"),
    ],
)
def test_a_built_in_optimiser_that_cannot_take_a_problem_is_refused_with_its_line(project, entry, problem, message):
    with pytest.raises(ConfigurationError, match=f"line 3: studies.mine.algorithms.own.use: .*{message}"):
        project.plan(study(entry, problem, objectives=[3, 4]))


def test_the_commented_lines_of_the_shipped_configuration_work(project):
    text = re.sub(r"(?m)^#  ", "  ", (ROOT / "config/config.yaml").read_text()).replace("format: 2", "")
    assert "mine/convergence" in project.plan(text).artefacts


def test_labels_are_neither_formulas_nor_beyond_pdflatex():
    assert [csv_text(text) for text in ("=1+1", "a=b")] == ["'=1+1", "a=b"]
    assert latex_text("(\N{GREEK SMALL LETTER MU}+\N{GREEK SMALL LETTER LAMDA})") == r"($\mu$+$\lambda$)"
