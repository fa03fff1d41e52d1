"""The hypervolume after each row."""

import moocore
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from hvcore import EmptyBoxWarning, hypervolume_history, make_front
from hvcore.core.nearby.history import gains_in_turn
from hvcore.core.runtime.meter import Meter


@pytest.mark.parametrize("objectives", [1, 2, 3, 4, 6])
@pytest.mark.parametrize("digits", [1, 9])
@pytest.mark.parametrize("drift", [0, 0.1, 1])
def test_against_moocore_on_each_beginning(objectives, digits, drift):
    points = make_front("sphere", 90, max(objectives, 2), seed=1)[:, :objectives]
    points = (points + np.linspace(drift, 0, len(points))[:, None]).round(digits)
    points[[7, 30]] = points[3], np.full(objectives, np.inf)
    expected = [moocore.hypervolume(points[: row + 1].clip(max=9), ref=1.5) for row in range(len(points))]
    assert_allclose(hypervolume_history(-points, -1.5, maximise=True), expected, rtol=1e-12)


@pytest.mark.parametrize(("objectives", "drift"), [(2, 0), (3, 0), (2, 1), (3, 1), (4, 1)])
def test_effort_is_nearly_linear_on_a_front_and_on_a_chain(objectives, drift):
    def effort(size):
        points = make_front("sphere", size, objectives, seed=1) + drift * np.arange(size, 0, -1)[:, None]
        meter = Meter()
        gains_in_turn(points, np.full(objectives, 1e5), meter.counters)
        return meter.effort

    assert effort(20_000) < 20 * effort(2000)


def test_the_conventions():
    table = pd.DataFrame({"cost": [1, 3], "life": [1, 3]})
    assert hypervolume_history(table, {"life": 0, "cost": 4}, maximise="life").tolist() == [3, 5]
    assert hypervolume_history([], 1).shape == (0,)
    assert hypervolume_history([[0, 0, 0]], [1e200, 1e200, 1e-200]) == pytest.approx([1e200])
    with pytest.warns(EmptyBoxWarning):
        assert hypervolume_history(table, 1).tolist() == [0, 0]
    with pytest.raises(ValueError, match=r"points\[0, 1\] is NaN"):
        hypervolume_history([[1, np.nan]], 4)
    with pytest.raises(OverflowError):
        hypervolume_history([[0, 0]], 1e200)
