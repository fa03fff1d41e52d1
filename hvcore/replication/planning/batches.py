"""A job's runs, and the source that they execute.

A batch is named by a digest of both. So a change reruns exactly the batches that it touches, which
Snakemake could not tell for an imported package.
"""

from functools import cache
from typing import NamedTuple

from hvcore.base.names import NameTable
from hvcore.base.source import fingerprint
from hvcore.replication.experiment.model import Settings, as_list
from hvcore.replication.experiment.names import KINDS, kind_named
from hvcore.replication.experiment.runs import Run


def _is_name_table(module: str) -> bool:
    """A new line in one changes no other method's results."""
    return module.endswith(".names") and module != NameTable.__module__


@cache
def source_of(*modules: str) -> str:
    """The fingerprint of the source that these modules run."""
    return fingerprint(*modules, ignore=_is_name_table)


def source_of_runs(kind_name: str, runs: list[Run]) -> str:
    """The same for some runs: their kind, their method, and the problems and fronts that they name."""
    kind = kind_named(kind_name)
    used = [
        (table, value)
        for name, table in kind.names.items()
        for run in runs
        for value in as_list(run.arguments.get(name))
    ]
    if kind.methods:
        used += [(kind.methods, run.use) for run in runs]
    modules = {table.module(str(value)) for table, value in used if value in table}
    return source_of(KINDS.module(kind_name), *kind.also_runs, *sorted(modules))


def module_of(kind_name: str, use: str) -> str:
    """The module that holds a run's kernel."""
    methods = kind_named(kind_name).methods
    return methods.module(use) if methods and use in methods else KINDS.module(kind_name)


class Batch(NamedTuple):
    """The runs of one job."""

    kind: str
    runs: list[Run]
    outside: tuple[str, ...] = ()  #: the digests of the user's files, as they were when it was named

    @property
    def kernel(self) -> str:
        """The name of the job that compiles it. It changes only when the batch's own name does."""
        module = module_of(self.kind, self.runs[0].use)
        return f"{module}-{source_of(module)}"

    @property
    def minutes(self) -> int:
        """A generous limit for a cluster."""
        return 10 + int(sum(map(kind_named(self.kind).cost, self.runs)) / 6)

    def job(self) -> Settings:
        """As plain data, which Snakemake can compare with an earlier job's."""
        job: Settings = {"kind": self.kind, "runs": [run._asdict() for run in self.runs]}
        if self.outside:
            job["outside"] = list(self.outside)
        return job
