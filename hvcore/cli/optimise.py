"""The command that runs an optimiser."""

from pathlib import Path
from typing import Any

import click

import hvcore
from hvcore.base.files import write_text
from hvcore.cli import arguments
from hvcore.cli.output import json_option, note, print_json, progress, rows_text

_UPDATES = 100


@click.command()
@click.argument("problem")
@click.argument("algorithm", default="auto")
@click.option("-e", "--evaluations", type=int, default=25_000, show_default=True)
@click.option("-p", "--population", type=int, default=100, show_default=True)
@click.option("-m", "--objectives", type=int)
@click.option("--variables", type=int)
@arguments.method_options
@arguments.named_values("-P", "--problem-option", "problem_options", help="An option of the problem.")
@arguments.seed_option
@click.option("-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="Write the objectives here.")
@json_option
def optimise(
    problem: str,
    algorithm: str,
    objectives: int | None,
    variables: int | None,
    options: dict[str, Any],
    problem_options: dict[str, Any],
    output: Path | None,
    as_json: bool,
    **budget: Any,
) -> None:
    """Run an optimiser, and print the objectives of its final feasible members.

    `hvcore list` has the names. ALGORITHM is auto unless you give one. PROBLEM may also be your own
    function, as file.py:function with -P lower=[0,0] -P upper=[1,1]. JSON has the variables too.
    """
    from hvcore.replication.plugins.problems import problem_named

    if taken := sorted(set(options) & {"snapshots", "progress"}):
        raise click.UsageError(f"{taken[0]} is not an option of the algorithm; see --help")
    own = {"function": problem} if ":" in problem else {}
    instance = problem_named(problem, objectives, variables, own | problem_options, Path())
    with progress(budget["evaluations"], "evaluations") as bar:
        result = hvcore.optimise(
            instance, algorithm, snapshots=_UPDATES, progress=lambda done: bar.update(done - bar.n), **budget, **options
        )
    if result.algorithm != algorithm:
        note(f"{algorithm} chose {result.algorithm}")
    feasible = result.f[result.violation == 0]
    if left_out := len(result.f) - len(feasible):
        note(f"warning: {left_out} of the {len(result.f)} members are infeasible, and only --json has them")
    if output:
        write_text(output, rows_text(feasible) + "\n")
    if as_json:
        found = {"x": result.x.tolist(), "f": result.f.tolist()}
        if instance.constraints or left_out:
            found["violation"] = result.violation.tolist()
        print_json({"problem": problem, "algorithm": algorithm, "ran": result.algorithm, **budget, **found})
    elif not output:
        click.echo(rows_text(feasible))
