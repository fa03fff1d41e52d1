"""Compiling a method before its batches run."""

from pathlib import Path

from hvcore.experiment.model import Settings
from hvcore.pipeline.execute import perform
from hvcore.pipeline.plan import Plan


def rehearse(workflow: Path, overrides: Settings, kernel: str) -> None:
    """Run each of its distinct cases on tiny inputs."""
    for job in Plan(workflow, overrides).rehearsal(kernel):
        perform(job)
