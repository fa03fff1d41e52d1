"""What runs take from outside the package: users' code, and their folders of results."""

import hashlib
from collections.abc import Sequence
from pathlib import Path

from hvcore.replication.experiment.model import Experiment, Settings
from hvcore.replication.experiment.runs import Run, digest
from hvcore.replication.plugins.folders import instance_folder, run_sources
from hvcore.replication.plugins.problems import is_own, problem_digest
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.plugins.sources import source_digest


def folder_of(use: str) -> str | None:
    """The folder, if the algorithm is one of results made elsewhere."""
    plugin = plugin_of(use)
    return plugin.target if plugin and plugin.role == "fronts" else None


def folders_by_cell(experiment: Experiment, target: str) -> dict[str, Path]:
    """The folder of each cell that has one, by the cell's digest."""
    cells = {digest(cell): experiment.settings_of(cell) | cell for cell in experiment.cells}
    any_size = len({given["population"] for given in cells.values()}) == 1
    found = {
        key: instance_folder(target, given["problem"], given["objectives"], given["population"], any_size)
        for key, given in cells.items()
    }
    return {key: folder for key, folder in found.items() if folder}


def with_files(experiment: Experiment, runs: list[Run]) -> list[Run]:
    """One algorithm's runs. If they are read from a folder, each gets its file, and cells without any are left out."""
    if not (target := folder_of(runs[0].use)):
        return runs
    folders = folders_by_cell(experiment, target)
    sources = {folder: run_sources(folder, runs[0].options) for folder in dict.fromkeys(folders.values())}
    for folder, found in sources.items():
        if len(found) < experiment.runs:
            held = "one file with sets" if found and "position" in found[0] else "files"
            raise ValueError(f"{experiment.id} has {experiment.runs} runs, but {folder} has {held} for {len(found)}")
    return [
        run._replace(options=run.options | sources[folders[digest(run.cell)]][run.number])
        for run in runs
        if digest(run.cell) in folders
    ]


def calls_outside(run: Run) -> bool:
    """Whether it has a plug-in or a user's problem."""
    return bool(plugin_of(run.use)) or is_own(_problem_options(run))


def outside_digests(runs: Sequence[Run]) -> list[str]:
    """What changes with the files that one algorithm's runs read. It is empty for the library's own."""
    problems = {digest(given): given for run in runs if is_own(given := _problem_options(run))}
    found = [problem_digest(options) for options in problems.values()]
    if folder_of(runs[0].use):
        files = [run.options["file"] for run in runs]
        hashes = {file: hashlib.sha256(Path(file).read_bytes()).hexdigest() for file in set(files)}
        return found + [hashes[file] for file in files]
    if plugin := plugin_of(runs[0].use):
        found.append(source_digest(plugin.target))
    return found


def _problem_options(run: Run) -> Settings:
    return run.arguments.get("problem_options") or {}
