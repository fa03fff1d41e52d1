"""Check that the archive regenerates."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.pipeline.check import check
from hvcore.pipeline.jobs import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    check(Path(snakemake.params.workflow), snakemake.threads)
