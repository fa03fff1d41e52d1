"""Compiling a method before its batches run."""

from pathlib import Path

from hvcore.replication.config.documents import Document
from hvcore.replication.experiment.model import Settings
from hvcore.replication.planning.plan import Plan
from hvcore.replication.stages.run_batch import perform


def rehearse(workflow: Path, settings: Settings, kernel: str) -> None:
    """Run each of its distinct cases on tiny inputs."""
    for job in Plan(workflow, {}, Document(settings)).rehearsal(kernel):
        perform(job)
