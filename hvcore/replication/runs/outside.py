"""What runs take from outside the package: users' code, and their folders of results."""

from collections.abc import Sequence
from pathlib import Path

from hvcore.replication.plugins.folders import Names, folder_names, run_sources
from hvcore.replication.plugins.front_files import file_digest, is_file
from hvcore.replication.plugins.loading import CONFIG
from hvcore.replication.plugins.problems import is_own, target_of
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.plugins.sources import code_behind
from hvcore.replication.runs.model import Experiment, Settings
from hvcore.replication.runs.run import Run, digest

_NO_FRONT = "e3b0c44298fc1c14"  # how the digest of no bytes begins


def folder_of(use: str) -> str | None:
    """The folder, if the algorithm is one of results made elsewhere."""
    plugin = plugin_of(use)
    return plugin.target if plugin and plugin.role == "fronts" else None


def names_by_cell(experiment: Experiment) -> dict[str, Names]:
    """What each cell's folder of populations is called, by the cell's digest."""
    arguments = [experiment.settings_of(cell) | cell for cell in experiment.cells]
    return dict(zip(map(digest, experiment.cells), folder_names(experiment.cells, arguments), strict=True))


def folders_by_cell(experiment: Experiment, target: str) -> dict[str, Path]:
    """The folder of each cell that has one, by the cell's digest."""
    found = {}
    for key, names in names_by_cell(experiment).items():
        if present := [name for name in names.read if (CONFIG / target / name).is_dir()]:
            found[key] = CONFIG / target / present[0]
    return found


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
    """Whether it has a plug-in, or a user's problem or front."""
    return bool(plugin_of(run.use)) or is_own(_problem_options(run)) or is_file(run.arguments.get("front"))


def targets_of(run: Run) -> list[str]:
    """The user's functions that it calls."""
    targets = [target_of(_problem_options(run))] if is_own(_problem_options(run)) else []
    if (plugin := plugin_of(run.use)) and plugin.role != "fronts":
        targets.append(plugin.target)
    return targets


def outside_digests(runs: Sequence[Run], *, verbatim: bool = False) -> list[str]:
    """What changes with the files that one algorithm's runs read. It is empty for the library's own.

    With `verbatim` it changes with comments too, as in the first release's records.
    """

    def of_code(target: str) -> str:
        code = code_behind(target)
        return code.verbatim if verbatim else code.digest

    problems = {digest(given): given for run in runs if is_own(given := _problem_options(run))}
    found = [of_code(target_of(given)) + _of_true_front(given) for given in problems.values()]
    fronts = dict.fromkeys(run.arguments.get("front") for run in runs)
    found += [file_digest(CONFIG / str(front)) for front in fronts if is_file(front)]
    if folder_of(runs[0].use):
        found += [file_digest(Path(run.options["file"])) for run in runs]
    elif plugin := plugin_of(runs[0].use):
        found.append(of_code(plugin.target))
    return found


def _of_true_front(problem: Settings) -> str:
    return file_digest(CONFIG / problem["front"])[:16] if problem.get("front") else _NO_FRONT


def _problem_options(run: Run) -> Settings:
    return run.arguments.get("problem_options") or {}
