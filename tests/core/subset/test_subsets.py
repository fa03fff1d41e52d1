import itertools

import numpy as np
import pytest

from hvcore import (
    IntractableError,
    TimeLimitExceeded,
    contributions,
    hypervolume,
    make_front,
    measure_subset,
    select_subset,
)
from hvcore.core.subset.names import SUBSET_METHODS
from tests import twins

REDUCTIONS = ["auto", "naive", "recalculate", "queue", "delta"]
PAPER_2 = np.array([(4, 16, 2), (3, 16, 3), (2, 16, 4), (8, 4, 4), (6, 4, 6), (4, 4, 8)])
REF = 1.125


def first_tied(values, best):
    return next(i for i, value in enumerate(values) if abs(value - best) <= best / 10**9)


def removal_order(points):
    left, order = list(range(len(points))), []
    while left:
        values = twins.exact_contributions(points[left], REF)
        order.append(left.pop(first_tied(values, min(values))))
    return order


def addition_order(points):
    left, order = list(range(len(points))), []
    while left:
        gains = [twins.exact_volume(points[[*order, i]], REF) - twins.exact_volume(points[order], REF) for i in left]
        order.append(left.pop(first_tied(gains, max(gains))))
    return order


def small_sets(objectives):
    yield from twins.awkward_sets(8, objectives, 9 if objectives < 5 else 7, 16)
    # Exact ties between values that binary fractions cannot hold, so that each kernel rounds them its own way.
    yield np.array(list(itertools.permutations([0.1, 0.3, 0.7, 0.2, 0.9][:objectives])))[:: 1 + 16 * (objectives > 4)][
        :9
    ]


@pytest.fixture(scope="module", params=range(1, 6))
def greedy_orders(request):
    return [(points, removal_order(points), addition_order(points)) for points in small_sets(request.param)]


@pytest.mark.parametrize("variant", REDUCTIONS)
def test_every_reduction_is_the_rational_one(greedy_orders, variant):
    for points, order, _ in greedy_orders:
        for k in range(len(points) + 1):
            kept = select_subset(points, REF, k, method="greedy_reduction", variant=variant)
            assert kept.tolist() == sorted(order[len(points) - k :])


@pytest.mark.parametrize("variant", ["auto", "ihso"])
def test_every_addition_is_the_rational_one(greedy_orders, variant):
    for points, _, order in greedy_orders:
        for k in range(len(points) + 1):
            assert select_subset(points, REF, k, method="greedy_addition", variant=variant).tolist() == sorted(
                order[:k]
            )


def lattice(objectives, divisions):
    rows = [row for row in itertools.product(range(divisions + 1), repeat=objectives) if sum(row) == divisions]
    return np.random.default_rng(1).permutation(np.array(rows) / divisions)


