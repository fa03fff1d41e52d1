"""The hypervolume and the best trials of a real Optuna study."""

import moocore
import numpy as np
import optuna
import pytest

from hvcore import select_subset
from hvcore.integrations.optuna import best_trials, hypervolume_history

REF = [1.1, -0.1]


@pytest.fixture(scope="module")
def study():
    def objective(trial):
        x, y = (trial.suggest_float(name, 0, 1) for name in "xy")
        trial.set_constraint("room", y - x - 0.3)
        if trial.number % 7 == 0:
            raise ArithmeticError
        return x, y

    made = optuna.create_study(directions=["minimize", "maximize"], sampler=optuna.samplers.RandomSampler(1))
    made.optimize(objective, n_trials=120, catch=ArithmeticError)
    return made


def counting(trials):
    return [each for each in trials if each.number % 7 and each.values[1] - each.values[0] <= 0.3]


def test_the_history_is_the_volume_of_the_trials_that_count_so_far(study):
    expected = [0.0] * len(study.trials)
    for end in range(len(expected)):
        if values := [each.values for each in counting(study.trials[: end + 1])]:
            expected[end] = moocore.hypervolume(values, ref=REF, maximise=[False, True])
    np.testing.assert_allclose(hypervolume_history(study, REF), expected)
    assert 0 < hypervolume_history(study)[-1] < 1.21


def test_the_best_trials_are_of_the_front_and_then_of_the_next(study):
    front = study.best_trials
    chosen = select_subset([each.values for each in front], REF, 3, maximise=[False, True])
    assert [each.number for each in best_trials(study, 3, REF)] == [front[place].number for place in chosen]
    more = {each.number for each in best_trials(study, len(front) + 2)}
    assert len(more) == len(front) + 2 and more > {each.number for each in front}
    assert len(best_trials(study, 1000)) == len(counting(study.trials))


def test_a_study_without_a_finished_trial():
    empty = optuna.create_study(directions=["minimize"] * 2)
    empty.ask()
    assert hypervolume_history(empty).tolist() == [0] and best_trials(empty, 3) == []
