"""Writing the stored populations as files that people, other programs and `fronts:` can read."""

from collections import defaultdict
from pathlib import Path
from typing import cast

from hvcore.base.files import write_text
from hvcore.base.tables import points_csv
from hvcore.replication.planning.plan import Plan
from hvcore.replication.plugins.folders import SCORING_SEED, SEEDS
from hvcore.replication.plugins.scopes import EditedError
from hvcore.replication.runs.formats import write_versioned
from hvcore.replication.runs.general.outcome import Outcome
from hvcore.replication.runs.general.problems import OptimiserKind
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.outside import names_by_cell
from hvcore.replication.runs.run import digest
from hvcore.replication.runs.schedule import Schedule
from hvcore.replication.runs.store import fetch
from hvcore.replication.stages.folders import replacing_folder


def _export(schedule: Schedule, populations: Path, variables: Path) -> None:
    kind = cast(OptimiserKind, kind_named(schedule.experiment.kind))
    names = names_by_cell(schedule.experiment)
    runs = {str(task.outcome): task.run for task in schedule.tasks}
    if not runs.keys() <= schedule.stored.keys():
        raise EditedError(f"a file or a setting of {schedule.experiment.id}")
    seeds: dict[Path, dict[str, int]] = defaultdict(dict)
    for key, result in fetch(schedule.stored, runs):
        run = runs[key]
        outcome = cast(Outcome, result.content)
        if not outcome.history:  # a plug-in that its time limit stopped
            continue
        path = Path(run.algorithm, names[digest(run.cell)].written, f"run{run.number}.csv")
        write_text(populations / path, points_csv(outcome.final.f, "f"))
        if outcome.x is not None:
            write_text(variables / path, points_csv(outcome.x, "x"))
        if kind.is_sampled(run.arguments):
            seeds[populations / path.parent][path.name] = run.options.get(SCORING_SEED, run.seed)
    for folder, by_file in seeds.items():
        write_versioned(folder / SEEDS, {"seeds": by_file})


def export_populations(plan: Plan) -> None:
    """Each experiment's folder is replaced whole, as a file of an earlier export would pass for a run."""
    for key in plan.exported_experiments:
        with (
            replacing_folder(plan.folder.populations(key)) as populations,
            replacing_folder(plan.folder.variables(key)) as variables,
        ):
            _export(plan.schedule(key), populations, variables)
    runs = sum(len(plan.schedule(key).tasks) for key in plan.exported_experiments)
    print(f"Wrote the final populations of {runs:,} runs to {plan.folder.populations('')}.")


def export_stage(workflow: Path, settings: Settings) -> None:
    """Export the populations of the plan that these settings give."""
    export_populations(Plan.again(workflow, settings))
