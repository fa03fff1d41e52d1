# The speed of hvcore beside other libraries. Every command reads this file, so its work waits in functions.

from typing import NamedTuple

BENCHMARK = ROOT / "workflow" / "benchmark"
RACES = RESULTS / "peers"


class Measured(NamedTuple):
    stem: str
    minutes: int
    threads: int = ALL_CORES


# No user's study can have a name with a hyphen.
MEASURED = {
    "peers-limits": Measured("limits", minutes=15),
    "peers-defaults": Measured("defaults", minutes=60, threads=1),
    "yardsticks": Measured("yardsticks", minutes=15),
    "optimiser_speed": Measured("optimisers", minutes=60),
}


rule race:
    """Every cell of one work in one number of objectives."""
    input:
        measuring_code,
    output:
        multiext(str(RACES / "records" / "{work}_{objectives}"), ".csv", ".json"),
    log:
        RESULTS / "logs" / "peers" / "{work}_{objectives}.log",
    wildcard_constraints:
        objectives=r"\d+",
    conda:
        ENVIRONMENT
    threads: ALL_CORES
    resources:
        mem_mb=4000,
        runtime=30,
    params:
        job="race",
        seed=PLAN.settings["seed"],
        source=library_source,
    script:
        "../scripts/benchmark.py"


rule peers:
    """The tables and plots of ratios."""
    input:
        race_records,
        BENCHMARK / "report.py",
    output:
        [RACES / name for name in ("README.md", "hypervolume.csv", "hypervolume.png")],
        multiext(str(RACES / "ratios"), ".csv", ".png"),
    log:
        RESULTS / "logs" / "peers" / "report.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=5,
    params:
        job="peers",
    script:
        "../scripts/benchmark.py"


for target, measured in MEASURED.items():

    rule:
        """One more page of the benchmark. docs/performance.md says what each measures."""
        name:
            target
        input:
            measuring_code,
        output:
            RACES / f"{measured.stem}.md",
        log:
            RESULTS / "logs" / "peers" / f"{measured.stem}.log",
        conda:
            ENVIRONMENT
        threads: measured.threads
        resources:
            mem_mb=2000,
            runtime=measured.minutes,
        params:
            job=target,
            seed=PLAN.settings["seed"],
            source=library_source,
        script:
            "../scripts/benchmark.py"


rule:
    """Copy the races' records and pages to results/archive/peers. It has no output, so it runs whenever asked."""
    name:
        "peers-archive"
    input:
        rules.peers.output,
        RACES / "limits.md",
    log:
        RESULTS / "logs" / "peers" / "archive.log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=5,
    params:
        job="peers-archive",
    script:
        "../scripts/benchmark.py"
