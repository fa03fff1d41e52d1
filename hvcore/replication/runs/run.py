"""The runs of an experiment, and their seeds."""

import hashlib
import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from hvcore.base.names import NameTable
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.runs.model import Experiment, Settings

Row: TypeAlias = dict[str, Any]


class Run(NamedTuple):
    """All that decides one run's results."""

    algorithm: str  #: empty if the experiment compares none
    use: str
    options: Settings
    cell: Settings
    settings: Settings
    number: int
    seed: int

    @property
    def arguments(self) -> Settings:
        """The keyword arguments of its kind's functions."""
        return self.settings | self.cell

    @property
    def place(self) -> Settings:
        """The run's algorithm and cell."""
        return {"algorithm": self.algorithm} | self.cell if self.algorithm else self.cell

    def identified(self, rows: Iterable[Row]) -> Iterator[Row]:
        """The run's rows, each beginning with what tells it from other runs."""
        return (self.place | {"run": self.number, "seed": self.seed} | row for row in rows)


@dataclass(frozen=True)
class Kind:
    """A kind of experiment. The keyword-only parameters of `perform` are its settings."""

    perform: Callable[..., Iterable[Row]]  #: (run, **arguments), giving the run's rows
    cost: Callable[[Run], float] = lambda _: 0.1  #: rough seconds, used only to size jobs
    methods: NameTable | None = None  #: what its algorithms may `use`
    plugs: tuple[str, ...] = ()  #: the roles of the plug-ins that may take part too
    check_method: Callable[[str, Settings], None] | None = None  #: raises for wrong options
    check_arguments: Callable[[Settings], object] | None = None  #: raises for those that do not go together
    names: Mapping[str, NameTable] = field(default_factory=dict)  #: the settings whose values are names
    rising: Callable[[Settings], Iterable[str]] = lambda _: ()  #: its own columns in which larger is better
    in_effect: Callable[[Settings], Settings] = lambda arguments: arguments  #: spells alike all that give the same rows
    also_runs: tuple[str, ...] = ()  #: the names that it looks up in tables, besides `auto` and those in its settings
    seeded_by: tuple[str, ...] | None = None  #: the arguments that decide the seed, if algorithms are to share it
    timed: bool = False  #: its seconds are the result, so it runs alone
    guards: tuple[str, ...] = ("time_limit",)  #: settings that only stop a run which goes on too long
    chaotic: bool = False  #: a difference in rounding sends a run down another path
    shares: tuple[str, ...] = ()  #: settings that keep a share of the repetitions within a run, for `timing_share`
    whole_by: str | None = None  #: if a timing gives no row until it ends, a column whose sum grows with its time

    def accepts(self, use: str) -> bool:
        """Whether a method or a plug-in can take part."""
        if plugin := plugin_of(use):
            return plugin.role in self.plugs
        return use in (self.methods or ())

    @contextmanager
    def performing(self, run: Run) -> Iterator[None]:
        """A failure meanwhile says which run it was in."""
        try:
            try:
                yield
            except SystemExit as leaving:
                raise RuntimeError(f"the code called exit({leaving.code!r})") from leaving
        except Exception as error:
            named = {name: run.settings[name] for name in self.names if isinstance(run.settings.get(name), str)}
            words = ", ".join(f"{name} {value}" for name, value in (run.place | named).items())
            error.add_note(f"(in run {run.number} of {words}, with seed {run.seed})")
            raise

    def rows(self, run: Run) -> Iterator[Row]:
        """Perform a run from its seed to its rows, with nothing stored between."""
        with self.performing(run):
            yield from run.identified(self.perform(run, **run.arguments))


def digest(content: Any) -> str:
    """A hash of plain data that is the same in every process and on every machine."""
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:16]


def derive_seed(*names: Any) -> int:
    """A seed of 48 bits, which spreadsheets and JSON readers keep exact."""
    return int(digest(names)[:12], 16)


def runs_of(experiment: Experiment, kind: Kind) -> dict[str, list[Run]]:
    """The runs of each algorithm. Those of a further repetition come last, so earlier rows keep their places."""
    found: dict[str, list[Run]] = {}
    cells = [(cell, experiment.settings_of(cell)) for cell in experiment.cells]
    algorithms = [(each.name, each.use, each.options) for each in experiment.algorithms]
    for name, use, options in algorithms or [("", "", {})]:
        found[name] = []
        own = [(cell, settings) for cell, settings in cells if not experiment.sits_out(name, cell)]
        for number in range(experiment.runs):
            for cell, settings in own:
                if kind.seeded_by:
                    shared = {key: (settings | cell)[key] for key in kind.seeded_by}
                    seed = derive_seed(experiment.seed, shared, number)
                else:
                    seed = derive_seed(experiment.seed, [name, cell], number)
                    if plugin_of(use):
                        seed %= 2**32  # the most that NumPy's legacy generator, and many programs, accept
                found[name].append(Run(name, use, options, cell, settings, number, seed))
    return found
