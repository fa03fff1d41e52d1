"""Check that the archive regenerates."""

from typing import TYPE_CHECKING

from hvcore.replication.archive.check import check
from hvcore.replication.jobs.scripts import logged, workflow_folder

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    check(workflow_folder(snakemake), snakemake.threads)
