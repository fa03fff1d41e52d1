"""One more family is one file and one line."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import hvcore

SCHAFFER = '''
"""Schaffer's first problem."""

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.core.problems.family import Definition, Front, objectives_at
from hvcore.core.runtime.addresses import VectorKernel


@VectorKernel
def _parabolas(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    f[0] = x[0] ** 2
    f[1] = (x[0] - 2.0) ** 2


def _sample(size: int, _stream: Words) -> Floats:
    return objectives_at(_parabolas, np.linspace(0.0, 2.0, size)[:, None], objectives=2)


def sch1(name: str, _objectives: int | None, variables: int | None) -> Definition:
    if variables not in (None, 1):
        raise ValueError(f"{name} has 1 variable, not {variables}")
    front = Front(ideal=np.zeros(2), nadir=np.full(2, 4.0), sampler=_sample)
    return Definition(_parabolas, 2, lower=np.array([-10.0]), upper=np.array([10.0]), front=front)
'''
LINE = '    **_family("schaffer", "sch1", objectives=2),\n'

PROGRAM = """
import json
from hvcore import get_problem, optimise
problem = get_problem("sch1")
found = optimise(problem, "nsga2", evaluations=1000, population=20, seed=1)
negated = get_problem("minus_sch1").evaluate([3])
print(json.dumps([problem.family, problem.front(3).tolist(), negated.tolist(), found.x.ravel().tolist()]))
"""


def test_a_new_family_is_evaluated_negated_and_solved(tmp_path):
    folder = shutil.copytree(Path(hvcore.__file__).parent, tmp_path / "hvcore") / "core" / "problems"
    (folder / "schaffer.py").write_text(SCHAFFER)
    names = folder / "names.py"
    names.write_text(names.read_text().replace("_NEGATABLE = {\n", "_NEGATABLE = {\n" + LINE))

    family, front, negated, solutions = json.loads(
        subprocess.check_output([sys.executable, "-c", PROGRAM], cwd=tmp_path)
    )
    assert family == "schaffer"
    assert front == [[0, 4], [1, 1], [4, 0]]
    assert negated == [-9, -1]
    assert all(-0.1 < x < 2.1 for x in solutions)
