"""The exact hypervolume, contributions and greedy subsets against moocore, pygmo, hvwfg and optuna."""

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from hvcore.api.contributions import contributions, least_contributor
from hvcore.api.subsets import select_subset
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats, Ints
from workflow.benchmark.cells import Contest, peer
from workflow.benchmark.ladder import race_on_fronts

_AGREEMENT = 1e-9
# The peers find a contribution by subtraction, so it can be off by this share of the hypervolume.
_CANCELLATION = 1e-12
# moocore gives 0 for any contribution below this, the root of the machine epsilon.
_FLUSHED = 2.0**-26
_KEPT_SHARE = 0.2

Volume = Callable[[Floats, Floats], float]


def peer_volumes(objectives: int, only_wfg: bool = False) -> dict[str, Volume]:
    """Each peer's hypervolume function. hvwfg has other algorithms for few objectives, unless `only_wfg`."""
    moocore, pygmo, hvwfg = map(peer, ("moocore", "pygmo", "hvwfg"))
    # `hv` picks hvwfg's best method, but at 5 objectives it corrupts memory. Both change their input.
    from_hvwfg = hvwfg.wfg if only_wfg or objectives == 5 else hvwfg.hv
    volumes: dict[str, Volume] = {
        "moocore": lambda points, ref: moocore.hypervolume(points, ref=ref),
        "hvwfg": lambda points, ref: from_hvwfg(points.copy(), ref),
        "pygmo": lambda points, ref: pygmo.hypervolume(points).compute(ref),
    }
    return volumes if objectives <= 5 else {name: volumes[name] for name in ("hvwfg", "pygmo", "moocore")}


def _hypervolume(points: Floats, ref: Floats) -> Contest:
    peers = {name: partial(volume, points, ref) for name, volume in peer_volumes(len(ref)).items()}
    return Contest(partial(hypervolume, points, ref), peers, partial(math.isclose, rel_tol=_AGREEMENT))


def _contributions(points: Floats, ref: Floats) -> Contest:
    moocore = peer("moocore")
    pygmo = peer("pygmo")
    peers = {
        "moocore": lambda: moocore.hv_contributions(points, ref=ref),
        "pygmo": lambda: pygmo.hypervolume(points).contributions(ref),
    }

    def agree(ours: Floats, theirs: Floats) -> bool:
        close = np.isclose(ours, theirs, rtol=_AGREEMENT, atol=_CANCELLATION * hypervolume(points, ref))
        return bool(np.all(close | ((theirs == 0) & (ours < _FLUSHED))))

    order = ("pygmo", "moocore") if len(ref) > 4 else ("moocore", "pygmo")  # the likely winner first
    return Contest(partial(contributions, points, ref), {name: peers[name] for name in order}, agree)


def _least(points: Floats, ref: Floats) -> Contest:
    pygmo = peer("pygmo")

    def agree(ours: int, theirs: int) -> bool:
        found = contributions(points, ref)
        return bool(0 <= found[theirs] - found[ours] <= _CANCELLATION * hypervolume(points, ref))

    peers = {"pygmo": lambda: pygmo.hypervolume(points).least_contributor(ref)}
    return Contest(partial(least_contributor, points, ref), peers, agree)


def _subset(points: Floats, ref: Floats) -> Contest:
    # optuna has no public name for this function.
    solve = peer("optuna._hypervolume.hssp")._solve_hssp
    k = math.ceil(_KEPT_SHARE * len(points))

    def agree(ours: Ints, theirs: Ints) -> bool:
        return len(ours) == k and hypervolume(points[ours], ref) >= hypervolume(points[theirs], ref) * (1 - _AGREEMENT)

    peers = {"optuna": partial(solve, points, np.arange(len(points)), k, ref)}
    return Contest(partial(select_subset, points, ref, k), peers, agree)


race_hypervolume = partial(race_on_fronts, _hypervolume)
race_contributions = partial(race_on_fronts, _contributions)
race_least = partial(race_on_fronts, _least)
race_subset = partial(race_on_fronts, _subset)
