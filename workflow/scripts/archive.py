"""Copy results to the archive."""

from typing import TYPE_CHECKING

from hvcore.pipeline.archive import archive
from hvcore.pipeline.jobs import logged, workflow_folder
from hvcore.pipeline.plan import Plan

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    archive(Plan(workflow_folder(snakemake), snakemake.config))
