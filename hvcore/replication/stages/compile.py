"""Compiling a method before its batches run."""

from collections.abc import Iterator
from itertools import filterfalse
from pathlib import Path

from hvcore.replication.config.documents import Document
from hvcore.replication.planning.plan import Plan
from hvcore.replication.runs.batches import module_of
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.outside import calls_outside
from hvcore.replication.runs.run import Run, digest


def _cases(plan: Plan, module: str) -> Iterator[tuple[str, Run]]:
    """Users' code is left out. A fault in it is then reported with its own run, and holds up no other."""
    for key, experiment in plan.experiments.items():
        for runs in plan.runs(key).values():
            if module_of(experiment.kind, runs[0].use) == module:
                for run in filterfalse(calls_outside, runs[: len(experiment.cells)]):
                    cell = run.cell | kind_named(experiment.kind).rehearsal
                    yield experiment.kind, run._replace(algorithm="", cell=cell, seed=0)


def rehearse(workflow: Path, settings: Settings, kernel: str) -> None:
    """Run each distinct case of a module's methods on tiny inputs."""
    cases = _cases(Plan(workflow, {}, Document(settings)), kernel.partition("-")[0])
    for kind, run in {digest([kind, run.use, run.options, run.cell]): (kind, run) for kind, run in cases}.values():
        list(kind_named(kind).rows(run))
