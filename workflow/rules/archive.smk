# Storing results in the repository, and proving that they regenerate.
# Neither rule declares an output. So both run whenever asked, and Snakemake never deletes an archive.


rule archive:
    """Copy this scale's results to results/archive."""
    input:
        rules.summary.output,
        result_files(),
    log:
        LOGS / "archive.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=10,
    script:
        "../scripts/archive.py"


rule check:
    """Regenerate the archived results and compare."""
    log:
        RESULTS / "logs" / "check.log",
    localrule: True
    conda:
        ENVIRONMENT
    threads: ALL_CORES
    resources:
        mem_mb=4000,
        runtime=60,
    script:
        "../scripts/check.py"
