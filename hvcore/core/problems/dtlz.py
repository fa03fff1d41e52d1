"""DTLZ1 to DTLZ7 and their Minus versions, with their true fronts."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.base.options import Positive
from hvcore.core.problems.evaluator import DTLZ, Formula
from hvcore.core.problems.problem import Problem
from hvcore.core.problems.sampling import onto_intervals, spread_on_surface, spread_positions

#: Where x (1 + sin 3 pi x) is higher than at any smaller x: DTLZ7's optimal positions.
DTLZ7_INTERVALS = ((0.0, 0.25141183608891715), (0.6316265307000614, 0.8594008566447239))
# The most that one distance variable adds to g in DTLZ1 and DTLZ3, at 0.5 +- 0.450228.
_MULTIMODAL_PEAK = 220.2602641454022


def at_optimal_distance(problem: Problem, positions: Floats) -> Floats:
    """The objectives at `positions` with every distance variable optimal."""
    x = np.full((len(positions), problem.variables), 0.0 if problem._formula.number >= 6 else 0.5)
    x[:, : positions.shape[1]] = positions
    return problem.evaluate(x)


def _sample_surface(objectives: int, curved: bool, radius: float, size: int, stream: Words) -> Floats:
    return radius * spread_on_surface(size, objectives, curved, stream)


def _sample_curve(problem: Problem, size: int, stream: Words) -> Floats:
    return at_optimal_distance(problem, spread_positions(size, 1, stream))


def _sample_patches(problem: Problem, size: int, stream: Words) -> Floats:
    shares = spread_positions(size, problem.objectives - 1, stream)
    return at_optimal_distance(problem, onto_intervals(shares, DTLZ7_INTERVALS))


def _with_front(problem: Problem, number: int, minus: bool) -> Problem:
    objectives = problem.objectives
    if number <= 4:
        # A Minus front lies where the distance function is largest.
        peak = (problem.variables - objectives + 1) * (_MULTIMODAL_PEAK if number in (1, 3) else 0.25)
        radius = (0.5 if number == 1 else 1.0) * (-1.0 - peak if minus else 1.0)
        ideal, nadir = np.full(objectives, min(radius, 0.0)), np.full(objectives, max(radius, 0.0))
        return replace(
            problem, ideal=ideal, nadir=nadir, _sampler=partial(_sample_surface, objectives, number > 1, radius)
        )
    if minus:
        return problem
    if number == 7:
        end = DTLZ7_INTERVALS[-1][-1]
        ideal, nadir = np.zeros(objectives), np.full(objectives, end)
        nadir[-1] = 2.0 * objectives
        ideal[-1] = nadir[-1] - (objectives - 1) * end * (1.0 + math.sin(3.0 * math.pi * end))
        return replace(problem, ideal=ideal, nadir=nadir, _sampler=partial(_sample_patches, problem))
    if objectives > 3:  # the front of DTLZ5 and DTLZ6 is then more than the intended curve
        return replace(problem, ideal=np.zeros(objectives))
    nadir = np.array([1.0, 1.0] if objectives == 2 else [math.sqrt(0.5), math.sqrt(0.5), 1.0])
    return replace(problem, ideal=np.zeros(objectives), nadir=nadir, _sampler=partial(_sample_curve, problem))


def dtlz(name: str, objectives: int | None, variables: int | None) -> Problem:
    """By default 3 objectives, and 5 distance variables for DTLZ1, 20 for DTLZ7 and otherwise 10."""
    number = int(name[-1])
    minus = name.startswith("minus_")
    objectives = objectives or 3
    variables = variables or objectives - 1 + {1: 5, 7: 20}.get(number, 10)
    if variables < objectives:
        raise ValueError(f"{name} with {objectives} objectives needs at least {objectives} variables, not {variables}")
    formula = Formula(DTLZ, number, -1.0 if minus else 1.0)
    problem = Problem(name, objectives, np.zeros(variables), np.ones(variables), _formula=formula)
    return _with_front(problem, number, minus)


def dtlz4(name: str, objectives: int | None, variables: int | None, *, alpha: Positive = 100.0) -> Problem:
    """DTLZ2 with each position raised to the power `alpha`."""
    problem = dtlz(name, objectives, variables)
    return replace(problem, _formula=problem._formula._replace(alpha=float(alpha)))
