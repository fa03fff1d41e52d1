"""Write the stored populations as CSV."""

from typing import TYPE_CHECKING

from hvcore.replication.config.documents import Document
from hvcore.replication.jobs.scripts import logged, workflow_folder
from hvcore.replication.planning.plan import Plan
from hvcore.replication.stages.export import export_populations

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    export_populations(Plan(workflow_folder(snakemake), {}, Document(snakemake.config)))
