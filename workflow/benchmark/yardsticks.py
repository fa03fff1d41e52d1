"""Two of the papers' algorithms beside C versions, to show that no timing is of a straw man."""

import math
import statistics
from functools import partial
from pathlib import Path

from hvcore.api.problems import make_front
from hvcore.api.volumes import hypervolume
from hvcore.base.files import write_text
from hvcore.replication.report.markup import markdown_table, markdown_text
from hvcore.replication.report.table import Grid
from hvcore.replication.runs.provenance import processor
from hvcore.replication.runs.run import derive_seed
from workflow.benchmark.inputs import reference_for
from workflow.benchmark.laps import lap
from workflow.benchmark.volumes import peer_volumes
from workflow.benchmark.wording import at_most

_FRONTS = ("spherical", "discontinuous", "random", "sphere")
_ROUNDS = 7
_LIMIT = 60

# Our algorithm, its peer, the most times slower that it may be, and the size for each number of objectives.
_YARDSTICKS = (
    ("wfg", "hvwfg", 1.5, {3: 5000, 4: 2000, 5: 1000, 6: 400, 8: 100, 10: 50, 13: 25}),
    ("fpl", "moocore", 5.0, {6: 250, 7: 100, 8: 60}),
)


def _ratio(algorithm: str, peer: str, front: str, objectives: int, size: int, seed: int) -> float:
    points = make_front(front, size, objectives, seed=derive_seed(seed, "yardsticks", front, objectives))
    ref = reference_for(points)
    ours = partial(hypervolume, points, ref, algorithm=algorithm)
    theirs = partial(peer_volumes(objectives, only_wfg=True)[peer], points, ref)
    if not math.isclose(ours(), theirs(), rel_tol=1e-9):
        raise ArithmeticError(f"{algorithm} and {peer} disagree on {front} in {objectives} objectives")
    our_best = their_best = math.inf
    for _ in range(_ROUNDS):
        our_best = min(our_best, lap(ours, _LIMIT).seconds)
        their_best = min(their_best, lap(theirs, _LIMIT).seconds)
    return our_best / their_best


def write_yardsticks(seed: int, path: Path) -> None:
    """Write our time over the peer's, in geometric mean and at worst."""
    rows = []
    for algorithm, peer, most, sizes in _YARDSTICKS:
        ratios = {
            f"{front}, {objectives} objectives, {size} points": _ratio(algorithm, peer, front, objectives, size, seed)
            for objectives, size in sizes.items()
            for front in _FRONTS
        }
        worst = max(ratios, key=ratios.__getitem__)
        mean = statistics.geometric_mean(ratios.values())
        target = at_most(ratios[worst], most)
        rows.append([algorithm, peer, f"{mean:.2f}", f"{ratios[worst]:.2f} ({worst})", target])
    table = markdown_table(Grid(["Algorithm", "Peer", "Geometric mean", "Worst cell", "Target"], rows, 2))
    write_text(path, f"Our time over the peer's, on one thread of {markdown_text(processor())}.\n\n{table}\n")
