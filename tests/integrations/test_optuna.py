"""The hypervolume and the best trials of a real Optuna study."""

import moocore
import numpy as np
import optuna
import pandas as pd
import pytest

from hvcore import EmptyBoxWarning, select_subset
from hvcore.integrations.optuna import best_trials, hypervolume_history

REF = [1.1, -0.1]


@pytest.fixture(scope="module")
def study():
    def objective(trial):
        x, y = (trial.suggest_float(name, 0, 1) for name in "xy")
        if hasattr(trial, "set_constraint"):
            trial.set_constraint("room", y - x - 0.3)
        else:  # before Optuna 5, a sampler stored them
            trial.storage.set_trial_system_attr(trial._trial_id, "constraints", [y - x - 0.3])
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


def study_of(values, names=None, **attributes):
    made = optuna.create_study(directions=["minimize"] * len(values[0]))
    if names:
        with pytest.warns(optuna.exceptions.ExperimentalWarning):
            made.set_metric_names(names)
    for i, each in enumerate(values):
        own = {key: column[i] for key, column in attributes.items()}
        made.add_trial(optuna.trial.create_trial(values=list(map(float, each)), system_attrs=own))
    return made


def numbers(trials):
    return [each.number for each in trials]


KNEE = [(0, 1), (0.1, 0.9), (0.2, 0.2), (0.9, 0.1), (1, 0)]


def test_neither_a_crashed_trial_nor_a_constant_objective_changes_the_choice():
    clean = numbers(best_trials(study_of(KNEE), 2))
    assert 2 in clean
    assert numbers(best_trials(study_of([*KNEE, (1e12, 1e12)]), 2)) == clean
    assert numbers(best_trials(study_of([(*each, 0) for each in KNEE]), 1)) == [2]


def test_a_sampler_s_list_of_constraints_is_heeded():
    made = study_of([(0, 0), (1, 3), (3, 1)], constraints=[[-1, 0.5], [0, -1], None])
    assert hypervolume_history(made, 4).tolist() == [0, 3, 5]


@pytest.mark.parametrize("labelled", [dict, pd.Series])
def test_a_named_reference_point_is_matched_to_the_metrics(labelled):
    ref = labelled({"loss": 4, "seconds": 10})
    made = study_of([(1, 3), (2, 2)], ["seconds", "loss"])
    assert hypervolume_history(made, ref)[-1] == 17 and numbers(best_trials(made, 1, ref)) == [1]
    assert hypervolume_history(made, labelled({0: 10, 1: 4}))[-1] == 17
    for names, message in ((["seconds", "error"], "metrics are"), (None, "no metric names")):
        with pytest.raises(ValueError, match=message):
            hypervolume_history(study_of([(1, 3)], names), ref)


@pytest.mark.parametrize("call", [hypervolume_history, lambda made, ref: best_trials(made, 1, ref)])
def test_an_empty_box_is_warned_of_at_the_user_s_call(call):
    with pytest.warns(EmptyBoxWarning, match="objective 1") as warned:
        call(study_of([(1, 3), (2, 2)]), [4, 1])
    assert [each.filename for each in warned] == [__file__]
