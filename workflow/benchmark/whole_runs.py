"""Whole runs of NSGA-II and SMS-EMOA against pygmo and pymoo, each with its own code for the problem."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from hvcore.api.optimisation import optimise
from hvcore.api.problems import get_problem
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.core.problems.problem import Problem
from hvcore.replication.runs.run import Row, derive_seed
from workflow.benchmark.cells import Contest, cell_rows, peer
from workflow.benchmark.inputs import reference_for

_PROBLEMS = {"dtlz2": 2, "dtlz7": 7}  # with pygmo's numbers for them
_SIZE = 100
_NSGA2_EVALUATIONS = 30_000
_SMS_EVALUATIONS = 5000
# Members and evaluations, by the number of objectives. In 8, pymoo's own survival takes minutes with 100 members.
_SURVIVAL_SIZES = {3: (100, 5000), 5: (100, 2000), 8: (30, 150)}
# pymoo's reference point, on a normalised front.
_SMS_REFERENCE = 11.0
# Runs differ by chance and in their operators' details. Ours must reach this share of the peer's hypervolume.
_AS_GOOD = 0.9


def _as_good(ours: Floats, theirs: Floats) -> bool:
    ref = reference_for(np.vstack([ours, theirs]))
    return hypervolume(ours, ref) >= _AS_GOOD * hypervolume(theirs, ref)


def _ours(problem: Problem, algorithm: str, evaluations: int, seed: int, **options: Any) -> Floats:
    return optimise(problem, algorithm, evaluations=evaluations, population=_SIZE, seed=seed, **options).f


def _pygmo(problem: Problem, seed: int) -> Any:
    pygmo = peer("pygmo")
    generations = _NSGA2_EVALUATIONS // _SIZE - 1
    own = pygmo.dtlz(_PROBLEMS[problem.name], problem.variables, problem.objectives)
    population = pygmo.population(own, _SIZE, seed=seed)
    # It refuses a crossover probability of 1.
    method = pygmo.nsga2(generations, cr=0.999, eta_c=20, m=1 / problem.variables, eta_m=20, seed=seed)
    return pygmo.algorithm(method).evolve(population).get_f()


def _pymoo(problem: Problem, method: Any, evaluations: int, seed: int, size: int = _SIZE) -> Any:
    own = peer("pymoo.problems").get_problem(problem.name, n_var=problem.variables, n_obj=problem.objectives)
    # Its search for duplicates is no part of either algorithm, and would only slow it.
    algorithm = method(pop_size=size, eliminate_duplicates=False)
    return peer("pymoo.optimize").minimize(own, algorithm, ("n_eval", evaluations), seed=seed).pop.get("F")


def _cases(objectives: int, seed: int) -> Iterator[tuple[Row, Problem, int]]:
    for module in ("pygmo", "pymoo.optimize", "pymoo.problems.many"):
        peer(module)  # here, so that no import is timed
    for name in _PROBLEMS:
        own_seed = derive_seed(seed, "peers", name, objectives) % (1 << 31)
        yield {"front": name, "points": _SIZE}, get_problem(name, objectives), own_seed


def race_nsga2(objectives: int, seed: int) -> Iterator[Row]:
    """A run on each problem."""
    method = peer("pymoo.algorithms.moo.nsga2").NSGA2
    for cell, problem, own_seed in _cases(objectives, seed):
        peers = {
            "pygmo": partial(_pygmo, problem, own_seed),
            "pymoo": partial(_pymoo, problem, method, _NSGA2_EVALUATIONS, own_seed),
        }
        ours = partial(_ours, problem, "nsga2", _NSGA2_EVALUATIONS, own_seed)
        yield from cell_rows(cell, Contest(ours, peers, _as_good))


def race_sms_emoa(objectives: int, seed: int) -> Iterator[Row]:
    """A run on each problem, with one child at a time."""
    method = partial(peer("pymoo.algorithms.moo.sms").SMSEMOA, n_offsprings=1)
    for cell, problem, own_seed in _cases(objectives, seed):
        ours = partial(_ours, problem, "sms_emoa", _SMS_EVALUATIONS, own_seed, reference=_SMS_REFERENCE)
        peers = {"pymoo": partial(_pymoo, problem, method, _SMS_EVALUATIONS, own_seed)}
        yield from cell_rows(cell, Contest(ours, peers, _as_good))


def race_survival(objectives: int, seed: int) -> Iterator[Row]:
    """pymoo's SMS-EMOA with its default of a generation of children at a time: with our survival, and with its own."""
    method = peer("pymoo.algorithms.moo.sms").SMSEMOA
    with_ours = partial(method, survival=peer("hvcore.integrations.pymoo").HypervolumeSurvival())
    size, evaluations = _SURVIVAL_SIZES[objectives]
    for cell, problem, own_seed in _cases(objectives, seed):
        ours = partial(_pymoo, problem, with_ours, evaluations, own_seed, size)
        theirs = partial(_pymoo, problem, method, evaluations, own_seed, size)
        yield from cell_rows(cell | {"points": size}, Contest(ours, {"pymoo": theirs}, _as_good))