@pytest.mark.parametrize("ref", [REF, 1e6])
@pytest.mark.parametrize("objectives", [2, 3, 4, 6])
def test_the_kernels_agree_on_larger_sets_and_on_lattices_full_of_ties(objectives, ref):
    sets = [*twins.awkward_sets(9, objectives, 70 if objectives < 6 else 36, 8)]
    for points in [*sets, lattice(objectives, {2: 70, 3: 11, 4: 5, 6: 3}[objectives])]:
        for k in (len(points) // 5, len(points) * 2 // 3):
            for method, variants in [("greedy_reduction", REDUCTIONS), ("greedy_addition", ["auto", "ihso"])]:
                variants = [each for each in variants if each != "naive" or objectives < 6]
                assert (
                    len({tuple(select_subset(points, ref, k, method=method, variant=each)) for each in variants}) == 1
                )


@pytest.mark.parametrize(("objectives", "variant"), [(3, "auto"), (4, "auto"), (3, "delta")])
def test_delta_updates_do_not_drift_over_a_thousand_removals(objectives, variant):
    points = make_front("sphere", 1020, objectives, seed=1)
    left = np.arange(len(points))
    while len(left) > 20:
        left = np.delete(left, contributions(points[left], 1e3).argmin())
    assert select_subset(points, 1e3, 20, method="greedy_reduction", variant=variant).tolist() == left.tolist()


def test_each_refinement_of_the_reduction_saves_effort():
    points = make_front("random", 50, 6, seed=1)
    effort = {
        each: measure_subset(points, 11, 25, method="greedy_reduction", variant=each).effort for each in REDUCTIONS
    }
    assert effort["naive"] > effort["recalculate"] > 3 * max(effort["queue"], effort["delta"]) > 3 * effort["auto"]


def test_greedy_reduction_misses_the_optimum_of_paper_2():
    greedy, best = (
        measure_subset(PAPER_2, 0, 2, maximise=True, method=each) for each in ("greedy_reduction", "optimal")
    )
    assert (greedy.hypervolume, best.hypervolume, best.kept.tolist()) == (224, 252, [1, 4])
    assert hypervolume(PAPER_2[[0, 5]], 0, maximise=True) == 224


def test_the_shortcut_keeps_the_greatest_of_the_latest_contributions():
    points = make_front("sphere", 20, 4, seed=1)
    expected = sorted(np.argsort(contributions(points, REF))[-5:])
    for budget in ({"rounds": 1}, {"seconds": 1e-9}):
        assert select_subset(points, REF, 5, method="greedy_reduction", variant="naive", **budget).tolist() == expected
    with pytest.raises(ValueError, match="no shortcut"):
        select_subset(points, REF, 5, method="greedy_reduction", rounds=1)


@pytest.mark.parametrize("objectives", range(1, 6))
def test_the_optimum_is_the_best_of_all_subsets(objectives):
    for points in [*twins.awkward_sets(10, objectives, 11, 24), make_front("sphere", 12, max(objectives, 2), seed=1)]:
        for k in range(1, len(points)):
            best = max(hypervolume(subset, REF) for subset in itertools.combinations(points, k))
            for method in ["optimal", "auto"] if points.shape[1] <= 2 else ["optimal"]:
                found = measure_subset(points, REF, k, method=method)
                assert len(set(found.kept)) == k and found.hypervolume == pytest.approx(best, rel=1e-12)


@pytest.mark.parametrize("kind", ["sphere", "inverted", "discontinuous"])
def test_the_priced_paths_agree_with_the_plain_recurrence(kind):
    points = make_front(kind, 150, 2, seed=1)
    x, y = points[np.argsort(points[:, 0])].T
    best = (5 - x) * (5 - y)
    for k in range(2, 140):
        best = np.where(np.tri(150, k=-1, dtype=bool), best + (5 - x[:, None]) * (y - y[:, None]), -np.inf).max(axis=1)
        assert hypervolume(points[select_subset(points, 5, k)], 5) == pytest.approx(best.max(), rel=1e-13)


def test_the_optimum_refuses_what_it_cannot_finish():
    points = make_front("sphere", 200, 4, seed=1)
    with pytest.raises(IntractableError, match="keep 100 of 200"):
        select_subset(points, REF, 100, method="optimal")
    with pytest.raises(TimeLimitExceeded):
        select_subset(points, REF, 100, method="optimal", time_limit=0.01)
    assert len(select_subset(points, REF, 197, method="optimal")) == 197


@pytest.mark.parametrize("swaps", [1, 3])
def test_all_local_searches_take_one_path_and_never_step_down(swaps):
    for points in twins.awkward_sets(11, 5, 30, 10):
        found = [
            measure_subset(
                points, REF, len(points) // 3, method="local_search", variant=each, evaluations=150, swaps=swaps, seed=1
            )
            for each in ("auto", "hso", "ihso")
        ]
        assert len({(*each.kept, *(step.steps for step in each.trace)) for each in found}) == 1
        volumes = [step.hypervolume for step in found[0].trace]
        assert volumes == sorted(volumes) and volumes[-1:] in ([], [found[0].hypervolume])


def test_a_local_search_keeps_to_each_budget_and_ends_where_no_swap_helps():
    points = make_front("sphere", 12, 3, seed=1)

    def search(**budget):
        return measure_subset(points, REF, 4, method="local_search", seed=2, **budget)

    assert search(evaluations=77).trace[-1].steps == 77
    assert 1e6 <= search(effort=10**6).effort < 1.05e6
    assert search(seconds=0.02).seconds >= 0.02
    assert_no_swap_helps(points, search(evaluations=2000).kept)


def assert_no_swap_helps(points, kept):
    volume = hypervolume(points[kept], REF)
    for place, newcomer in itertools.product(range(len(kept)), range(len(points))):
        assert hypervolume(points[[*np.delete(kept, place), newcomer]], REF) <= volume * (1 + 1e-8)


@pytest.mark.parametrize("objectives", [1, 2, 3, 5])
@pytest.mark.parametrize("method", ["auto", "random"])
def test_the_polish_never_makes_it_worse_and_ends_where_no_swap_helps(objectives, method):
    for points in twins.awkward_sets(12, objectives, 40, 12):
        plain, polished = (
            measure_subset(points, REF, len(points) // 4, method=method, seed=1, polish=each) for each in (False, True)
        )
        assert len(polished.kept) == len(plain.kept) and polished.hypervolume >= plain.hypervolume
        assert_no_swap_helps(points, polished.kept)


def test_every_random_subset_is_equally_likely():
    points = make_front("sphere", 5, 3, seed=1)
    drawn = [select_subset(points, REF, 2, method="random", seed=seed) for seed in range(2000)]
    counts = np.unique(drawn, axis=0, return_counts=True)[1]
    assert len(counts) == 10 and ((counts - 200) ** 2 / 200).sum() < 27.9  # chi-squared at 0.001


@pytest.mark.parametrize("method", SUBSET_METHODS)
def test_the_ends_of_k_and_points_outside_the_box(method):
    points = [[9, 0, 0], [1, 2, 3], [0, 9, 0], [3, 2, 1]]
    kept = [select_subset(points, 4, k, method=method, seed=1).tolist() for k in (0, 2, 3, 4, 10**30)]
    assert kept == [[], [1, 3], [0, 1, 3], [0, 1, 2, 3], [0, 1, 2, 3]]
    assert select_subset([], [1, 1], 2, method=method).tolist() == []
    with pytest.raises(ValueError, match="k must be at least 0"):
        select_subset(points, 4, -1, method=method)
    huge = select_subset(np.array(points) * 2.0**660, 10 * 2.0**660, 1, method=method, seed=1)
    assert huge.tolist() == select_subset(points, 10, 1, method=method, seed=1).tolist()


@pytest.mark.parametrize("ref", [REF, 1e6])
@pytest.mark.parametrize("objectives", [2, 3])
def test_deep_trees_choose_as_the_kernels_for_any_number_of_objectives_do(objectives, ref):
    cloud = np.random.default_rng(1).random((700, objectives)).round(2)
    ties = lattice(objectives, {2: 900, 3: 40}[objectives])
    curve = make_front("degenerate", 600, objectives, seed=1)
    curves = [np.roll(curve, turn, axis=1) for turn in range(objectives)]
    for points in (make_front("sphere", 4200, objectives, seed=1), *curves, cloud, ties, np.unique(ties, axis=0)):
        wider = np.pad(points, [(0, 0), (0, 4 - objectives)])
        for method, k in itertools.product(["greedy_addition", "greedy_reduction"], [7, len(points) // 2]):
            expected = select_subset(wider, ref, k, method=method)
            assert select_subset(points, ref, k, method=method).tolist() == expected.tolist()


@pytest.mark.parametrize("method", ["auto", "greedy_addition", "greedy_reduction"])
@pytest.mark.parametrize("objectives", range(1, 5))
def test_plain_arrays_give_what_lists_give_and_stay_as_they_were(objectives, method):
    ref = np.full(objectives, 1.1)
    for points in twins.awkward_sets(32, objectives, 30, 8):
        given = points.tolist()
        for k in range(0, len(points) + 2, 3):
            expected = select_subset(given, 1.1, k, method=method)
            assert select_subset(points, ref, k, method=method).tolist() == expected.tolist()
        assert points.tolist() == given
    with pytest.raises(ValueError, match="NaN"):
        select_subset(np.full((3, objectives), np.nan), ref, 1, method=method)
