"""The command that writes a test front."""

import io
from pathlib import Path

import click

import hvcore
from hvcore.base.files import write_bytes, write_text
from hvcore.base.tables import points_csv
from hvcore.cli import arguments
from hvcore.cli.output import json_option, print_json, rows_text

_MOST_VALUES = 50_000_000


@click.command()
@click.argument("kind")
@click.option("-n", "--points", "--size", "points", type=click.IntRange(1), default=100, show_default=True)
@click.option("-m", "--objectives", type=click.IntRange(2), default=3, show_default=True)
@arguments.seed_option
@click.option(
    "-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="Write it here: text, .csv or .npy."
)
@json_option
def front(kind: str, points: int, objectives: int, seed: int | None, output: Path | None, as_json: bool) -> None:
    """Print mutually non-dominated points, to be minimised.

    `hvcore list fronts` has the kinds. With the seed of a timing's record, it is that run's front.
    """
    if points * objectives > _MOST_VALUES:
        raise click.UsageError(f"the points times the objectives must be at most {_MOST_VALUES:,}")
    made = hvcore.make_front(kind, points, objectives, seed=seed)
    if output and output.suffix.lower() == ".npy":
        import numpy as np

        content = io.BytesIO()
        np.save(content, made)
        write_bytes(output, content.getvalue())
    elif output and output.suffix.lower() == ".csv":
        write_text(output, points_csv(made, "f"))
    elif output:
        write_text(output, rows_text(made) + "\n")
    if as_json:
        print_json({"front": kind, "seed": seed, "points": made.tolist()})
    elif not output:
        click.echo(rows_text(made))
