# Storing results in the repository, and proving that they regenerate.
# `archive` and `check` declare no output. So they run whenever asked, and Snakemake never deletes an archive.


rule archive:
    """Copy this scale's results to results/archive."""
    input:
        rules.summary.output,
        job_of(report_jobs.result_files),
    log:
        LOGS / "archive.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        job=with_plan("archive"),
    script:
        "../scripts/job.py"


RACES_AGAIN = [RESULTS / "peers" / "regenerated"] if (ARCHIVED_RACES / "records").is_dir() else []


rule:
    """The benchmark's pages, from its archived records."""
    name:
        "peers-regenerate"
    output:
        temp(directory(RESULTS / "peers" / "regenerated")),
    log:
        RESULTS / "logs" / "peers" / "regenerate.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=5,
    params:
        job="peers-regenerate",
    script:
        "../scripts/benchmark.py"


rule check:
    """Regenerate the archived results and compare."""
    input:
        races_again,
    log:
        RESULTS / "logs" / "check.log",
    localrule: True
    conda:
        ENVIRONMENT
    threads: ALL_CORES
    resources:
        mem_mb=4000,
        runtime=60,
    params:
        job=Job("check", (ROOT / "workflow", ALL_CORES, RACES_AGAIN)),
    script:
        "../scripts/job.py"
