"""The command that writes a first study."""

from pathlib import Path

import click

from hvcore.cli.output import note
from hvcore.cli.reproduce import write_configuration
from hvcore.replication.runs.folders import packaged_root


@click.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), default=".")
def init(folder: Path) -> None:
    """Write a small study to FOLDER/config, with a survival step to edit and without the five papers.

    `hvcore reproduce` in that folder then builds it.
    """
    config = folder / "config"
    if config.exists() and any(config.iterdir()):
        raise ValueError(f"{config} is not empty. Name another folder, as in `hvcore init first`")
    write_configuration(packaged_root() / "workflow" / "starter", config)
    note(f"wrote {config}/. Edit {config / 'survival.py'} and {config / 'studies' / 'first.yaml'}.")
    where = "" if folder == Path() else f" in {folder}"
    note(f"run `hvcore reproduce`{where}, and then read results/quick/first/README.md.")
