"""A fingerprint covers all that a run executes, and changes with nothing else."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from hvcore.base.names import NameTable
from hvcore.base.syntax import essence
from hvcore.replication.planning.plan import Plan
from hvcore.replication.runs.general.problems import OptimiserKind
from hvcore.replication.runs.general.runner import run_optimiser
from hvcore.replication.runs.names import KINDS, kind_named
from hvcore.replication.runs.tasks import code_of_rows, code_of_search
from tests.project import ROOT

WATCHED = ["hvea/zdt", "r2hca/variants", "thesis/greedy_quality", "thesis/capacity", "whype/two"]
KEYS = f"""
import json
from pathlib import Path
from hvcore.replication.planning.plan import Plan
plan = Plan(Path("workflow"), {{"scale": "ci"}})
tasks = {{key: plan.schedule(key).tasks for key in {WATCHED}}}
print(json.dumps({{key: [[each.outcome or each.rows, each.rows] for each in tasks[key]] for key in tasks}}))
"""


def test_comments_docstrings_and_layout_are_not_of_the_essence():
    plain = b"def f(x):\n    return 'a' + x\n"
    assert essence(b'"""Text."""\ndef f( x ):  # text\n  """Text."""\n  return ("a"\n + x)') == essence(plain)
    assert essence(plain.replace(b"'a'", b"'b'")) != essence(plain)
    assert essence(b"\x7fELF\0") == b"\x7fELF\0"


def executed_by(work, monkeypatch):
    """The modules whose Python ran, and those that a name table chose. Kernels run only through their imports."""
    modules = set()
    look_up = NameTable.__getitem__

    def recorded(table, name):
        modules.add(table.module(name))
        return look_up(table, name)

    work()  # what a first call imports or compiles is not the run's
    with monkeypatch.context() as patch:
        patch.setattr(NameTable, "__getitem__", recorded)
        sys.setprofile(lambda frame, *_: modules.add(frame.f_globals.get("__name__") or ""))
        try:
            work()
        finally:
            sys.setprofile(None)
    return {module for module in modules if module.startswith("hvcore.")}


@pytest.fixture(scope="module")
def plan():
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(ROOT)
        return Plan(ROOT / "workflow", {"scale": "ci"})


@pytest.mark.parametrize("kind_name", KINDS)
def test_a_run_executes_nothing_outside_its_fingerprint(plan, kind_name, monkeypatch):
    kind = kind_named(kind_name)
    planned = [
        runs for key, each in plan.experiments.items() if each.kind == kind_name for runs in plan.runs(key).values()
    ]
    cases = {runs[0].use: runs[-1] for runs in planned}
    assert cases
    for whole in cases.values():
        run = whole._replace(cell=whole.cell | kind.rehearsal)
        reached = code_of_rows(kind_name, run).reached
        assert executed_by(lambda run=run: list(kind.rows(run)), monkeypatch) - reached == set()
        if isinstance(kind, OptimiserKind):
            terms = kind.terms_of(run)
            searched = executed_by(lambda run=run, terms=terms: run_optimiser(run, terms), monkeypatch)
            assert searched - code_of_search(kind, run).reached == set()


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    root = tmp_path_factory.mktemp("checkout")
    for name in ("hvcore", "workflow", "config"):
        shutil.copytree(ROOT / name, root / name, ignore=shutil.ignore_patterns("__pycache__"))
    return root


def keys_in(checkout):
    ended = subprocess.run([sys.executable, "-c", KEYS], cwd=checkout, capture_output=True, text=True)
    assert ended.returncode == 0, ended.stderr
    return json.loads(ended.stdout)


@pytest.fixture(scope="module")
def unedited(checkout):
    return keys_in(checkout)


COMMENTED = "core/problems/zdt.py core/exact/auto.py core/emoa/names.py api/volumes.py base/names.py"
UNUSED = "reading/rows.py core/emoa/algorithms/spam.py replication/report/plot.py replication/stages/run_batch.py"


@pytest.mark.parametrize(
    ("files", "added", "repeated", "scored"),
    [
        (COMMENTED, '# A comment\n"""A text."""', set(), set()),
        (UNUSED, "EDITED = 1", set(), set()),
        (
            "core/exact/auto.py",
            "EDITED = 1",
            {"thesis/greedy_quality", "thesis/capacity"},
            {"hvea/zdt", "r2hca/variants"},
        ),
        ("core/problems/zdt.py", "EDITED = 1", {"hvea/zdt", "whype/two"}, set()),
        ("replication/runs/indicators/volumes.py", "EDITED = 1", set(), {"r2hca/variants"}),
    ],
)
def test_an_edit_repeats_just_what_executes_it(checkout, unedited, files, added, repeated, scored):
    before = {path: path.read_text() for path in (Path(checkout, "hvcore", name) for name in files.split())}
    try:
        for path, text in before.items():
            path.write_text(f"{text}\n{added}\n")
        edited = keys_in(checkout)
    finally:
        for path, text in before.items():
            path.write_text(text)

    def changed(stage):
        return {
            key for key in WATCHED if [each[stage] for each in edited[key]] != [each[stage] for each in unedited[key]]
        }

    assert changed(0) == repeated
    assert scored <= changed(1) - repeated and bool(changed(1)) == bool(repeated | scored)
