"""WFG1 to WFG9 and their Minus versions, with their true fronts."""

from dataclasses import replace
from functools import cache, partial

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.base.options import Count
from hvcore.core.problems.evaluator import WFG, Formula
from hvcore.core.problems.problem import Problem
from hvcore.core.problems.sampling import onto_intervals, spread_on_surface, spread_positions
from hvcore.core.problems.wfg_kernel import place_on_front


def _doubles(count: int) -> Floats:
    """2, 4, 6 and so on: the variables' upper bounds, and the objectives' scales."""
    return np.arange(2, 2 * count + 1, 2, dtype=np.float64)


@cache
def _disconnected_intervals(minus: bool) -> list[tuple[float, float]]:
    """The optimal first positions of WFG2, to five digits: where the last objective sets a record."""
    grid = np.linspace(0.0, 1.0, 100_001)
    last = 1.0 - grid * np.cos(5.0 * np.pi * grid) ** 2
    # Where Minus-WFG2 ties with a later position, the later one dominates it.
    rising = (last + 1e-9 * grid)[::-1] if minus else -last
    optimal = (rising >= np.maximum.accumulate(rising))[:: -1 if minus else 1]
    edges = np.flatnonzero(np.diff(optimal, prepend=False, append=False))
    return [(grid[start], grid[stop - 1]) for start, stop in edges.reshape(-1, 2)]


def _sample(number: int, objectives: int, minus: bool, size: int, stream: Words) -> Floats:
    distance = float(minus)
    if number >= 4 or (number == 3 and minus):
        front = distance + spread_on_surface(size, objectives, number >= 4, stream) * _doubles(objectives)
    else:
        positions = np.full((size, objectives - 1), 0.5)
        free = 1 if number == 3 else objectives - 1
        positions[:, :free] = spread_positions(size, free, stream)
        if number == 2:
            positions[:, 0] = onto_intervals(positions[:, 0], _disconnected_intervals(minus))
        front = np.empty((size, objectives))
        for position, point in zip(positions, front, strict=True):
            place_on_front(number, position, distance, point)
    return -front if minus else front


def wfg(name: str, objectives: int | None, variables: int | None, *, position: Count | None = None) -> Problem:
    """By default 3 objectives, m - 1 `position` variables and 24 distance variables.

    Above two objectives WFG3's front is more than the line that `front` samples, and its nadir
    is the conventional (2, 4, ..., 2m) of the other problems.
    """
    number = int(name[-1])
    minus = name.startswith("minus_")
    objectives = objectives or 3
    position = int(position or objectives - 1)
    variables = variables or position + 24
    if position % (objectives - 1):
        raise ValueError(f"{name}: position must be a multiple of objectives - 1 = {objectives - 1}, not {position}")
    if variables <= position:
        raise ValueError(f"{name} needs more variables than its {position} position variables, not {variables}")
    if number in (2, 3) and (variables - position) % 2:
        raise ValueError(f"{name} needs an even number of distance variables, not {variables} - {position}")
    ideal, nadir = np.zeros(objectives), _doubles(objectives)
    if minus:
        ideal, nadir = -1.0 - nadir, -1.0 - ideal
        if number == 2 and objectives == 2:
            # Only first positions from 0.9 are optimal, and no other position can bring the first objective to 0.
            nadir[0] -= 2.0 * (1.0 - np.cos(0.45 * np.pi))
    formula = Formula(WFG, number, -1.0 if minus else 1.0, position=position)
    sampler = partial(_sample, number, objectives, minus)
    return Problem(name, objectives, np.zeros(variables), _doubles(variables), ideal, nadir, formula, sampler)


def wfg1(
    name: str, objectives: int | None, variables: int | None, *, position: Count | None = None, round_flat: bool = False
) -> Problem:
    """`round_flat` rounds the flat bias to six decimals, as PlatEMO 2 does.

    That makes the front far easier to reach: the next step raises it to the power 0.02, which
    takes 1e-7 to 0.72 but leaves 0 at 0.
    """
    problem = wfg(name, objectives, variables, position=position)
    return replace(problem, _formula=problem._formula._replace(round_flat=bool(round_flat)))
