"""The choice of sizes, with the peers' times given by a formula."""

import math

import numpy as np
import pytest

from workflow.benchmark import ladder
from workflow.benchmark.inputs import CONVERGED, FRONTS, HARD, POPULATIONS, SHUFFLED
from workflow.benchmark.laps import Lap


def sizes_raced(monkeypatch, objectives, seconds):
    """The sizes of each front's cells, against one peer that takes `seconds(size)`."""

    def heat(peers, limit):
        needed = peers["peer"]()
        return {"peer": Lap(needed, 0.0) if needed <= limit else Lap(limit, None)}

    def contest(points, _ref):
        return ladder.Contest(ours=None, peers={"peer": lambda: seconds(len(points))}, agree=math.isclose)

    monkeypatch.setattr(ladder, "heat", heat)
    monkeypatch.setattr(ladder, "point_set", lambda _name, size, objectives, _seed: np.zeros((size, objectives)))
    monkeypatch.setattr(ladder, "cell_rows", lambda cell, _contest, _laps: [cell])
    sizes = {}
    for cell in ladder.race_on_fronts(contest, objectives, seed=1):
        sizes.setdefault(cell["front"], []).append(cell["points"])
    return sizes


@pytest.mark.parametrize(
    ("objectives", "seconds", "expected"),
    [
        pytest.param(3, lambda size: size / 1e4, [100, 1200], id="triples to 300, then 420, 590, 830"),
        pytest.param(3, lambda size: 0.5, [100], id="the small size is long enough"),
        pytest.param(3, lambda size: 0.001 if size < 1000 else 9, [100, 900], id="the last that finishes"),
        pytest.param(3, lambda size: size / 45, [40], id="descends if no peer finishes 100"),
        pytest.param(8, lambda size: size / 250, [30, 100], id="many objectives start low"),
    ],
)
def test_the_sizes_follow_the_best_peers_time(monkeypatch, objectives, seconds, expected):
    sizes = sizes_raced(monkeypatch, objectives, seconds)
    assert sizes == dict.fromkeys(FRONTS, expected) | dict.fromkeys(
        [*SHUFFLED, *POPULATIONS, *CONVERGED, *HARD], expected[:1]
    )
