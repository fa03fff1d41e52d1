"""The command that lists the names which the other commands and the configuration accept."""

import click

from hvcore.cli.output import json_option, print_json
from hvcore.core.contribution.names import CONTRIBUTION_ALGORITHMS
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.core.estimate.names import ESTIMATORS
from hvcore.core.exact.names import HYPERVOLUME_ALGORITHMS
from hvcore.core.problems.names import FRONTS, PROBLEMS
from hvcore.core.subset.names import SUBSET_METHODS

_TABLES = {
    "hypervolume": HYPERVOLUME_ALGORITHMS,
    "contributions": CONTRIBUTION_ALGORITHMS,
    "subsets": SUBSET_METHODS,
    "estimates": ESTIMATORS,
    "optimisers": OPTIMISERS,
    "problems": PROBLEMS,
    "fronts": FRONTS,
}


@click.command("list")
@click.argument("kind", type=click.Choice(list(_TABLES)), required=False)
@json_option
def list_names(kind: str | None, as_json: bool) -> None:
    """List the algorithms and problems. Those of one kind come with their options."""
    if kind is None:
        listed = {name: list(table) for name, table in _TABLES.items()}
    else:
        from hvcore.base.options import options_of

        listed = {name: list(options_of(_TABLES[kind][name])) for name in _TABLES[kind]}
    if as_json:
        return print_json(listed)
    text = click.HelpFormatter()
    text.write_dl([(name, ", ".join(words)) for name, words in listed.items()])
    click.echo(text.getvalue(), nl=False)
