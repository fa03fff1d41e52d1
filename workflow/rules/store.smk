# Taking runs out of the store. Neither rule declares an output, so both run whenever asked.


rule:
    """Each run's final population as CSV."""
    name:
        "export-populations"
    input:
        job_of(all_outcomes),
    log:
        LOGS / "export-populations.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        job=with_plan("export-populations"),
    script:
        "../scripts/job.py"


rule prune:
    """Remove the runs and fronts of this scale that the configuration no longer needs."""
    log:
        LOGS / "prune.log",
    localrule: True
    conda:
        ENVIRONMENT
    threads: ALL_CORES
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        job=with_plan("prune"),
    script:
        "../scripts/job.py"
