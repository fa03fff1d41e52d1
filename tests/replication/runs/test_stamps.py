"""A stamp covers all that a run executes, and changes with nothing else."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from hvcore.base.names import NameTable
from hvcore.replication.planning.plan import Plan
from hvcore.replication.plugins.essence import essence
from hvcore.replication.runs import stamps
from hvcore.replication.runs.general.problems import OptimiserKind
from hvcore.replication.runs.general.runner import run_optimiser
from hvcore.replication.runs.identity import code_of_outcome, code_of_rows
from hvcore.replication.runs.names import KINDS, kind_named
from hvcore.replication.runs.outlines import outline
from tests.project import ROOT
from tests.replication.jobs import shortened

WATCHED = ["hvea/zdt", "r2hca/variants", "thesis/greedy_quality", "thesis/capacity", "whype/two"]
NAMES = f"""
import json
from pathlib import Path
from hvcore.replication.planning.plan import Plan
plan = Plan(Path("workflow"), {{"scale": "ci"}})
tasks = {{key: plan.schedule(key).tasks for key in {WATCHED}}}
print(json.dumps({{key: [[each.performed, each.rows] for each in tasks[key]] for key in tasks}}))
"""


def test_comments_docstrings_and_layout_are_not_of_the_essence():
    plain = b"def f(x):\n    return 'a' + x\n"
    assert essence(b'"""Text."""\ndef f( x ):  # text\n  """Text."""\n  return ("a"\n + x)') == essence(plain)
    assert essence(plain.replace(b"'a'", b"'b'")) != essence(plain)
    assert essence(b"\x7fELF\0") == b"\x7fELF\0"


def digest_with(lines):
    return outline(f"def f(x):\n    {lines}\n    return x\n".encode()).digests["f"]


@pytest.mark.parametrize(
    "lines",
    [
        "if x < 0 or not np.isfinite(x).all(): raise ValueError(f'{x} is {words(x)}')",
        "if len(x): message = words(x); raise TypeError(message)",
        "for each in x: check_value(each)",
        "assert x, 'why'",
        "warnings.warn('mind', stacklevel=2)",
    ],
)
def test_checks_and_messages_do_not_count(lines):
    assert digest_with(lines) == digest_with("")


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("if not solve(x): raise ValueError", ""),
        ("if (x := x.pop()) < 0: raise ValueError", ""),
        ("if x > 1: raise IntractableError", "if x > 2: raise IntractableError"),
        ("if x: raise ValueError\n    else: x += 1", "if x: raise ValueError\n    else: x += 2"),
        ("x = check_points(x)", ""),
    ],
)
def test_what_may_also_compute_does(one, other):
    assert digest_with(one) != digest_with(other)


def executed_by(work, monkeypatch):
    """The definitions whose Python ran outside any check, and those that a name table chose."""
    places = set()
    look_up = NameTable.__getitem__
    checking = []

    def recorded(table, name):
        if not checking:
            places.add(table.place(name))
        return look_up(table, name)

    def watch(frame, event, _):
        if event == "return" and checking and checking[-1] is frame:
            checking.pop()
        elif event == "call" and frame.f_code.co_name.lstrip("_").startswith("check_"):
            checking.append(frame)
        elif event == "call" and not checking:
            places.add((frame.f_globals.get("__name__") or "", frame.f_code.co_qualname.partition(".")[0]))

    work()  # what a first call imports or compiles is not the run's
    with monkeypatch.context() as patch:
        patch.setattr(NameTable, "__getitem__", recorded)
        sys.setprofile(watch)
        try:
            work()
        finally:
            sys.setprofile(None)
    return {
        (module, name)
        for module, name in places
        if module.startswith("hvcore.") and name.isidentifier() and "__" not in name
    }


def reached_by(code):
    return {place for region in code.regions()[0] for place in region.places}


@pytest.fixture(scope="module")
def plan():
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(ROOT)
        return Plan(ROOT / "workflow", {"scale": "ci"})


@pytest.mark.parametrize("kind_name", KINDS)
def test_a_run_executes_nothing_outside_its_stamp(plan, kind_name, monkeypatch):
    kind = kind_named(kind_name)
    keys = [key for key, each in plan.experiments.items() if each.kind == kind_name]
    cases = {task.run.use: task for key in keys for task in plan.schedule(key).tasks}
    assert cases
    for task in cases.values():
        run = shortened(kind, task.run)
        reached = reached_by(code_of_rows(kind_name, run))
        assert executed_by(lambda run=run: list(kind.rows(run)), monkeypatch) - reached == set()
        if isinstance(kind, OptimiserKind):
            terms = kind.terms_of(run)
            searched = executed_by(lambda run=run, terms=terms: run_optimiser(run, terms), monkeypatch)
            assert searched - reached_by(code_of_outcome(kind, run, task.asked["settings"])) == set()


@pytest.mark.parametrize(("library", "repeats"), [("numpy", True), ("llvmlite", True), ("matplotlib", False)])
def test_a_new_version_of_a_library_that_it_uses_repeats_a_run(plan, monkeypatch, request, library, repeats):
    code = code_of_rows("timing", plan.schedule("thesis/capacity").tasks[0].run)
    before = stamps.stamp_of(code)
    about = stamps._about
    monkeypatch.setattr(stamps, "_about", lambda name: ("99", []) if name == library else about(name))
    for cached in (stamps._versions, stamps._stamp_of_one):
        cached.cache_clear()
        request.addfinalizer(cached.cache_clear)
    assert (stamps.stamp_of(code) != before) == repeats


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    root = tmp_path_factory.mktemp("checkout")
    for name in ("hvcore", "workflow", "config"):
        shutil.copytree(ROOT / name, root / name, ignore=shutil.ignore_patterns("__pycache__"))
    return root


def names_in(checkout):
    ended = subprocess.run([sys.executable, "-B", "-c", NAMES], cwd=checkout, capture_output=True, text=True)
    assert ended.returncode == 0, ended.stderr
    return json.loads(ended.stdout)


@pytest.fixture(scope="module")
def unedited(checkout):
    return names_in(checkout)


COMMENTED = "core/problems/zdt.py core/exact/wfg.py core/emoa/names.py api/volumes.py base/names.py"
UNUSED = "reading/files.py core/emoa/algorithms/spam.py replication/report/plot.py replication/stages/run_batch.py"
REWORDED = "base/names.py base/options.py api/optimisation.py core/problems/building.py"


def commented(text):
    return f'{text}\n# A comment\n"""A text."""\n'


def reworded(text):
    changed = text.replace("Did you mean", "Perhaps").replace(", not {", " and never {").replace("must be", "is to be")
    assert changed != text
    return changed


def edited(text):
    return f"{text}\nlen('executed on import')\n"


@pytest.mark.parametrize(
    ("files", "edit", "repeated", "scored"),
    [
        (COMMENTED, commented, set(), set()),
        (REWORDED, reworded, set(), set()),
        (UNUSED, edited, set(), set()),
        ("core/exact/iihso.py", edited, {"thesis/capacity"}, set()),
        ("core/problems/zdt.py", edited, {"hvea/zdt", "whype/two"}, set()),
        ("replication/runs/indicators/volumes.py", edited, set(), {"r2hca/variants"}),
    ],
)
def test_an_edit_repeats_just_what_executes_it(checkout, unedited, files, edit, repeated, scored):
    before = {path: path.read_text() for path in (Path(checkout, "hvcore", name) for name in files.split())}
    try:
        for path, text in before.items():
            path.write_text(edit(text))
        after = names_in(checkout)
    finally:
        for path, text in before.items():
            path.write_text(text)

    def changed(stage):
        return {
            key for key in WATCHED if [each[stage] for each in after[key]] != [each[stage] for each in unedited[key]]
        }

    assert changed(0) == repeated
    assert scored <= changed(1) - repeated and bool(changed(1)) == bool(repeated | scored)
