"""The command that lists the names which the other commands and the configuration accept."""

import pkgutil

import click

from hvcore.cli.output import json_option, print_json

_TABLES = {
    "hypervolume": "core.exact.names:HYPERVOLUME_ALGORITHMS",
    "contributions": "core.contribution.names:CONTRIBUTION_ALGORITHMS",
    "subsets": "core.subset.names:SUBSET_METHODS",
    "estimates": "core.estimate.names:ESTIMATORS",
    "optimisers": "core.emoa.names:OPTIMISERS",
    "problems": "core.problems.names:PROBLEMS",
    "fronts": "core.problems.names:FRONTS",
}


@click.command("list")
@click.argument("kind", type=click.Choice(list(_TABLES)), required=False)
@json_option
def list_names(kind: str | None, as_json: bool) -> None:
    """List the algorithms and problems. Those of one kind come with their options."""
    tables = {name: pkgutil.resolve_name(f"hvcore.{place}") for name, place in _TABLES.items() if kind in (None, name)}
    if kind is None:
        listed = {name: list(table) for name, table in tables.items()}
    else:
        from hvcore.base.options import options_of

        listed = {name: list(options_of(tables[kind][name])) for name in tables[kind]}
    if as_json:
        return print_json(listed)
    text = click.HelpFormatter()
    text.write_dl([(name, ", ".join(words)) for name, words in listed.items()])
    click.echo(text.getvalue(), nl=False)
