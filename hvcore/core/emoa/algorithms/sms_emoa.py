"""SMS-EMOA (Beume, Naujoks and Emmerich), as the R2HCA-EMOA paper ran it.

Each step removes the member of the worst front that contributes least to that front's exact
hypervolume. Under the published preset that front is normalised by its own extremes, which get no
special protection, and the reference point is the paper's.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.contribution.incremental import least_by_bounds
from hvcore.core.contribution.incremental_rough import NOBODY, least_by_enclosures
from hvcore.core.contribution.pieces import Pieces, admit, forget, no_pieces
from hvcore.core.contribution.sweep import sweep_contributions
from hvcore.core.emoa.algorithms import on_wfg
from hvcore.core.emoa.engine.bounding import Bounding, frame
from hvcore.core.emoa.engine.layers import at_risk, initial_ranks
from hvcore.core.emoa.engine.presets import Preset, bounding_for, in_halves
from hvcore.core.emoa.engine.scaling import Reference, rescaled
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.emoa.engine.steady_state import SteadyState, steady_state_loop
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import kernel, subroutine

# A child is an outlier if the others lie within this share of an objective's range.
_OUTLYING = 1e-3


class State(NamedTuple):
    """What lasts from step to step."""

    ranks: Ints
    bounding: Bounding
    shares: Floats  # the least that a member contributes, as a share of its own box, or NaN if not known
    corners: Floats  # the reference point behind each share, in the problem's units


class StateInMany(NamedTuple):
    """What lasts from step to step in many objectives, where contributions are enclosed by bounds."""

    ranks: Ints
    bounding: Bounding
    # The second is for steps whose child is an outlier. That mostly leaves again, and the reference point leaps back.
    pieces: tuple[Pieces, Pieces]


@subroutine
def _recall_bounds(state: State, f: Floats, front: Floats, corner: Floats) -> tuple[Floats, Floats]:
    """A lower bound on each member's contribution, and the volume of its box.

    An exclusive region is thickest at its own point. So when the reference point comes nearer, the
    region's share of the box does not fall, and when it recedes the region's volume does not.
    """
    boxes = np.ones(len(f))
    bounds = state.shares.copy()
    for i in range(len(f)):
        for k in range(len(corner)):
            boxes[i] *= state.bounding.reference - front[i, k]
            if corner[k] > state.corners[i, k]:
                bounds[i] *= (state.corners[i, k] - f[i, k]) / (corner[k] - f[i, k])
        bounds[i] *= boxes[i]
    return bounds, boxes


@kernel
def discard_by_sweep(state: State, population: Population, child: int) -> int:
    """The row to vacate. Up to 3 objectives, a sweep of the whole front costs no more than an update."""
    rows = at_risk(state.bounding, population.f, state.ranks, child)
    if len(rows) == 1:
        return int(rows[0])
    members = rows_of(population.f, rows)
    least, span = frame(state.bounding, members, len(rows) < len(population.f))
    front = rescaled(members, least, span)
    ref = np.full(front.shape[1], state.bounding.reference)
    return int(rows[sweep_contributions(front, ref, population.counters).argmin()])


@kernel
def discard_by_bounds(state: State, population: Population, child: int) -> int:
    """The row to vacate, in 4 to 6 objectives. Lower bounds from earlier steps spare most exact contributions."""
    f = population.f
    rows = at_risk(state.bounding, f, state.ranks, child)
    state.shares[child] = np.nan
    if len(rows) == 1:
        return int(rows[0])
    members = rows_of(f, rows)
    ref = np.full(f.shape[1], state.bounding.reference)
    corner, span = frame(state.bounding, members, len(rows) < len(f))
    front = rescaled(members, corner, span)
    if len(rows) < len(f):
        return int(rows[least_by_bounds(front, ref, np.full(len(rows), np.nan), population.counters)])
    # All members form one front, as they do for most of a run.
    for k in range(len(ref)):
        corner[k] += state.bounding.reference * span[k]
    bounds, boxes = _recall_bounds(state, f, front, corner)
    worst = least_by_bounds(front, ref, bounds, population.counters)
    for i in range(len(f)):
        state.shares[i] = bounds[i] / boxes[i]
        for k in range(len(ref)):
            state.corners[i, k] = corner[k]
    return worst


@subroutine
def _is_outlier(front: Floats, child: int) -> bool:
    for k in range(front.shape[1]):
        if front[child, k] == 1.0:
            others = 0.0
            for i in range(len(front)):
                others = max(others, front[i, k] if i != child else 0.0)
            if others < _OUTLYING:
                return True
    return False


@kernel
def discard_by_enclosures(state: StateInMany, population: Population, child: int) -> int:
    """The row to vacate, from 7 objectives. Bounds settle most steps without an exact volume."""
    f = population.f
    rows = at_risk(state.bounding, f, state.ranks, child)
    worst = int(rows[0])
    used = -1  # which pieces the search brings up to date. Without a newcomer it touches none
    if len(rows) > 1:
        members = rows_of(f, rows)
        least, span = frame(state.bounding, members, len(rows) < len(f))
        front = rescaled(members, least, span)
        ref = np.full(f.shape[1], state.bounding.reference)
        newcomer = NOBODY
        if len(rows) == len(f):
            newcomer = child
            used = int(_is_outlier(front, child))
        worst = rows[least_by_enclosures(front, ref, span, newcomer, state.pieces[used], population.counters)]
    for kind in range(2):
        if kind != used and worst != child:
            forget(state.pieces[kind], child)
            admit(state.pieces[kind], f, np.ones(f.shape[1]), child, np.zeros(len(f), np.bool_), population.counters)
    return worst


# A run compiles only its own loop. Each is the fastest up to, or from, so many objectives.
_MOST_SWEPT = 3
_MANY = 7
_SWEEPING = steady_state_loop(discard_by_sweep, __name__)
_BOUNDING = steady_state_loop(discard_by_bounds, __name__)
_ENCLOSING = steady_state_loop(discard_by_enclosures, __name__)


def initial_state(population: Population, bounding: Bounding) -> State:
    """The state for the first members."""
    rows, objectives = population.f.shape
    return State(initial_ranks(population), bounding, np.full(rows, np.nan), np.full((rows, objectives), np.inf))


def initial_state_in_many(population: Population, bounding: Bounding) -> StateInMany:
    """The state for the first members, from 7 objectives."""
    pieces = (no_pieces(*population.f.shape), no_pieces(*population.f.shape))
    return StateInMany(initial_ranks(population), bounding, pieces)


def sms_emoa(
    setup: Setup, *, reference: Reference | None = None, volumes: on_wfg.Volumes = "tuned", preset: Preset = "robust"
) -> Search:
    """Without a `reference`, the `preset` places the point.

    `volumes="wfg"` makes the same decisions at the paper's cost.
    """
    search = SteadyState(setup)
    bounding = bounding_for(setup, None, reference, preset)
    if volumes == "wfg":
        search.driven_by(on_wfg.run_sms_emoa, on_wfg.SmsState(initial_ranks(search.population), bounding))
    elif setup.problem.objectives >= _MANY:
        search.driven_by(_ENCLOSING, initial_state_in_many(search.population, bounding))
    else:
        loop = _SWEEPING if setup.problem.objectives <= _MOST_SWEPT else _BOUNDING
        search.driven_by(loop, initial_state(search.population, bounding))
    return in_halves(search, setup)
