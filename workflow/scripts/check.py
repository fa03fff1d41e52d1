"""Check that the archive regenerates."""

from typing import TYPE_CHECKING

from hvcore.replication.jobs.scripts import logged, workflow_folder
from hvcore.replication.stages.check import check

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    check(workflow_folder(snakemake), snakemake.threads)
