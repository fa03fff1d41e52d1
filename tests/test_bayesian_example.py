"""The manual's Bayesian optimisation does what it is there to show."""

import numpy as np
import pytest

import hvcore
from tests.manual import examples


@pytest.mark.filterwarnings("error::sklearn.exceptions.ConvergenceWarning")
def test_it_nears_the_true_front_and_beats_every_random_search():
    found = {}
    exec(examples("python", "bayesian")[0], found)
    evaluate, ref, volume = found["evaluate"], found["ref"], found["volumes"][-1]
    whole = hvcore.hypervolume(evaluate(np.linspace([0.25] * 3, [0.75] * 3, 10_000)), ref)
    assert round(whole, 3) == 0.906 and 0.95 * whole < volume < whole
    searches = np.random.default_rng(0).random((100, *found["x"].shape))
    assert volume > max(hvcore.hypervolume(evaluate(x), ref) for x in searches)
