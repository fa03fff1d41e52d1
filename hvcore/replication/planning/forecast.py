"""Telling the user how many runs are missing, and about how long they will take."""

from collections.abc import Iterable

from hvcore.replication.config.presets import as_stored
from hvcore.replication.planning.plan import Plan
from hvcore.replication.planning.reuse import Reuse, reuse_of
from hvcore.replication.planning.schedule import Schedule, key_made
from hvcore.replication.report.protocol import counted
from hvcore.replication.runs.batches import SCORE, SCORING_SHARE, TIMED
from hvcore.replication.runs.folders import keys_finished_beside
from hvcore.replication.runs.general.problems import OptimiserKind
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.run import Kind, Run
from hvcore.replication.runs.tasks import terms_given


def _paces(schedule: Schedule, archive: Reuse) -> dict[str, float]:
    """For each algorithm that has run before, its seconds over those that its kind foresaw."""
    cost = kind_named(schedule.experiment.kind).cost
    spent = {name: [archive.seconds[name]] for name in archive.archived if name in archive.seconds}
    foreseen = {name: list(map(cost, archive.archived[name])) for name in spent}
    for task in schedule.tasks:
        if stored := schedule.stored.get(task.rows) or schedule.stored.get(task.outcome or ""):
            spent.setdefault(task.run.algorithm, []).append(stored.entry.seconds)
            foreseen.setdefault(task.run.algorithm, []).append(cost(task.run))
    return {name: sum(spent[name]) / sum(foreseen[name]) for name in spent}


def _searched_before(kind: Kind, runs: Iterable[Run], reuse: Reuse) -> int:
    """How many of them the archive has, though perhaps with other scores."""
    if not isinstance(kind, OptimiserKind):
        return 0
    archived = {(run.algorithm, run.seed): run for each in reuse.archived.values() for run in each}
    pairs = [
        (as_stored(run), archived[run.algorithm, run.seed]) for run in runs if (run.algorithm, run.seed) in archived
    ]
    return sum(
        (new.use, new.options, terms_given(kind, new)) == (old.use, old.options, terms_given(kind, old))
        for new, old in pairs
    )


def _duration(seconds: float) -> str:
    for unit, length in (("day", 86_400), ("hour", 3600), ("minute", 60)):
        if seconds >= 2 * length:
            return counted(round(seconds / length), unit)
    return counted(max(round(seconds), 1), "second")


class Forecast:
    """The work that some batches have."""

    def __init__(self, plan: Plan, cores: int) -> None:
        self._plan = plan
        self._cores = cores
        self._runs = 0
        self._rescored = 0
        self._seconds = 0.0
        self._notes: list[str] = []

    def add(self, experiment: str, names: Iterable[str]) -> None:
        """Count some batches of one experiment. A killed job's finished runs are not missing."""
        schedule = self._plan.schedule(experiment)
        kind = kind_named(schedule.experiment.kind)
        archive = reuse_of(
            self._plan.archive.records(experiment), schedule.experiment.kind, self._plan.runs(experiment)
        )
        paces = _paces(schedule, archive)
        missing = {}
        scored = set()
        for name in names:
            batch = schedule.batches[name]
            finished = keys_finished_beside(self._plan.folder.batch(experiment, name))
            for task in batch.tasks:
                if key_made(batch, task) in finished:
                    continue
                seconds = kind.cost(task.run) * paces.get(task.run.algorithm, 1)
                if batch.stage == SCORE:
                    scored.add(task.rows)
                    seconds *= SCORING_SHARE
                else:
                    missing[task.rows] = task.run
                self._seconds += seconds if batch.stage == TIMED else seconds / self._cores
        self._runs += len(missing)
        self._rescored += len(scored - missing.keys())
        if again := _searched_before(kind, missing.values(), schedule.reuse):
            runs = counted(again, "archived run")
            self._notes.append(f"{experiment}: the archive keeps no populations, so {runs} will be made again.")

    def __str__(self) -> str:
        words = f"{counted(self._runs, 'run')} {'is' if self._runs == 1 else 'are'} missing"
        if self._rescored:
            words += f", and {counted(self._rescored, 'stored run')} will be scored"
        if self._runs or self._rescored:
            words += f". That takes about {_duration(self._seconds)} on {counted(self._cores, 'core')}, compiling aside"
        return "\n".join([*self._notes, f"{words}."])
