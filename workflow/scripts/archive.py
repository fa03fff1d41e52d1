"""Copy results to the archive."""

from typing import TYPE_CHECKING

from hvcore.replication.archive.assembly import archive
from hvcore.replication.config.documents import Document
from hvcore.replication.jobs.scripts import logged, workflow_folder
from hvcore.replication.planning.plan import Plan

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    archive(Plan(workflow_folder(snakemake), {}, Document(snakemake.config)))
