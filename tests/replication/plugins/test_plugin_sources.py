"""Each plug-in runs its own code, and no result outlives an edit of it."""

import hashlib
import re

import pytest

from hvcore.replication.plugins.scopes import EditedError
from hvcore.replication.plugins.sources import code_behind
from hvcore.replication.stages.run_batch import run_batch
from tests.replication.jobs import perform
from tests.replication.plugins.test_plugins import CUBE, job, on_cube, study

SEARCH = "def f(problem, evaluations, population, seed):"
BOTH = f"""studies:
  mine:
    title: Mine
    algorithms: {{one: {{optimiser: one/algo.py:f}}, two: {{optimiser: two/algo.py:f}}}}
    {CUBE}
    compare: {{problems: cube, runs: 2, population: 10, evaluations: 20}}
"""
ADD_LIB = "import os, sys\nsys.path.append(os.path.dirname(__file__) + '/lib')\n"


def point(volume):
    return f"POINT = [[{1.1 - volume:.1f}, 0.1, 0.1]]\n"


def volumes(project):
    """By the batch's name."""
    project.write("cube.py", "def f(x): return x")
    batches = project.plan(BOTH).schedule("mine/runs").batches
    runs = {name: batch.job() for name, batch in batches.items() if batch.stage == "run"}
    return {name: round(perform(each)[0]["hypervolume"], 9) for name, each in runs.items()}


@pytest.mark.parametrize(
    ("helper", "top", "inside"),
    [
        ("utils.py", "from utils import POINT", "pass"),
        ("utils.py", "", "from utils import POINT"),
        ("utils.py", "import importlib", "POINT = importlib.import_module('ut' + 'ils').POINT"),
        ("bare/utils.py", "", "from bare.utils import POINT"),
        ("pack/values.py", "", "from pack import POINT"),
        ("pack/values.py", "import pack.other", "POINT = pack.POINT"),
        ("lib/utils.py", ADD_LIB, "from utils import POINT"),
    ],
)
def test_helpers_of_one_name_are_each_plugin_s_own_and_an_edit_repeats_its_runs_alone(project, helper, top, inside):
    project.write("utils.py", point(0.9))
    for folder, volume in (("one", 0.1), ("two", 0.2)):
        project.write(f"{folder}/algo.py", f"{top}\n{SEARCH}\n {inside}\n return problem.evaluate(POINT)")
        project.write(f"{folder}/pack/__init__.py", "from .values import POINT")
        project.write(f"{folder}/pack/other.py", "")
        project.write(f"{folder}/{helper}", point(volume))
    if helper.startswith("lib"):
        (project.root / "config/utils.py").unlink()
    before = volumes(project)
    assert list(before.values()) == [0.1, 0.2]
    project.write(f"two/{helper}", point(0.3))
    after = volumes(project)
    assert list(after.values()) == [0.1, 0.3]
    assert [name in before for name in after] == [True, False]


def test_an_optimiser_and_a_problem_keep_their_own_helpers_within_a_run(project):
    project.write("one/utils.py", "X = [0.25]")
    project.write(
        "one/algo.py", f"{SEARCH}\n problem.evaluate([0])\n import utils\n return [problem.evaluate(utils.X)]"
    )
    project.write("two/utils.py", "Y = 0.5")
    project.write("two/problem.py", "def f(x):\n import utils\n return x[0], utils.Y")
    more = "problems: {line: {function: two/problem.py:f, lower: [0], upper: [1], ideal: [0, 0], nadir: [1, 1]}}"
    rows = perform(job(project, study("optimiser: one/algo.py:f", "line", more)))
    assert [row["hypervolume"] for row in rows] == pytest.approx([0.85 * 0.6] * 3)


def test_a_helper_hides_no_library(project):
    project.write("one/colorsys.py", "raise ImportError")
    project.write("one/algo.py", f"import colorsys\n{SEARCH} return problem.evaluate([[0.1, 0.1, 0.1]])")
    assert perform(on_cube(project, "optimiser: one/algo.py:f"))[0]["hypervolume"] == pytest.approx(1)


def test_the_digest_is_the_one_that_archives_hold(project):
    sources = {"own.py": "import a, pack.b\nf = print", "pack/b.py": "B = 1", "a.py": "A = 1", "pack/__init__.py": ""}
    for name, text in sources.items():
        project.write(name, text)
    content = "".join(f"{text}\0" for text in sources.values())
    assert code_behind("own.py:f").digest == hashlib.sha256(content.encode()).hexdigest()[:16]


@pytest.mark.parametrize("edited", ["own.py", "utils.py"])
@pytest.mark.parametrize("then", ["pass", "assert len(calls) < 3"])
def test_an_edit_during_a_batch_keeps_only_the_runs_before_it(project, tmp_path, edited, then):
    edit = f"if len(calls) == 2: open('config/{edited}', 'a').write('\\n# edited')"
    project.write("utils.py", point(0.1))
    body = f"calls.append(1)\n {edit}\n {then}\n return problem.evaluate(utils.POINT)"
    project.write("own.py", f"import utils\ncalls = []\n{SEARCH}\n {body}")
    with pytest.raises(EditedError, match=re.escape(f"{edited} changed while the workflow was running")):
        run_batch(on_cube(project, "optimiser: own.py:f"), tmp_path / "batch.npz")
    assert not list(tmp_path.glob("batch.*")) and len(list(tmp_path.glob("finished/*"))) == 1


@pytest.mark.parametrize(("entry", "edited"), [("optimiser: own.py:f", "utils.py"), ("fronts: made", "made/dtlz2_3/1")])
def test_so_does_an_edit_between_the_plan_and_the_job(project, tmp_path, entry, edited):
    project.write("utils.py", point(0.1))
    project.write("own.py", f"{SEARCH}\n import utils\n return utils.POINT")
    project.write("made/dtlz2_3/1", "1 1 1")
    project.write("made/dtlz2_3/2", "1 1 1")
    planned = job(project, study(entry, runs=2))
    project.write(edited, "0")
    with pytest.raises(EditedError, match="a file that the runs of own use changed"):
        run_batch(planned, tmp_path / "batch.npz")
    assert not list(tmp_path.glob("batch.*"))


def test_a_run_s_seconds_leave_out_compilation(project):
    """The function is compiled for a second, by a busy wait in its typing, and then runs for a twentieth."""
    project.write(
        "own.py",
        f"""
        import time
        import numba
        from numba.extending import overload

        def work(seconds):
            end = time.process_time() + seconds
            while time.process_time() < end: pass

        def value(): pass

        @overload(value)
        def slowly():
            work(1)
            return lambda: 0.1

        kernel = numba.njit(lambda: value())

        {SEARCH}
            work(0.05)
            return problem.evaluate([[kernel()] * 3])
        """,
    )
    assert 0.05 <= perform(on_cube(project, "optimiser: own.py:f", runs=2))[0]["seconds"] < 1
