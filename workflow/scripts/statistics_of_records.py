"""Compute tests of significance. A script named `statistics` would hide Python's own module."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import run_stage
from hvcore.replication.runs.folders import Folder

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

folder = Folder(Path(snakemake.params.folder))
run_stage(snakemake, "statistics", snakemake.params.job, folder, Path(snakemake.output[0]))
