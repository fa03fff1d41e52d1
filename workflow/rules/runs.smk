# From the configuration to records.


# It has no params that could change: behind a job that it reruns, Snakemake looks for no other changes.
rule compile:
    """Fill the disk cache once, so that the batches do not each compile the same kernel."""
    output:
        touch(FOLDER.compiled("{kernel}")),
    log:
        LOGS / "compile" / "{kernel}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=20,
    script:
        "../scripts/compile.py"


rule run_batch:
    """Some runs of one algorithm."""
    input:
        compiled_kernel,
    output:
        FOLDER.batch("{study}/{name}", "{batch}"),
    log:
        LOGS / "{study}" / "{name}" / "{batch}.log",
    wildcard_constraints:
        batch=r"run-[\w-]+",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=lambda wildcards: batch_of(wildcards).minutes,
    params:
        job=lambda wildcards: batch_of(wildcards).job(),
    script:
        "../scripts/run_batch.py"


# A timing job uses one thread, but claims every core: a neighbour would share its caches.
use rule run_batch as time_batch with:
    wildcard_constraints:
        batch=r"timed-[\w-]+",
    threads: ALL_CORES


rule records:
    """All rows of one experiment."""
    input:
        batches=batch_files,
        archived=reused_records,
    output:
        record_files(["{study}/{name}"]),
    log:
        LOGS / "{study}" / "{name}.records.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        job=lambda wildcards: PLAN.merger(named(wildcards)),
    script:
        "../scripts/records.py"
