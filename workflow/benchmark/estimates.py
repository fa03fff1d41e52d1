"""The time to estimate a hypervolume to 0.1%, against moocore."""

import itertools
import time
from collections.abc import Callable, Iterator

from hvcore.api.estimates import estimate_hypervolume
from hvcore.base.arrays import Floats
from hvcore.core.primitives.random import make_stream, shuffled
from hvcore.replication.runs.run import Row, derive_seed
from workflow.benchmark.cells import OURS, peer
from workflow.benchmark.inputs import FRONTS, POPULATIONS, SHUFFLED, point_set, reference_for
from workflow.benchmark.laps import CUT_OFF

_SIZE = 100
_ERROR = 1e-3
_TRIALS = 6
_TRUTH_ERROR = _ERROR / 4
_TRUTH_PILOT = 200_000
_FIRST_SAMPLES = 500
_GROWTH = 1.5
_OUR_LIMIT = 30.0  # seconds
_LEAST_LIMIT = 0.2  # the peer may take this long, or `CUT_OFF` times our time if that is more

Estimator = Callable[[Floats, Floats, int, int], float]


def _truth(points: Floats, ref: Floats, seed: int) -> float:
    """The volume to aim at. It is a long estimate, since no exact method finishes in 30 objectives."""
    value, error = estimate_hypervolume(points, ref, samples=_TRUTH_PILOT, seed=seed)
    samples = int(_TRUTH_PILOT * max(error / value / _TRUTH_ERROR, 1) ** 2)
    return estimate_hypervolume(points, ref, samples=samples, seed=seed + 1).value


def time_to_error(estimate: Estimator, points: Floats, ref: Floats, truth: float, limit: float) -> tuple[float, bool]:
    """The seconds of a call with the fewest samples that reach the error, and whether `limit` came first.

    The error is the root mean square over trials. Each has its own seed and, since moocore's
    estimate is deterministic, its own order of the objectives.
    """
    orders = [shuffled(len(ref), make_stream(trial)) for trial in range(_TRIALS)]
    for rung in itertools.count():
        samples = int(_FIRST_SAMPLES * _GROWTH**rung)
        squares = 0.0
        times = []
        for trial, order in enumerate(orders):
            own_points = points.take(order, axis=1)
            own_ref = ref[order]
            seed = derive_seed(rung, trial)
            start = time.perf_counter()
            squares += (estimate(own_points, own_ref, samples, seed) / truth - 1) ** 2
            times.append(time.perf_counter() - start)
            missed = not squares <= _TRIALS * _ERROR**2
            if missed:
                break
        if not missed or min(times) > limit:
            break
    return min(times), missed


def race_estimate(objectives: int, seed: int) -> Iterator[Row]:
    """Every front at one size. A peer that times out has a lower bound for its time."""
    moocore = peer("moocore")

    def ours(points: Floats, ref: Floats, samples: int, seed: int) -> float:
        return estimate_hypervolume(points, ref, samples=samples, seed=seed).value

    def theirs(points: Floats, ref: Floats, samples: int, _seed: int) -> float:
        return float(moocore.hv_approx(points, ref, nsamples=samples))

    for name in (*FRONTS, *SHUFFLED, *POPULATIONS):
        points = point_set(name, _SIZE, objectives, seed)
        ref = reference_for(points)
        cell = {"front": name, "points": len(points)}
        truth = _truth(points, ref, derive_seed(seed, "truth", name, objectives))
        seconds, missed = time_to_error(ours, points, ref, truth, _OUR_LIMIT)
        if missed:
            raise ArithmeticError(f"on {cell}, hvcore's estimate does not reach an error of {_ERROR}")
        yield cell | {"library": OURS, "seconds": seconds, "timed_out": False}
        seconds, missed = time_to_error(theirs, points, ref, truth, max(CUT_OFF * seconds, _LEAST_LIMIT))
        yield cell | {"library": "moocore", "seconds": seconds, "timed_out": missed}
