"""Measure what one page of the benchmark shows, and write it."""

from pathlib import Path
from typing import TYPE_CHECKING

from hvcore.benchmark.names import PAGES
from hvcore.replication.jobs.scripts import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake):
    PAGES[snakemake.params.page](snakemake.params.seed, Path(snakemake.output[0]))
