"""The public crossover, mutation and reference directions."""

import numpy as np
import pytest
from pymoo.util.ref_dirs import get_reference_directions
from scipy.spatial.distance import pdist
from scipy.stats import ks_2samp

from hvcore import Problem, get_problem, optimise
from hvcore.operators import crossover, mutate, reference_directions

BOX = Problem.from_function(lambda x: x[:2], [0, -1, 2, 5], [1, 1, 2, 9])
BITS = Problem.from_function(lambda x: x[:2], [0] * 6, [1] * 6, binary=True)
PARENTS = np.array([[0.1, -0.9, 2, 6], [0.7, 1, 2, 5.5]])


@pytest.mark.parametrize("variation", ["platemo", "deb", "deb_2001", "pisa"])
def test_children_are_distributed_as_in_a_built_in_optimiser(variation):
    offspring = []

    def keep_parents(f, keep, _rng, x):
        offspring.append(x)
        return np.arange(keep)

    crossing = {"variation": variation, "crossover_probability": 0.8, "crossover_index": 3}
    mutating = {"variation": variation, "mutation_probability": 0.4, "mutation_index": 5}
    optimise(BOX, keep_parents, evaluations=3000, population=2, seed=1, **crossing | mutating)
    theirs = np.vstack([each[2:] for each in offspring])
    rng = np.random.default_rng(1)
    first, second = offspring[0][rng.integers(2, size=(2, 1500))]
    ours = mutate(BOX, np.vstack(crossover(BOX, first, second, rng, **crossing)), rng, **mutating)
    assert ks_2samp(ours, theirs).statistic.max() < 0.05
    assert ((BOX.lower <= ours) & (ours <= BOX.upper)).all()


def test_each_operator_does_its_own_work_alone_and_changes_no_argument():
    first, second = np.tile(PARENTS[:, None], (1, 50, 1))
    assert np.array_equal(crossover(BOX, first, second, 1, crossover_probability=0), [first, second])
    assert np.array_equal(crossover(BOX, first, first, 1), [first, first])
    assert np.array_equal(mutate(BOX, first, 1, mutation_probability=0), first)
    assert (mutate(BOX, first, 1, mutation_probability=1) != first).all(axis=0).tolist() == [True, True, False, True]
    assert (crossover(BOX, first, second, 1)[0] != first).any()
    assert (first == PARENTS[0]).all() and (second == PARENTS[1]).all()


def test_a_generator_moves_on_and_a_seed_repeats():
    rng = np.random.default_rng(1)
    runs = [mutate(BOX, PARENTS[0].tolist(), each, mutation_probability=1) for each in (rng, rng, 1)]
    assert runs[0].shape == (4,) and np.array_equal(runs[0], runs[2]) and not np.array_equal(runs[0], runs[1])
    assert mutate(BOX, np.empty((0, 4)), rng).shape == (0, 4)


def test_bits():
    one, other = crossover(BITS, np.zeros((200, 6), bool), np.ones((200, 6), int), 1, crossover_probability=1)
    assert (one + other == 1).all() and (np.diff(one) <= 0).all() and set(one.sum(axis=1)) == set(range(6))
    assert (mutate(BITS, np.zeros((50, 6)), 1).sum(axis=1) == 1).all()
    assert mutate(BITS, np.zeros(6), 1, mutation="each_bit", mutation_probability=1).all()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: mutate("zdt1", PARENTS, 1), "problem must be a Problem"),
        (lambda: mutate(get_problem("zdt1"), PARENTS, 1), r"x has shape \(2, 4\), but zdt1 has 30 variables"),
        (lambda: mutate(BOX, [0, 0, 2, np.nan], 1), r"x\[3\] is nan, but must be from 5 to 9"),
        (lambda: mutate(BITS, [[0, 0.5, 0, 0, 0, 0]], 1), r"x\[0, 1\] is 0.5, but must be 0 or 1"),
        (lambda: mutate(BOX, PARENTS, 1, mutation="one_bit"), "cannot be 'one_bit' for a problem of real numbers"),
        (lambda: mutate(BOX, PARENTS, None), "rng, unless it is a numpy.random.Generator, must be a whole number"),
        (lambda: crossover(BOX, PARENTS, PARENTS + 1, 1), r"second\[0, 0\] is 1.1, but must be from 0 to 1"),
        (lambda: crossover(BOX, PARENTS, PARENTS[:1], 1), "each parent needs one mate"),
        (lambda: crossover(BOX, *PARENTS, 1, crossover_probability=2), "crossover_probability must be from 0 to 1"),
        (lambda: crossover(BOX, *PARENTS, 1, variation="debb"), "variation cannot be 'debb'"),
        (lambda: reference_directions(0, 3), "count must be at least 1"),
        (lambda: reference_directions(10, 1), "objectives must be at least 2"),
    ],
)
def test_refusals(call, message):
    with pytest.raises((TypeError, ValueError), match=message):
        call()


@pytest.mark.parametrize(
    ("objectives", "count", "divisions"),
    [(3, 91, [12]), (5, 210, [6]), (8, 156, [3, 2]), (10, 275, [3, 2]), (15, 135, [2, 1])],
)
def test_the_directions_of_the_nsga3_paper_are_pymoo_s(objectives, count, divisions):
    layers = [
        get_reference_directions("das-dennis", objectives, n_partitions=each, scaling=scaling)
        for each, scaling in zip(divisions, (1.0, 0.5), strict=False)
    ]
    for ours in (reference_directions(count, objectives), reference_directions(count + 1, objectives, fill=False)):
        assert sorted(ours.round(9).tolist()) == sorted(np.vstack(layers).round(9).tolist())


@pytest.mark.parametrize(("count", "objectives"), [(2, 5), (7, 2), (4, 3), (100, 3), (100, 5), (100, 10), (150, 50)])
def test_any_number_of_directions_lie_apart_on_the_simplex(count, objectives):
    directions, lattice = reference_directions(count, objectives), reference_directions(count, objectives, fill=False)
    assert directions.shape == (count, objectives) and directions.min() >= 0 and np.allclose(directions.sum(axis=1), 1)
    assert np.array_equal(directions[: len(lattice)], lattice)
    assert pdist(directions).min() > 0.2 * pdist(lattice).min()
