"""What runs take from outside the package: users' code, their data, and their folders of results."""

from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from hvcore.reading.choices import Fronts
from hvcore.replication.plugins.folders import SCORING_SEED, Names, folder_names, leading_file, run_sources
from hvcore.replication.plugins.front_files import is_file
from hvcore.replication.plugins.loading import CONFIG
from hvcore.replication.plugins.opened import state_of
from hvcore.replication.plugins.problems import is_own, target_of
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.plugins.sources import code_behind, libraries_behind
from hvcore.replication.runs.model import Experiment, Settings
from hvcore.replication.runs.run import Run, digest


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


def _leading_files(experiment: Experiment) -> dict[str, Fronts | None]:
    """By each cell's digest, the file whose header gives the order of the objectives in all algorithms' files."""
    read = [
        (folders_by_cell(experiment, target), each.options)
        for each in experiment.algorithms
        if (target := folder_of(each.use))
    ]
    leaders = {}
    for cell in experiment.cells:
        key = digest(cell)
        front = ((experiment.settings_of(cell) | cell).get("problem_options") or {}).get("front")
        folders = [(by_cell[key], options) for by_cell, options in read if key in by_cell]
        leaders[key] = leading_file(CONFIG / front if front else None, folders)
    return leaders


def with_files(experiment: Experiment, runs: list[Run]) -> list[Run]:
    """One algorithm's runs. If they are read from a folder, each gets its file, and cells without any are left out."""
    if not runs or not (target := folder_of(runs[0].use)):
        return runs
    folders = folders_by_cell(experiment, target)
    leaders = _leading_files(experiment)
    folders = {key: folders[key] for key in dict.fromkeys(digest(run.cell) for run in runs) if key in folders}
    sources = {key: run_sources(folder, runs[0].options, leaders[key]) for key, folder in folders.items()}
    for key, found in sources.items():
        if len(found) < experiment.runs:
            folder = folders[key]
            held = "one file with sets" if found and "position" in found[0] else "files"
            raise ValueError(f"{experiment.id} has {experiment.runs} runs, but {folder} has {held} for {len(found)}")
    return [
        run._replace(options=run.options | sources[digest(run.cell)][run.number])
        for run in runs
        if digest(run.cell) in folders
    ]


def problem_options(run: Run) -> Settings:
    """The options of a run's problem, which define it if it is the user's."""
    return run.cell.get("problem_options") or run.settings.get("problem_options") or {}


def targets_of(run: Run) -> list[str]:
    """The user's functions that a run calls before it is scored."""
    targets = [target_of(problem_options(run))] if is_own(problem_options(run)) else []
    if (plugin := plugin_of(run.use)) and plugin.role != "fronts":
        targets.append(plugin.target)
    return targets


def indicators_of(run: Run) -> list[str]:
    """The user's functions that score a run. An edit of one repeats no search."""
    return [entry["function"] for entry in (run.settings.get("own_indicators") or {}).values()]


def imports_of(targets: Iterable[str]) -> set[str]:
    """The modules of libraries that some of the user's functions import."""
    return {module for target in targets for module in libraries_behind(target)}


def _fronts_of(run: Run) -> list[str]:
    given = run.cell.get("front") or run.settings.get("front")
    true_front = problem_options(run).get("front") if is_own(problem_options(run)) else None
    return [name for name in (given if is_file(given) else None, true_front) if name]


def _result_name(run: Run) -> str:
    return f"{run.algorithm}, run {run.number} with seed {run.seed}"


def file_names(run: Run) -> list[str]:
    """A name for each plug-in and each file that the configuration gives to a run."""
    return [*targets_of(run), *_fronts_of(run), *([_result_name(run)] if folder_of(run.use) else [])]


def calls_outside(run: Run) -> bool:
    """Whether a run has a plug-in, or a user's problem or front."""
    return bool(file_names(run))


def plugin_digest(target: str, depends_on: Sequence[str], indicators: Collection[str] = ()) -> str:
    """A digest of a user's code and of the files that it `depends_on`, without any `indicators` that share its file."""
    paths = [path for name in depends_on for path in (CONFIG / name, *sorted((CONFIG / name).rglob("[!.]*")))]
    place, _, name = target.rpartition(":")
    beside = [each.rpartition(":")[2] for each in indicators if Path(each.rpartition(":")[0]) == Path(place)]
    code = code_behind(target).without(beside, name)
    return digest([code.digest, [state_of(path) for path in paths if "__pycache__" not in path.parts]])


def file_digests(runs: Iterable[Run], depends_on: dict[str, list[str]]) -> dict[str, str]:
    """Today's digest for each of the runs' `file_names` and indicators."""
    found: dict[str, str] = {}
    for run in runs:
        indicators = indicators_of(run)
        for name in (each for each in (*targets_of(run), *indicators) if each not in found):
            found[name] = plugin_digest(name, depends_on.get(name, []), indicators)
        found |= {name: state_of(CONFIG / name) for name in _fronts_of(run) if name not in found}
        if folder_of(run.use):
            where = [run.options.get("position"), run.options.get(SCORING_SEED), *run.options.get("order", ())]
            found[_result_name(run)] = digest([state_of(Path(run.options["file"])), where])
    return found
