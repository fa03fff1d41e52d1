# Taking runs out of the store. Neither rule declares an output, so both run whenever asked.


rule:
    """Each run's final population as CSV."""
    name:
        "export-populations"
    input:
        all_outcomes,
    log:
        LOGS / "export-populations.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=60,
    script:
        "../scripts/export_populations.py"


rule:
    """Remove the runs and fronts of this scale that the configuration no longer needs."""
    name:
        rule_name("prune")
    log:
        LOGS / "prune.log",
    localrule: True
    conda:
        ENVIRONMENT
    threads: ALL_CORES
    resources:
        mem_mb=2000,
        runtime=60,
    script:
        "../scripts/prune.py"
