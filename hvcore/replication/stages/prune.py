"""Removing the stored runs and fronts that no configuration needs."""

import os
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from hvcore.replication.config.layers import has_own_studies, own_file
from hvcore.replication.planning.plan import Plan
from hvcore.replication.report.protocol import counted
from hvcore.replication.runs.folders import Folder, finished_beside
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.store import SUFFIX, latest, packs_in, read_index, read_pack, write_pack


def _files(folder: Folder) -> list[Path]:
    return [path for root in (folder.store(""), folder.fronts("")) for path in root.glob("*/*/**/*") if path.is_file()]


def _thin(store: Path, needed: set[str]) -> list[Path]:
    """Rewrite the packs that are needed in part. Returns those that stay."""
    held: dict[Path, list[str]] = defaultdict(list)
    for key, stored in latest(packs_in(store)).items():
        if key in needed:
            held[stored.path].append(key)
    for path, keys in held.items():
        if len(keys) < len(read_index(path)):
            before = path.stat()
            write_pack(path, read_pack(path, keys))
            os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))  # or all that follows would be made again
    return [*held, *(finished_beside(store / SUFFIX, key) for key in needed)]


def prune(plans: Sequence[Plan]) -> None:
    """Keep what any experiment of these plans needs, whatever their `only` says. They are all of one scale."""
    folder = plans[0].folder
    sizes = {path: path.stat().st_size for path in _files(folder)}
    kept: set[Path] = set()
    for key in dict.fromkeys(key for plan in plans for key in plan.experiments):
        having = [plan for plan in plans if key in plan.experiments]
        tasks = [task for plan in having for task in plan.schedule(key).tasks]
        needed = {each for task in tasks for each in (task.rows, task.outcome) if each}
        kept.update(_thin(folder.store(key), needed))
        kept.update(folder.pool(key, task.pool) for task in tasks if task.pool)
        for plan in having:
            schedule = plan.schedule(key)
            kept.update(schedule.front_list, (folder.fronts(key) / name for name in schedule.fronts))
    for path in sizes.keys() - kept:
        path.unlink()
    freed = sum(sizes.values()) - sum(path.stat().st_size for path in _files(folder))
    print(f"Removed {counted(len(sizes.keys() - kept), 'file')} from {folder.root}, and freed {freed / 1e6:,.1f} MB.")


def prune_stage(workflow: Path, settings: Settings) -> None:
    """The plan of `config.yaml` alone counts too, so that a `--config` for one call costs none of that file's runs."""
    plans = [Plan.again(workflow, settings)]
    if own_file().exists() and has_own_studies():
        plans.append(Plan(workflow, {"scale": plans[0].scale}))
    prune(plans)
