"""The page of the optimisers' speed targets."""

from pathlib import Path

from hvcore.base.files import write_text
from hvcore.replication.config.documents import Document
from hvcore.replication.planning.plan import Plan
from hvcore.replication.report.markup import markdown_table, markdown_text
from hvcore.replication.report.table import Grid
from hvcore.replication.runs.folders import packaged_root
from hvcore.replication.runs.formats import CONFIGURATION
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.provenance import processor
from workflow.benchmark.projection import project_hours
from workflow.benchmark.sampling import against_plain_loop
from workflow.benchmark.tensor_step import against_refresh
from workflow.benchmark.wording import at_most

_SAMPLED_RUNS = 4
_MOST_HOURS = 8


def _cost(plan: Plan, title: str, experiments: list[str]) -> list[str]:
    runs = [run for key in experiments for each in plan.schedule(key).runs.values() for run in each]
    hours = project_hours(kind_named(plan.experiments[experiments[0]].kind), runs, _SAMPLED_RUNS)
    return [title, f"{len(runs):,}", f"{hours:.1f}", at_most(hours, _MOST_HOURS)]


def write_optimiser_speed(seed: int, path: Path) -> None:
    """Write the ratios to each yardstick, and the projected cost of the studies as published."""
    plan = Plan(packaged_root() / "workflow", {}, Document({"format": CONFIGURATION, "scale": "paper", "seed": seed}))
    r2hca = [key for key, each in plan.studies["r2hca"].experiments.items() if each.kind == "optimisation"]
    costs = [_cost(plan, "HypE, Table V", ["hype/comparison"]), _cost(plan, "R2HCA-EMOA, all but Figure 5", r2hca)]
    tables = [
        against_plain_loop(seed),
        against_refresh(seed),
        Grid(["At full scale", "Runs", "Processor hours", "Target"], costs, 1),
    ]
    parts = [f"On one thread of {markdown_text(processor())}.", *map(markdown_table, tables)]
    write_text(path, "\n\n".join(parts) + "\n")
