"""Each of the papers' algorithms does the steps that its paper describes."""

import numpy as np
import pytest

from hvcore import make_front, measure_hypervolume
from tests import twins


def work(points, algorithm, ref=100, **options):
    return measure_hypervolume(points, ref, algorithm=algorithm, **options).work


def wfg_boxes(points, sort):
    """Equations (8) and (9) of Paper 7, with the sets that its Figure 5 builds."""
    if sort:
        points = points[np.argsort(points[:, -1], kind="stable")[::-1]]
    total = 0
    for i, point in enumerate(points):
        limited = np.maximum(points[i + 1 :], point)
        limited = limited[np.sort(np.unique(limited, axis=0, return_index=True)[1])]
        total += 1 + wfg_boxes(limited[twins.ranks(limited) == 0], sort)
    return total


@pytest.mark.parametrize("variant", ["basic", "sorted"])
def test_wfg_counts_the_boxes_of_its_pseudo_code(variant):
    points = make_front("sphere", 14, 5, seed=1)
    assert work(points, "wfg", variant=variant) == wfg_boxes(points, variant == "sorted")


def test_basic_wfg_meets_its_worst_case():
    assert work(np.eye(12), "wfg", variant="basic") == 2**12 - 1


def test_each_optimisation_of_wfg_saves_work():
    points = make_front("random", 100, 7, seed=1)
    counts = [work(points, "wfg", variant=variant) for variant in ("basic", "sorted", "sliced", "sliced_3d")]
    assert counts[0] > counts[1] >= counts[2] > counts[3]
