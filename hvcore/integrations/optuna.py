"""The hypervolume of an Optuna study, and its best trials.

Both go by the study's directions. A trial counts if it is complete, its values are finite, and its constraints hold.
`ref` is in the study's own units. By default it is `reference_point` of the trials that count.
"""

import numpy as np
from numpy.typing import ArrayLike
from optuna.study import Study, StudyDirection
from optuna.trial import FrozenTrial, TrialState

from hvcore.api.boxes import checked_box
from hvcore.api.improvements import improvements
from hvcore.api.ranking import nondominated_ranks
from hvcore.api.scaling import reference_point
from hvcore.api.subsets import select_subset
from hvcore.base.arrays import Floats
from hvcore.base.options import Natural, check_value
from hvcore.integrations.fronts import whole_fronts_first


def _counts(trial: FrozenTrial) -> bool:
    if trial.state != TrialState.COMPLETE or not np.isfinite(trial.values).all():
        return False
    return all(value <= 0 for value in trial.constraints.values())


def _minimised(study: Study, trials: list[FrozenTrial], ref: ArrayLike | None) -> tuple[Floats, Floats]:
    """The trials' values and the reference point. There must be a trial."""
    maximise = [each == StudyDirection.MAXIMIZE for each in study.directions]
    values = np.array([trial.values for trial in trials], float)
    box = checked_box(values, reference_point(values, maximise=maximise) if ref is None else ref, maximise)
    return np.where(maximise, -values, values), box.ref


def hypervolume_history(study: Study, ref: ArrayLike | None = None) -> Floats:
    """The hypervolume after each of `study.trials`. One that does not count leaves it as it was.

    To compare studies, give them the same `ref`.
    """
    trials = study.get_trials(deepcopy=False)
    places = [place for place, trial in enumerate(trials) if _counts(trial)]
    gains = np.zeros(len(trials))
    if places:
        points, corner = _minimised(study, [trials[place] for place in places], ref)
        front = points[:0]
        for place, point in zip(places, points, strict=True):
            if (point < corner).all() and not (front <= point).all(axis=1).any():
                (gains[place],) = improvements(front, point[None], corner)
                front = np.vstack([front[~(point <= front).all(axis=1)], point])
    return np.cumsum(gains)


def best_trials(study: Study, k: int, ref: ArrayLike | None = None) -> list[FrozenTrial]:
    """The `k` trials that `select_subset` finds to keep the most hypervolume, in the order of their numbers.

    If fewer than `k` are non-dominated, the next fronts fill the list. If fewer count at all, it is shorter.
    """
    check_value("k", k, Natural)
    trials = [trial for trial in study.get_trials() if _counts(trial)]
    if k == 0 or len(trials) <= k:
        return trials[:k]
    points, corner = _minimised(study, trials, ref)
    chosen = whole_fronts_first(
        nondominated_ranks(points), k, lambda rows, keep: select_subset(points[rows], corner, keep)
    )
    return [trials[place] for place in chosen]
