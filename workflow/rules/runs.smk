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


rule:
    """The test fronts of one experiment, and their list."""
    name:
        rule_name("front")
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
        needs=lambda wildcards: {name: need._asdict() for name, need in PLAN.fronts(named(wildcards)).items()},
    script:
        "../scripts/front.py"


rule run_batch:
    """Some runs that the store lacks."""
    input:
        unpack(inputs_of_batch),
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
        job=lambda wildcards: batch_of(wildcards).job(),
    script:
        "../scripts/run_batch.py"


# A timing job uses one thread, but claims every core: a neighbour would share its caches.
use rule run_batch as time_batch with:
    wildcard_constraints:
        pack=rf"{TIMED}-[\w.-]+",
    threads: ALL_CORES


rule:
    """The non-dominated points of all runs of a cell whose true front is not known."""
    name:
        rule_name("pool")
    input:
        lambda wildcards: schedule_of(named(wildcards)).packs(outcomes_in_pool(wildcards)),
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
        outcomes=outcomes_in_pool,
    script:
        "../scripts/pool.py"


rule:
    """The rows of some optimisers' stored runs."""
    name:
        rule_name("score")
    input:
        unpack(inputs_of_batch),
    output:
        FOLDER.batch("{study}/{name}", "{pack}"),
    log:
        LOGS / "{study}" / "{name}" / "{pack}.log",
    wildcard_constraints:
        pack=rf"{SCORE}-[\w.-]+",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=lambda wildcards: batch_of(wildcards).minutes,
    params:
        job=lambda wildcards: batch_of(wildcards).job(),
    script:
        "../scripts/score.py"


rule records:
    """All rows of one experiment."""
    input:
        packs=rows_of,
        pools=lambda wildcards: pool_files(named(wildcards), schedule_of(named(wildcards)).pools),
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


rule:
    """The points that an experiment's figures of fronts show."""
    name:
        rule_name("points")
    input:
        records=record_files(["{study}/{name}"]),
        packs=stored_outcomes,
        archived=reused_points,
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
        job=lambda wildcards: PLAN.choosing_points(named(wildcards)),
    script:
        "../scripts/points.py"
