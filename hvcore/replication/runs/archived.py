"""An archive as a store that can only be read. It serves a run by its key, whatever its stamp."""

from collections.abc import Collection, Mapping
from functools import cached_property

from hvcore.replication.plugins.opened import changed_among
from hvcore.replication.runs.identity import Premises, keys_of, outcome_keys, premises_today
from hvcore.replication.runs.model import Experiment, Settings
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.outside import file_names, folder_of
from hvcore.replication.runs.run import Run, digest, runs_of


class Archived:
    """The runs behind some records, from their description. Their rows are told apart by algorithm and seed."""

    def __init__(self, about: Settings) -> None:
        self.about = about
        self.experiment = Experiment.from_dict(about["experiment"])
        methods = kind_named(self.experiment.kind)
        self.experiment.algorithms[:] = [each for each in self.experiment.algorithms if methods.accepts(each.use)]

    @cached_property
    def _premises(self) -> Premises:
        """An option that has come since then has the default that keeps the earlier behaviour."""
        then = Premises(**self.about["premises"])
        now = premises_today(self.experiment, {})
        options = {use: defaults | then.options.get(use, {}) for use, defaults in now.options.items()}
        return Premises(now.settings | then.settings, options, then.files)

    @cached_property
    def runs(self) -> dict[str, list[Run]]:
        """All that it holds of each algorithm. Results made elsewhere may have been for only some cells."""
        planned = runs_of(self.experiment, kind_named(self.experiment.kind))
        return {
            name: [run for run in runs if not folder_of(run.use) or file_names(run)[-1] in self._premises.files]
            for name, runs in planned.items()
        }

    @cached_property
    def _current(self) -> list[Run]:
        """The archived runs, less those whose plug-ins read a data file that has changed since."""
        stale = {name for name, states in self.about["opened"].items() if changed_among(states)}
        return [run for name, runs in self.runs.items() if name not in stale for run in runs]

    @cached_property
    def keys(self) -> Mapping[str, Run]:
        """The runs that it can serve, by the keys of their rows."""
        return keys_of(self.experiment.kind, self._current, self._premises)

    @cached_property
    def searched(self) -> set[str]:
        """The keys of the outcomes that its optimisers had, which it does not keep."""
        return outcome_keys(self.experiment.kind, self._current, self._premises)

    def taken(self, wanted: Mapping[str, Run], without_pool: Collection[str]) -> dict[str, set[int]]:
        """For each algorithm, the seeds of the runs that it serves among those `wanted`, which are by key.

        It serves none where a mean of timings would span two machines. In the cells `without_pool`, it has no pool to
        score another run by, so it serves those only if they have just its own runs.
        """
        if (
            kind_named(self.experiment.kind).timed
            and max(run.number for run in wanted.values()) >= self.experiment.runs
        ):
            return {}
        if without_pool:
            either = {**self.keys, **wanted}
            changed = {digest(either[key].cell) for key in wanted.keys() ^ self.keys.keys()}.intersection(without_pool)
            wanted = {key: run for key, run in wanted.items() if digest(run.cell) not in changed}
        held = _by_seed(self.keys)
        found: dict[str, set[int]] = {}
        for (algorithm, seed), keys in _by_seed(wanted).items():
            if held.get((algorithm, seed)) == keys:
                found.setdefault(algorithm, set()).add(seed)
        return found


def _by_seed(runs: Mapping[str, Run]) -> dict[tuple[str, int], set[str]]:
    found: dict[tuple[str, int], set[str]] = {}
    for key, run in runs.items():
        found.setdefault((run.algorithm, run.seed), set()).add(key)
    return found
