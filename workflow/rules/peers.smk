# The speed of hvcore beside other libraries.

from hvcore.benchmark.volumes import OBJECTIVES
from hvcore.emoa.names import OPTIMISERS
from hvcore.pipeline.plan import source_of


rule race:
    """Every type of front in one number of objectives."""
    output:
        multiext(str(RESULTS / "peers" / "records" / "hypervolume_{objectives}"), ".csv", ".json"),
    log:
        RESULTS / "logs" / "peers" / "hypervolume_{objectives}.log",
    conda:
        ENVIRONMENT
    threads: workflow.cores
    resources:
        mem_mb=4000,
        runtime=30,
    params:
        seed=PLAN.settings["seed"],
        source=source_of("hvcore.benchmark.volumes", "hvcore.exact.auto"),
    script:
        "../scripts/race.py"


rule peers:
    """The table and plot of ratios."""
    input:
        expand(rules.race.output[0], objectives=OBJECTIVES),
    output:
        [RESULTS / "peers" / name for name in ("README.md", "hypervolume.csv", "hypervolume.png")],
    log:
        RESULTS / "logs" / "peers" / "report.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=5,
    params:
        source=source_of("hvcore.benchmark.report"),
    script:
        "../scripts/peers.py"


rule yardsticks:
    """Two of the papers' algorithms beside good C versions."""
    output:
        RESULTS / "peers" / "yardsticks.md",
    log:
        RESULTS / "logs" / "peers" / "yardsticks.log",
    conda:
        ENVIRONMENT
    threads: workflow.cores
    resources:
        mem_mb=2000,
        runtime=15,
    params:
        seed=PLAN.settings["seed"],
        source=source_of("hvcore.benchmark.yardsticks", "hvcore.exact.wfg", "hvcore.exact.fpl"),
    script:
        "../scripts/yardsticks.py"


rule optimiser_speed:
    """The optimisers beside their yardsticks, and the cost of their studies at full scale."""
    output:
        RESULTS / "peers" / "optimisers.md",
    log:
        RESULTS / "logs" / "peers" / "optimisers.log",
    conda:
        ENVIRONMENT
    threads: workflow.cores
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        seed=PLAN.settings["seed"],
        workflow=lambda _: str(PLAN.workflow),
        source=source_of("hvcore.pipeline.optimiser_speed", *map(OPTIMISERS.module, OPTIMISERS)),
    script:
        "../scripts/optimiser_speed.py"
