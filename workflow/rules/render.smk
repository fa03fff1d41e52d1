# From records to tests, tables, figures, verdicts and pages.


rule statistics:
    """The tests of significance that some tables and figures read."""
    input:
        inputs_of(job_of(report_jobs.testing, "{study}/{name}")),
    output:
        described([FOLDER.statistics("{study}/{name}")]),
    log:
        LOGS / "{study}" / "{name}.statistics.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        job=job_of(report_jobs.testing, "{study}/{name}"),
    script:
        "../scripts/job.py"


rule table:
    """One table in every format, with its verdicts."""
    input:
        inputs_of(job_of(report_jobs.rendering, "{study}/{name}")),
    output:
        [FOLDER.output("{study}/{name}", suffix) for suffix in (*SUFFIXES["table"], FLOAT)],
        in_report(FOLDER.html("{study}/{name}"), "Tables"),
        FOLDER.part("{study}/{name}", "table"),
    log:
        LOGS / "{study}" / "{name}.log",
    wildcard_constraints:
        name=names_of("table"),
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        job=job_of(report_jobs.rendering, "{study}/{name}"),
        caption=lambda wildcards: rst_text(PLAN.entries.caption(named(wildcards))),
    script:
        "../scripts/job.py"


use rule table as figure with:
    output:
        in_report(FOLDER.output("{study}/{name}", ".png"), "Figures"),
        FOLDER.output("{study}/{name}", ".pdf"),
        FOLDER.output("{study}/{name}", ".csv"),
        FOLDER.part("{study}/{name}", "figure"),
    wildcard_constraints:
        name=names_of("figure"),


rule page:
    """A study's first page, and a page for each of its tables and figures."""
    input:
        inputs_of(job_of(report_jobs.paging, "{study}")),
    output:
        FOLDER.page("{study}"),
        directory(FOLDER.entry_pages("{study}")),
    log:
        LOGS / "{study}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=5,
    params:
        job=job_of(report_jobs.paging, "{study}"),
    script:
        "../scripts/job.py"


rule summary:
    """The first page, the verdicts and the manifest."""
    input:
        inputs_of(job_of(report_jobs.summarising)),
    output:
        FOLDER.page(),
        report(str(FOLDER.verdicts), category="Verdicts", labels={"name": "verdicts"}),
        report(str(FOLDER.answers), category="Verdicts", labels={"name": "answers"}),
        report(str(FOLDER.controls), category="Verdicts", labels={"name": "controls"}),
        FOLDER.manifest,
    log:
        LOGS / "summary.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        job=job_of(report_jobs.summarising),
    script:
        "../scripts/job.py"
