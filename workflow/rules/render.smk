# From records to tests, tables, figures, verdicts and pages.


rule:
    """The tests of significance that some tables and figures read."""
    name:
        rule_name("statistics")
    input:
        records_behind,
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
        job=lambda wildcards: PLAN.testing(named(wildcards)),
        folder=lambda _: str(FOLDER.root),
    script:
        "../scripts/statistics_of_records.py"


rule table:
    input:
        records=records_behind,
        statistics=lambda wildcards: described(PLAN.statistics(named(wildcards))),
        points=lambda wildcards: described(PLAN.points(named(wildcards))),
        published=lambda wildcards: PLAN.published(named(wildcards)),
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
        job=lambda wildcards: PLAN.rendering(named(wildcards)),
        folder=lambda _: str(FOLDER.root),
        caption=lambda wildcards: rst_text(PLAN.caption(named(wildcards))),
    script:
        "../scripts/render.py"


use rule table as figure with:
    output:
        in_report(FOLDER.output("{study}/{name}", ".png"), "Figures"),
        FOLDER.output("{study}/{name}", ".pdf"),
        FOLDER.output("{study}/{name}", ".csv"),
        FOLDER.part("{study}/{name}", "figure"),
    wildcard_constraints:
        name=names_of("figure"),


rule page:
    """All tables and figures of a study on one page."""
    input:
        lambda wildcards: PLAN.parts(wildcards.study),
    output:
        FOLDER.page("{study}"),
    log:
        LOGS / "{study}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=5,
    params:
        job=PLAN.summary(),
        folder=lambda _: str(FOLDER.root),
    script:
        "../scripts/page.py"


rule summary:
    input:
        parts=PLAN.parts(),
        pages=[FOLDER.page(study) for study in PLAN.selected_studies],
        records=record_files(PLAN.selected_experiments),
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
        job=PLAN.summary(),
        experiments=PLAN.selected_experiments,
        folder=lambda _: str(FOLDER.root),
    script:
        "../scripts/summary.py"
