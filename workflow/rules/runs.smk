# From the configuration to records.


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
    params:
        job=job_of(run_jobs.compiling, "{kernel}"),
    script:
        "../scripts/job.py"


rule front:
    """The test fronts of one experiment, and their list."""
    output:
        FOLDER.fronts("{study}/{name}") / "{listing}.json",
    log:
        LOGS / "{study}" / "{name}" / "front-{listing}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        job=job_of(run_jobs.fronts, "{study}/{name}"),
    script:
        "../scripts/job.py"


rule run_batch:
    """Some runs that the store lacks."""
    input:
        inputs_of_batch,
    output:
        FOLDER.batch("{study}/{name}", "{pack}"),
    log:
        LOGS / "{study}" / "{name}" / "{pack}.log",
    wildcard_constraints:
        pack=rf"{RUN}-[\w.-]+",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=lambda wildcards: batch_of(wildcards).minutes,
    params:
        job=job_of_batch,
    script:
        "../scripts/job.py"


# A timing job uses one thread, but claims every core: a neighbour would share its caches.
use rule run_batch as time_batch with:
    wildcard_constraints:
        pack=rf"{TIMED}-[\w.-]+",
    threads: ALL_CORES


rule pool:
    """The non-dominated points of all runs of a cell whose true front is not known."""
    input:
        inputs_of(job_of(run_jobs.pooling, "{study}/{name}", "{pool}")),
    output:
        FOLDER.pool("{study}/{name}", "{pool}"),
    log:
        LOGS / "{study}" / "{name}" / "pool-{pool}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=30,
    params:
        job=job_of(run_jobs.pooling, "{study}/{name}", "{pool}"),
    script:
        "../scripts/job.py"


# The rows of some optimisers' stored runs.
use rule run_batch as score with:
    wildcard_constraints:
        pack=rf"{SCORE}-[\w.-]+",


rule records:
    """All rows of one experiment."""
    input:
        inputs_of(job_of(run_jobs.recording, "{study}/{name}")),
    output:
        described([FOLDER.records("{study}/{name}")]),
    log:
        LOGS / "{study}" / "{name}.records.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        job=job_of(run_jobs.recording, "{study}/{name}"),
    script:
        "../scripts/job.py"


rule points:
    """The points that an experiment's figures of fronts show."""
    input:
        inputs_of(job_of(run_jobs.choosing_points, "{study}/{name}")),
    output:
        described([FOLDER.points("{study}/{name}")]),
    log:
        LOGS / "{study}" / "{name}.points.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=30,
    params:
        job=job_of(run_jobs.choosing_points, "{study}/{name}"),
    script:
        "../scripts/job.py"
