"""Telling the user how many runs are missing, and about how long they will take."""

from collections import defaultdict
from collections.abc import Iterable

from hvcore.replication.planning.plan import Plan
from hvcore.replication.report.protocol import counted
from hvcore.replication.runs.archived import Archived
from hvcore.replication.runs.batches import SCORE, SCORING_SHARE, TIMED
from hvcore.replication.runs.folders import keys_finished_beside
from hvcore.replication.runs.identity import key_in
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.schedule import Schedule


def _paces(schedule: Schedule, archived: Archived | None) -> dict[str, float]:
    """For each algorithm that has run before, its seconds over those that its kind foresaw."""
    cost = kind_named(schedule.experiment.kind).cost
    spent: dict[str, float] = defaultdict(float)
    foreseen: dict[str, float] = defaultdict(float)
    for name, runs in archived.runs.items() if archived else ():
        if archived and name in archived.about["processor_seconds"]:
            spent[name] += archived.about["processor_seconds"][name]
            foreseen[name] += sum(map(cost, runs))
    for task in schedule.tasks:
        if stored := schedule.stored.get(task.rows) or schedule.stored.get(task.performed):
            spent[task.run.algorithm] += stored.entry.seconds
            foreseen[task.run.algorithm] += cost(task.run)
    return {name: spent[name] / foreseen[name] for name in spent if foreseen[name]}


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
        paces = _paces(schedule, schedule.archived or self._plan.archived(experiment))
        missing = {}
        scored = set()
        for name in names:
            batch = schedule.batches[name]
            finished = keys_finished_beside(self._plan.folder.batch(experiment, name))
            for task in batch.tasks:
                if batch.name_made(task) in finished:
                    continue
                seconds = kind.cost(task.run) * paces.get(task.run.algorithm, 1)
                if batch.stage == SCORE:
                    scored.add(task.rows)
                    seconds *= SCORING_SHARE
                else:
                    missing[task.rows] = key_in(task.performed)
                self._seconds += seconds if batch.stage == TIMED else seconds / self._cores
        self._runs += len(missing)
        self._rescored += len(scored - missing.keys())
        if schedule.archived and (again := len(schedule.archived.searched.intersection(missing.values()))):
            runs = counted(again, "archived run")
            self._notes.append(f"{experiment}: the archive keeps no populations, so {runs} will be made again.")

    def __str__(self) -> str:
        words = f"{counted(self._runs, 'run')} {'is' if self._runs == 1 else 'are'} missing"
        if self._rescored:
            words += f", and {counted(self._rescored, 'stored run')} will be scored"
        if self._runs or self._rescored:
            words += f". That takes about {_duration(self._seconds)} on {counted(self._cores, 'core')}, compiling aside"
        return "\n".join([*self._notes, f"{words}."])
