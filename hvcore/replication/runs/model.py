"""What the configuration describes, once its layers are merged."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

Settings: TypeAlias = dict[str, Any]


def as_list(value: Any) -> list[Any]:
    """A list as it is, and any other value as a list of one."""
    return value if isinstance(value, list) else [value]


def matches(cell: Mapping[str, Any], where: Mapping[str, Any]) -> bool:
    """Whether the cell has, for each key of `where`, that value or one of those listed."""
    return all(cell.get(name) in as_list(wanted) for name, wanted in where.items())


@dataclass(frozen=True)
class Algorithm:
    """A method with its options. An `extra` one is not from the paper, and gets no verdicts."""

    name: str
    use: str
    options: Settings
    label: str
    extra: bool


@dataclass(frozen=True)
class Experiment:
    """Every algorithm, run `runs` times on every cell."""

    id: str
    kind: str
    seed: int
    runs: int
    algorithms: list[Algorithm]
    cells: list[Settings]
    settings: Settings
    special: dict[str, Settings]  #: each has `where`, and those cells' `settings` or the algorithms `without` runs
    depends_on: dict[str, list[str]] = field(default_factory=dict)  #: the files that some plug-ins are said to read

    @classmethod
    def from_dict(cls, content: Settings) -> "Experiment":
        """The inverse of `dataclasses.asdict`."""
        fields: Settings = content | {"algorithms": [Algorithm(**each) for each in content["algorithms"]]}
        return cls(**fields)

    def sits_out(self, algorithm: str, cell: Settings) -> bool:
        """Whether an algorithm makes no run on a cell."""
        cases = (case for case in self.special.values() if algorithm in case.get("without", ()))
        return any(matches(cell, case["where"]) for case in cases)

    def settings_of(self, cell: Settings) -> Settings:
        """The settings that hold for one cell. A special case adds to the `shared_options`, and replaces any other."""
        settings = dict(self.settings)
        for case in self.special.values():
            if matches(cell, case["where"]):
                shared = (settings.get("shared_options") or {}) | (case["settings"].get("shared_options") or {})
                settings |= case["settings"]
                if shared:
                    settings["shared_options"] = shared
        return {name: value for name, value in settings.items() if name not in cell}


@dataclass(frozen=True)
class Artefact:
    """A table or a figure. The schema describes the fields."""

    id: str
    kind: str
    build: str
    caption: str
    records: list[str] = field(default_factory=list)
    algorithms: list[str] | None = None
    published_names: dict[str, str] = field(default_factory=dict)
    where: Settings = field(default_factory=dict)
    options: Settings = field(default_factory=dict)
    claims: list[Settings] = field(default_factory=list)
    explanations: list[Settings] = field(default_factory=list)
    reads_published: str | None = None
    reading_of: list[str] = field(default_factory=list)
    machine: str = ""
    labels: dict[str, str] = field(default_factory=dict)
    depends_on: list[str] = field(default_factory=list)
    title: str = ""
    reading: dict[str, str] = field(default_factory=dict)
    #: Planning works these out: whether it has every cell of the entries in `reading_of`, and by main claim, the
    #: changes of the records that make its opposite true.
    covers: bool = False
    opposites: dict[str, list[Settings]] = field(default_factory=dict)


@dataclass(frozen=True)
class Study:
    """One paper, or a user's own comparison."""

    name: str
    title: str
    paper: str | None
    experiments: dict[str, Experiment]
    published: dict[str, Experiment]  #: the experiments as the paper ran them
    artefacts: dict[str, Artefact]
    answers: dict[str, str | Settings] = field(default_factory=dict)  #: its main claims by name, or just their words
