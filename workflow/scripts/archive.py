"""Copy results to the archive."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.pipeline.archive import archive
from hvcore.pipeline.jobs import logged
from hvcore.pipeline.plan import Plan

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    archive(Plan(Path(snakemake.params.workflow), snakemake.config))
