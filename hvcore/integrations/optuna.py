"""The hypervolume of an Optuna study, and its best trials.

Both go by the study's directions. A trial counts if it is complete, its values are finite, and its constraints hold.
`ref` is in the study's own units. A mapping or a pandas Series is matched to the study's metric names.
"""

import warnings
from typing import Any

import numpy as np
from optuna.study import Study, StudyDirection
from optuna.trial import FrozenTrial, TrialState

from hvcore.api.boxes import EmptyBoxWarning, objectives_at_fault
from hvcore.api.contenders import best_of, contenders
from hvcore.api.history import hypervolume_history as history_of_table
from hvcore.api.scaling import checked_corner, reference_point
from hvcore.base.arrays import Bools, Floats
from hvcore.base.inputs import Corner
from hvcore.base.options import Natural, check_value


def _counts(trial: FrozenTrial) -> bool:
    """Optuna stores a sampler's constraints as one list, and each that a trial sets under its own name."""
    if trial.state != TrialState.COMPLETE or not np.isfinite(trial.values).all():
        return False
    stored = (value for key, value in trial.system_attrs.items() if key.partition(":")[0] == "constraints")
    return all(np.all(np.less_equal(values, 0)) for values in stored if values is not None)


def _directions(study: Study) -> Bools:
    return np.array([each == StudyDirection.MAXIMIZE for each in study.directions])


def _in_order(study: Study, ref: Any) -> Floats:
    """The reference point in the order of the study's objectives. Labels that count from 0 are positions."""
    objectives = len(study.directions)
    if hasattr(ref, "keys"):
        given = list(ref.keys())
        names = list(range(objectives)) if set(given) == set(range(objectives)) else study.metric_names
        if names is None:
            raise ValueError(f"ref names {given}, but the study has no metric names; give one value per objective")
        if set(given) != set(names) or len(given) != objectives:
            raise ValueError(f"ref names {given}, but the study's metrics are {names}")
        ref = [ref[name] for name in names]
    return checked_corner(ref, "ref", objectives)


def _warn_if_none_inside(study: Study, values: Floats, ref: Floats) -> None:
    """Warn the user's call if no trial strictly dominates the reference point."""
    better = np.where(_directions(study), values > ref, values < ref)
    if not better.all(axis=1).any():
        cause = objectives_at_fault(better, list(map(repr, study.metric_names or range(len(ref)))))
        message = f"no trial strictly dominates ref, so every volume is 0: {cause}. Check ref and the directions."
        warnings.warn(message, EmptyBoxWarning, stacklevel=3)


def hypervolume_history(study: Study, ref: Corner | None = None) -> Floats:
    """The hypervolume after each of `study.trials`. A trial that does not count leaves it as it was.

    By default `ref` is `reference_point` of the trials that count. To compare studies, give them the same `ref`.
    """
    corner = None if ref is None else _in_order(study, ref)
    trials = study.get_trials(deepcopy=False)
    places = np.flatnonzero([_counts(trial) for trial in trials])
    volumes = np.zeros(len(trials))
    if len(places):
        values = np.array([trials[place].values for place in places], float)
        maximise = _directions(study)
        corner = reference_point(values, maximise=maximise) if corner is None else corner
        _warn_if_none_inside(study, values, corner)
        volumes[places] = history_of_table(values, corner, maximise=maximise)
    return np.maximum.accumulate(volumes)


def best_trials(study: Study, k: int, ref: Corner | None = None) -> list[FrozenTrial]:
    """The `k` trials that `select_subset` finds to keep the most hypervolume, in the order of their numbers.

    If fewer than `k` are non-dominated, the next fronts fill the list. If fewer count at all, it is shorter.
    By default `ref` is `reference_point` of the front that is chosen from, so no worse trial changes the choice.
    """
    check_value("k", k, Natural)
    corner = None if ref is None else _in_order(study, ref)
    trials = [trial for trial in study.get_trials() if _counts(trial)]
    if k == 0 or len(trials) <= k:
        return trials[:k]
    values = np.array([trial.values for trial in trials], float)
    maximise = _directions(study)
    if corner is None:
        corner = reference_point(values[contenders(values, k, maximise)[1]], maximise=maximise)
    else:
        _warn_if_none_inside(study, values, corner)
    with warnings.catch_warnings(action="ignore", category=EmptyBoxWarning):  # a later front may well be outside
        return [trials[place] for place in best_of(values, corner, k, maximise)]
