"""How much of the front the volume-based optimisers find with each preset, beside NSGA-II."""

from collections.abc import Sequence
from pathlib import Path
from statistics import median
from typing import Any

from hvcore.api.optimisation import optimise
from hvcore.api.problems import get_problem
from hvcore.api.volumes import hypervolume
from hvcore.base.files import write_text
from hvcore.core.problems.problem import Problem
from hvcore.core.weights.weight import Weight
from hvcore.replication.report.markup import markdown_table
from hvcore.replication.report.table import Grid
from hvcore.replication.runs.run import derive_seed

_RUNS = 5
_EVALUATIONS = 20_000
_POPULATION = 100
_REFERENCE = 1.1
_WEIGHT_SIDE = 2  # of W-HypE's box, in ranges of the true front

_FEW = (("zdt1", 2), ("zdt2", 2), ("zdt3", 2), ("dtlz2", 3), ("dtlz7", 3))
_MANY = (("dtlz1", 5), ("dtlz2", 5), ("wfg4", 5), ("minus_dtlz1", 5))

# Up to 3 objectives hype_fast is hype.
_ON_MANY = ("nsga2", "sms_emoa", "fv_moea", "r2hca", "hype", "shv")
_ON_FEW = (*_ON_MANY, "hype_uniform", "rhv", "rhv_uniform", "hvea", "spam", "sibea", "whype")


def _median_volume(problem: Problem, algorithm: str, seed: int, **options: Any) -> float:
    assert problem.ideal is not None and problem.nadir is not None
    span = problem.nadir - problem.ideal
    if algorithm == "whype":
        upper = problem.ideal + _WEIGHT_SIDE * span
        options["weight"] = Weight.of({"kind": "box", "lower": problem.ideal, "upper": upper})
    volumes = []
    for run in range(_RUNS):
        own_seed = derive_seed(seed, problem.name, problem.objectives, run)
        found = optimise(problem, algorithm, evaluations=_EVALUATIONS, population=_POPULATION, seed=own_seed, **options)
        volumes.append(hypervolume((found.f - problem.ideal) / span, _REFERENCE))
    return median(volumes)


def _cell(problem: Problem, algorithm: str, seed: int) -> str:
    default = f"{_median_volume(problem, algorithm, seed):.4f}"
    if algorithm in ("nsga2", "whype"):
        return default
    return f"{default} ({_median_volume(problem, algorithm, seed, preset='published'):.4f})"


def _table(algorithms: Sequence[str], cases: Sequence[tuple[str, int]], seed: int) -> Grid:
    problems = [get_problem(name, objectives) for name, objectives in cases]
    rows = [[algorithm, *(_cell(problem, algorithm, seed) for problem in problems)] for algorithm in algorithms]
    return Grid(["Algorithm", *(f"{name}, {objectives}" for name, objectives in cases)], rows, 1)


def write_defaults(seed: int, path: Path) -> None:
    """Write a table for 2 and 3 objectives, and one for 5."""
    method = (
        f"The median normalised hypervolume at {_REFERENCE} of {_RUNS} runs, each of {_EVALUATIONS:,} evaluations with "
        f"{_POPULATION} members. That with the published preset is in brackets."
    )
    tables = [_table(_ON_FEW, _FEW, seed), _table(_ON_MANY, _MANY, seed)]
    write_text(path, "\n\n".join([method, *map(markdown_table, tables)]) + "\n")
