"""What a survival step gets besides the objectives, if it names it."""

from functools import partial

import numpy as np
import pytest

from hvcore import Problem, get_problem, optimise

each_loop = pytest.mark.parametrize("loop", ["generational", "steady_state"])


def least_sums(f, keep, _rng):
    return np.argsort(f.sum(axis=1))[:keep]


@each_loop
def test_the_extras_are_true_and_change_nothing_of_the_run(loop):
    problem, shares, counts = get_problem("dtlz2", 3), [], []

    def step(f, keep, rng, spent, x=None, *, state):
        assert np.array_equal(problem.evaluate(x), f)
        x[:] = 0
        state["calls"] = state.get("calls", 0) + 1
        shares.append(spent)
        counts.append(state["calls"])
        return least_sums(f, keep, rng)

    run = partial(optimise, problem, evaluations=45, population=10, seed=1, loop=loop)
    evaluations = [20, 30, 40, 45] if loop == "generational" else range(11, 46)
    for snapshots in (1, 3):
        assert np.array_equal(run(step, snapshots=snapshots).x, run(least_sums).x)
    assert shares == [each / 45 for each in evaluations] * 2 and counts == [*range(1, len(evaluations) + 1)] * 2


@each_loop
def test_the_share_spent_counts_infeasible_and_failed_evaluations(loop):
    calls, told = [], []

    def function(x):
        calls.append(x)
        return (x if len(calls) % 3 else (np.inf, 0)), [np.linalg.norm(x - 0.7) - 0.1]

    def step(f, keep, rng, x, spent):
        assert np.array_equal(x, f) and spent == len(calls) / 400
        told.append(len(calls))
        return least_sums(f, keep, rng)

    problem = Problem.from_function(function, [0, 0], [1, 1], objectives=2, constraints=1)
    optimise(problem, step, evaluations=400, population=4, seed=1, loop=loop)
    assert told[0] > 8 and max(np.diff(told)) > (4 if loop == "generational" else 1)


def test_the_first_three_parameters_bound_values_and_other_keywords_are_left_alone():
    def step(x, state, rng, spent, **others):
        assert spent == "mine" and not others
        return least_sums(x, state, rng)

    assert len(optimise("dtlz2", partial(step, spent="mine"), evaluations=30, population=10).f) == 10
