"""Each of the papers' algorithms does the steps that its paper describes."""

import math

import numpy as np
import pytest

from hvcore import make_front, measure_hypervolume
from hvcore.core.contribution import ihso
from hvcore.core.exact.lebmeasure import lop
from hvcore.core.exact.ordering import MDP, MWW, heuristic_order
from hvcore.core.runtime.meter import Meter
from tests import twins


def work(points, algorithm, ref=100, **options):
    return measure_hypervolume(points, ref, algorithm=algorithm, **options).work


def wfg_boxes(points, sort, key=-1):
    """Equations (8) and (9) of Paper 7, with the sets that its Figure 5 builds."""
    if sort:
        points = points[np.argsort(points[:, key], kind="stable")[::-1]]
    total = 0
    for i, point in enumerate(points):
        limited = np.maximum(points[i + 1 :], point)
        limited = limited[np.sort(np.unique(limited, axis=0, return_index=True)[1])]
        total += 1 + wfg_boxes(limited[twins.ranks(limited) == 0], sort, max(key - 1, -points.shape[1]))
    return total


@pytest.mark.parametrize("variant", ["basic", "sorted"])
@pytest.mark.parametrize("shortcuts", [True, False])
def test_wfg_counts_the_boxes_of_its_pseudo_code(variant, shortcuts):
    points = make_front("sphere", 14, 5, seed=1)
    assert work(points, "wfg", variant=variant, shortcuts=shortcuts) == wfg_boxes(points, variant == "sorted")


def test_basic_wfg_meets_its_worst_case():
    assert work(np.eye(12), "wfg", variant="basic") == 2**12 - 1


def test_each_optimisation_of_wfg_saves_work():
    points = make_front("random", 100, 7, seed=1)
    counts = [work(points, "wfg", variant=variant) for variant in ("basic", "sorted", "sliced", "sliced_3d")]
    assert counts[0] > 5 * counts[1] and 1.1 * counts[2] > counts[1] > counts[2] > counts[3]


def nondominated(points):
    distinct = np.unique(points, axis=0)
    return distinct[twins.ranks(distinct) == 0]


def slices(points, k=0):
    """The points of each slice in objective k, without that objective."""
    ordered = np.delete(points[np.argsort(points[:, k])], k, axis=1)
    return [nondominated(ordered[:size]) for size in range(1, len(points) + 1)]


def test_inclusion_exclusion_visits_every_subset():
    assert work(np.ones((11, 3)), "inclusion_exclusion") == 2**11 - 1


def test_lebmeasure_spawns_as_in_the_thesis():
    points = -np.array([(6, 9, 4), (9, 7, 5), (1, 12, 3), (4, 2, 9)], float)
    volume, left = lop(points, np.zeros(3), Meter(), steps=1)
    assert volume == 2 * 2 * 1
    assert (-left).tolist() == [[4, 9, 4], [6, 9, 3], *(-points[1:]).tolist()]


def test_lebmeasure_lops_the_boxes_of_its_pseudo_code():
    def boxes(pending, ref):
        count = 0
        while pending:
            point, *pending = pending
            corner = [min([q[k] for q in pending if q[k] > value] + [ref]) for k, value in enumerate(point)]
            spawns = [(*point[:k], edge, *point[k + 1 :]) for k, edge in enumerate(corner) if edge < ref]
            pending = [s for s in spawns if not any(np.less_equal(q, s).all() for q in pending)] + pending
            count += 1
        return count

    points = make_front("random", 7, 4, seed=1)
    assert work(points, "lebmeasure") == boxes([tuple(row) for row in points], 100)


@pytest.mark.parametrize(("size", "objectives"), [(5, 3), (12, 5), (20, 7)])
def test_hso_meets_its_binomial_worst_case_and_the_heuristics_avoid_it(size, objectives):
    points = make_front("hso_worst", size, objectives, seed=None)
    assert work(points, "hso") == math.comb(size + objectives - 2, objectives - 1)
    assert work(points, "hso", order=list(range(objectives))[::-1]) == size
    assert work(points, "hso_mww") == work(points, "hso_mdp") == size


def test_hso_counts_the_slices_of_its_pseudo_code():
    def counted(points):
        return len(points) if points.shape[1] == 2 else sum(map(counted, slices(points)))

    points = make_front("random", 12, 5, seed=2)
    assert work(points, "hso") == counted(points)


def test_mdp_falls_for_its_pathological_front_and_mww_does_not():
    points = -np.array([(5, 1, 4), (4, 2, 3), (3, 3, 2), (2, 4, 1), (1, 5, 5)])
    assert (work(points, "hso_mdp"), work(points, "hso_mww")) == (1 + 2 + 3 + 4 + 1, 1 + 2 + 2 + 2 + 2)


