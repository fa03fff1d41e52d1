# The speed of hvcore beside other libraries.

from hvcore.benchmark.works import GOALS, WORKS
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.replication.planning.batches import source_of

# What the name tables would choose at run time.
RACED = ("hvcore.core.exact.auto", "hvcore.core.contribution.auto", "hvcore.core.subset.auto", "hvcore.core.estimate.auto")
RACED += ("hvcore.core.emoa.algorithms.nsga2", "hvcore.core.emoa.algorithms.sms_emoa")


rule race:
    """Every cell of one work in one number of objectives."""
    output:
        multiext(str(RESULTS / "peers" / "records" / "{work}_{objectives}"), ".csv", ".json"),
    log:
        RESULTS / "logs" / "peers" / "{work}_{objectives}.log",
    wildcard_constraints:
        work="|".join(WORKS),
    conda:
        ENVIRONMENT
    threads: ALL_CORES
    resources:
        mem_mb=4000,
        runtime=30,
    params:
        seed=PLAN.settings["seed"],
        source=lambda wildcards: source_of(WORKS.module(wildcards.work), *RACED),
    script:
        "../scripts/race.py"


rule peers:
    """The tables and plots of ratios."""
    input:
        [expand(rules.race.output[0], work=goal.work, objectives=goal.objectives) for goal in GOALS],
    output:
        [RESULTS / "peers" / name for name in ("README.md", "hypervolume.csv", "hypervolume.png")],
        multiext(str(RESULTS / "peers" / "ratios"), ".csv", ".png"),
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


rule:
    """Threads, start-up, large sets and hard shapes."""
    name:
        "peers-limits"  # a name that no user's study can have
    output:
        RESULTS / "peers" / "limits.md",
    log:
        RESULTS / "logs" / "peers" / "limits.log",
    conda:
        ENVIRONMENT
    threads: ALL_CORES
    resources:
        mem_mb=2000,
        runtime=15,
    params:
        seed=PLAN.settings["seed"],
        source=source_of("hvcore.benchmark.limits", *RACED),
    script:
        "../scripts/limits.py"


rule yardsticks:
    """Two of the papers' algorithms beside good C versions."""
    output:
        RESULTS / "peers" / "yardsticks.md",
    log:
        RESULTS / "logs" / "peers" / "yardsticks.log",
    conda:
        ENVIRONMENT
    threads: ALL_CORES
    resources:
        mem_mb=2000,
        runtime=15,
    params:
        seed=PLAN.settings["seed"],
        source=source_of("hvcore.benchmark.yardsticks", "hvcore.core.exact.wfg", "hvcore.core.exact.fpl"),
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
    threads: ALL_CORES
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        seed=PLAN.settings["seed"],
        workflow=lambda _: str(PLAN.workflow),
        source=source_of("hvcore.benchmark.optimiser_speed", *map(OPTIMISERS.module, OPTIMISERS)),
    script:
        "../scripts/optimiser_speed.py"


rule:
    """How much of the front the volume-based optimisers find with each preset."""
    name:
        "peers-defaults"
    output:
        RESULTS / "peers" / "defaults.md",
    log:
        RESULTS / "logs" / "peers" / "defaults.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=60,
    params:
        seed=PLAN.settings["seed"],
        source=source_of("hvcore.benchmark.defaults", *map(OPTIMISERS.module, OPTIMISERS)),
    script:
        "../scripts/optimiser_defaults.py"
