# The speed of hvcore beside other libraries.

from typing import NamedTuple

from hvcore.benchmark.names import PAGES
from hvcore.benchmark.works import GOALS, WORKS
from hvcore.core.contribution.names import CONTRIBUTION_ALGORITHMS
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.core.estimate.names import ESTIMATORS
from hvcore.core.exact.names import HYPERVOLUME_ALGORITHMS
from hvcore.core.subset.names import SUBSET_METHODS
from hvcore.replication.runs.fingerprints import source_of

# The modules that the name tables would choose at run time.
RACED = [
    table.module("auto") for table in (HYPERVOLUME_ALGORITHMS, CONTRIBUTION_ALGORITHMS, SUBSET_METHODS, ESTIMATORS)
]
RACED += [OPTIMISERS.module(name) for name in ("nsga2", "sms_emoa")]
FAITHFUL = [HYPERVOLUME_ALGORITHMS.module(name) for name in ("wfg", "fpl")]
ALL_OPTIMISERS = [OPTIMISERS.module(name) for name in OPTIMISERS]


class Measured(NamedTuple):
    stem: str
    modules: list[str]
    minutes: int
    threads: int = ALL_CORES


# No user's study can have a name with a hyphen.
MEASURED = {
    "peers-limits": Measured("limits", RACED, minutes=15),
    "peers-defaults": Measured("defaults", ALL_OPTIMISERS, minutes=60, threads=1),
    "yardsticks": Measured("yardsticks", FAITHFUL, minutes=15),
    "optimiser_speed": Measured("optimisers", ALL_OPTIMISERS, minutes=60),
}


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
        source=source_of(PAGES.module("peers")),
    script:
        "../scripts/peers.py"


for target, measured in MEASURED.items():

    rule:
        """One more page of the benchmark. docs/performance.md says what each measures."""
        name:
            target
        output:
            RESULTS / "peers" / f"{measured.stem}.md",
        log:
            RESULTS / "logs" / "peers" / f"{measured.stem}.log",
        conda:
            ENVIRONMENT
        threads: measured.threads
        resources:
            mem_mb=2000,
            runtime=measured.minutes,
        params:
            page=target,
            seed=PLAN.settings["seed"],
            source=source_of(PAGES.module(target), *measured.modules),
        script:
            "../scripts/benchmark.py"


rule:
    """Copy the races' records and pages to results/archive/peers. It has no output, so it runs whenever asked."""
    name:
        "peers-archive"
    input:
        rules.peers.output,
        RESULTS / "peers" / "limits.md",
    log:
        RESULTS / "logs" / "peers" / "archive.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=5,
    script:
        "../scripts/archive_peers.py"