@pytest.mark.parametrize("heuristic", [MDP, MWW])
@pytest.mark.parametrize("kind", ["random", "spherical", "discontinuous"])
def test_the_heuristics_are_iterated_until_four_objectives_remain(heuristic, kind):
    def score(left, k):
        if heuristic == MDP:
            return len(slices(points[:, left], left.index(k))[-1])
        members, total, inner = [], 0, len(left) - 1
        for point in points[np.argsort(points[:, k])][:, [j for j in left if j != k]]:
            members = [point, *(member for member in members if not (point <= member).all())]
            total += math.comb(len(members) + inner - 2, inner - 1)
        return total

    points, order = make_front(kind, 16, 7, seed=3), list(range(7))
    for done in range(3):
        order[done:] = sorted(order[done:], key=lambda k, left=order[done:]: score(left, k))
    meter = Meter()
    assert heuristic_order(points, heuristic, meter.counters, 7).tolist() == order


def test_the_sweep_visits_each_point_once():
    assert work(make_front("sphere", 500, 3, seed=1), "sweep") == 500


def test_fpl_sweeps_a_3d_front_for_each_point_unless_it_can_reuse_or_skip():
    points = make_front("hso_worst", 30, 4, seed=None)
    assert work(points, "fpl", order=[0, 3, 1, 2], whole_base=True) == 30 * 31 // 2
    # In the best order each point dominates all before it, which are marked and never swept again.
    assert work(points, "fpl", order=[3, 0, 1, 2], whole_base=True) == 1 + 2 * 29
    points = make_front("random", 60, 6, seed=1)
    assert work(points, "fpl") < work(points, "fpl", whole_base=True) < work(points, "hso", order=[5, 4, 3, 2, 1, 0])


def test_mww_finds_fpl_a_good_order_from_five_objectives():
    points = make_front("spherical", 60, 6, seed=1)[:, ::-1]
    assert 2 * work(points, "fpl_mww") < work(points, "fpl")
    points = make_front("spherical", 60, 4, seed=1)[:, ::-1]
    assert work(points, "fpl_mww") == work(points, "fpl")


def hoy_regions(points, low, high, split, cover, few):
    """The calls of the pseudo-code in the thesis's Figure 8."""
    covering = points[(points[:, :-1] <= low).all(axis=1), -1]
    cover = min(cover, *covering) if len(covering) else cover
    points = points[points[:, -1] < cover]
    inside = points[:, :-1] > low
    if (inside.sum(axis=1) == 1).all():
        return 1
    while True:
        values = points[inside[:, split] & inside[:, :split].any(axis=1), split]
        if len(values) or inside[:, split].sum() > few:
            values = values if len(values) else points[inside[:, split], split]
            break
        split += 1
    bound, here = np.sort(values)[len(values) // 2], np.arange(len(low)) == split
    below = points[points[:, split] < bound]
    lower = hoy_regions(below, low, np.where(here, bound, high), split, cover, few) if len(below) else 0
    return 1 + lower + hoy_regions(points, np.where(here, bound, low), high, split, cover, few)


def test_hoy_splits_the_regions_of_its_pseudo_code():
    points = make_front("random", 40, 5, seed=1)
    assert work(points, "hoy") == hoy_regions(points, points.min(axis=0)[:-1], np.full(4, 100), 0, 100, 40**0.5)
    assert work(points, "hoy", shortcuts=False) == work(points, "hoy")
    assert work(np.eye(6)[:5], "hoy") == 1  # a trellis from the start


def ihso_slices(point, others):
    """The 2-D slices of the corrected pseudo-code."""
    if len(point) == 2:
        return 1
    count, others = 0, others[np.argsort(others[:, 0])]
    for size in range((others[:, 0] <= point[0]).sum(), len(others) + 1):
        if (others[:size, 1:] <= point[1:]).all(axis=1).any():
            break
        count += ihso_slices(point[1:], nondominated(others[:size, 1:]))
    return count


def test_ihso_skips_the_slices_above_the_point_and_those_where_it_is_dominated():
    points, meter = make_front("random", 12, 5, seed=1), Meter()
    ihso.contributions(points, np.full(5, 11.0), meter, heuristic="none")
    assert meter.work == sum(ihso_slices(point, np.delete(points, i, axis=0)) for i, point in enumerate(points))


def test_iihso_takes_one_exclusive_area_for_each_point_in_three_objectives():
    assert work(make_front("sphere", 50, 3, seed=1), "iihso") == 50


def test_iihso_begins_with_the_objective_that_mww_chooses():
    points = make_front("hso_worst", 20, 6, seed=None)
    assert work(points, "iihso", rank=False) == work(points, "iihso", rank=False, order=[5, 0, 1, 2, 3, 4])
    assert work(points, "iihso", rank=False) != work(points, "iihso", rank=False, mww=False)


def test_the_rank_heuristic_saves_iihso_work_from_five_objectives():
    points = make_front("random", 50, 7, seed=1)
    assert work(points, "iihso") < work(points, "iihso", rank=False) < work(points, "hso")
    points = make_front("random", 50, 4, seed=1)
    assert work(points, "iihso") == work(points, "iihso", rank=False)
