"""Remove what no configuration needs from the store."""

from typing import TYPE_CHECKING

from hvcore.replication.config.documents import Document
from hvcore.replication.jobs.scripts import logged, workflow_folder
from hvcore.replication.planning.plan import Plan
from hvcore.replication.stages.prune import plans_beside, prune

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    prune(plans_beside(Plan(workflow_folder(snakemake), {}, Document(snakemake.config))))
