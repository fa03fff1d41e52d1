"""Perform the job that a rule has planned."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import run_job

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

run_job(snakemake.params.job, Path(str(snakemake.log[0])))
