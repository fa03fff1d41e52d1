"""The files of fronts that an experiment's jobs read."""

import re
from pathlib import Path

from hvcore.replication.plugins.front_files import is_file
from hvcore.replication.plugins.loading import CONFIG
from hvcore.replication.plugins.opened import state_of
from hvcore.replication.runs.general.fronts import FrontKind
from hvcore.replication.runs.general.supply import Need, generate
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.run import Run, digest
from hvcore.replication.runs.stamps import Code, place_of, stamp_of


def file_name(need: Need) -> str:
    """The name of a need's file. Its digest covers the seed, and the code or the user's file behind it."""
    own = state_of(CONFIG / need.shape) if is_file(need.shape) else None
    source = stamp_of(Code((place_of(generate),), frozenset([need.shape]), users_files=bool(own)))
    shape = re.sub(r"\W", "_", Path(need.shape).stem, flags=re.ASCII)[:80]
    return f"{shape}_{need.objectives}_{need.points}_{digest([need, own, source])}.npy"


def fronts_needed(kind_name: str, runs: list[Run]) -> dict[str, Need]:
    """The fronts of these runs, by the name of each file. All algorithms share them."""
    kind = kind_named(kind_name)
    if not isinstance(kind, FrontKind):
        return {}
    needs: dict[str, Need] = {}
    for run in {(id(run.cell), run.number): run for run in runs}.values():
        needs |= {repr(need): need for need in kind.needs(run).values()}
    return {file_name(need): need for need in needs.values()}
