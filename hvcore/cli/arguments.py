"""Options that several commands share, and the parsing of their values."""

import re
from collections.abc import Callable
from typing import Any, TypeVar

import click

Command = TypeVar("Command", bound=Callable[..., Any])


def together(*options: Callable[[Any], Any]) -> Callable[[Command], Command]:
    """One decorator for several options."""

    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


def _numbers(_context: click.Context, _option: click.Parameter, text: str | None) -> list[float] | None:
    try:
        return None if text is None else [float(word) for word in re.split(r"\s*[,;]\s*|\s+", text.strip())]
    except ValueError:
        raise click.BadParameter(f'expected numbers such as "1.5 2 2", not {text!r}') from None


def _column(word: str) -> int | str:
    if word.isdecimal() and int(word) == 0:
        raise click.BadParameter("columns count from 1")
    return int(word) - 1 if word.isdecimal() else word


def _columns(_context: click.Context, _option: click.Parameter, text: str | None) -> list[int | str] | None:
    return None if text is None else [_column(word.strip()) for word in text.split(",")]


def _keys(context: click.Context, option: click.Parameter, given: tuple[str, ...]) -> list[int | str] | None:
    return _columns(context, option, ",".join(given)) if given else None


def _conditions(_context: click.Context, _option: click.Parameter, given: tuple[str, ...]) -> list[Any]:
    if not given:
        return []
    from hvcore.reading.conditions import parse_condition

    try:
        return [parse_condition(each) for each in given]
    except ValueError as error:
        raise click.BadParameter(str(error)) from None


def _named_values(context: click.Context, _option: click.Parameter, given: tuple[str, ...]) -> dict[str, Any]:
    if not given:
        return {}
    from hvcore.replication.config.documents import parse_value

    pairs = [each.partition("=") for each in given]
    if wrong := [name for name, sign, _ in pairs if not sign]:
        raise click.BadParameter(f"expected NAME=VALUE, not {wrong[0]!r}")
    flags = {each.name: each.opts[-1] for each in context.command.params if isinstance(each, click.Option)}
    if own := [name for name, _, _ in pairs if name in flags]:
        raise click.BadParameter(f"give {own[0]} as {flags[own[0]]}")
    return {name: parse_value(value) for name, _, value in pairs}


def named_values(*names: str, help: str) -> Callable[[Command], Command]:
    """An option that gathers `NAME=VALUE`, with values as in the configuration."""
    return click.option(*names, multiple=True, metavar="NAME=VALUE", callback=_named_values, help=help)


method_options = named_values("-O", "--option", "options", help="An option of the method. May be repeated.")
ignore_dominated_option = click.option(
    "--ignore-dominated", is_flag=True, help="Contributions as if no dominated point were there, as the classic hv's."
)
seed_option = click.option("--seed", type=click.IntRange(0), help="Makes random choices repeatable.")
time_limit_option = click.option("--time-limit", type=float, help="Give up after so many processor seconds on a set.")
threads_option = click.option("--threads", type=click.IntRange(1), default=1, help="Used from 4 objectives.")

file_options = together(
    click.argument("files", nargs=-1, metavar="[FILE]..."),
    click.option("-u", "--union", is_flag=True, help="Treat all sets in a file as one."),
    click.option("--columns", callback=_columns, metavar="LIST", help="The objectives, as in f1,f2 or 2,3."),
    click.option("--by", multiple=True, callback=_keys, metavar="LIST", help="The columns that tell sets apart."),
    click.option(
        "--where",
        multiple=True,
        callback=_conditions,
        metavar="CONDITION",
        help="Read only the rows that meet it, as in feasible=yes or 'stress<=200'. May be repeated.",
    ),
    click.option("--skip-incomplete", is_flag=True, help="Leave out the rows that lack a value, and count them."),
    click.option("--variable", metavar="NAME", help="The matrix to read, if a .mat file has several."),
    click.option("--header/--no-header", default=None, help="Whether the first row is names, if that is unclear."),
    click.option("--decimal", type=click.Choice([".", ","]), help="The decimal mark, if that is unclear."),
)

direction_options = together(
    click.option("--maximise", "--maximize", "maximise", is_flag=True, help="Larger is better in all objectives."),
    click.option(
        "--maximise-only",
        "--maximize-only",
        "maximise_only",
        callback=_columns,
        metavar="LIST",
        help="Larger is better in these objectives, as in efficiency,life or 1,3.",
    ),
    click.option(
        "--normalise",
        "--normalize",
        "normalise",
        is_flag=True,
        help="Scale each objective so that its best value in all sets is 0 and its worst is 1.",
    ),
)

reference_option = click.option(
    "-r",
    "--reference",
    callback=_numbers,
    metavar="POINT",
    help='As in "1 1 1", or one number for all. By default the worst values plus a tenth of their range.',
)
ideal_option = click.option(
    "--ideal",
    callback=_numbers,
    metavar="POINT",
    help="The ideal point of r2_exact. By default the best values of the front and all sets.",
)
label_option = click.option(
    "--label", is_flag=True, help="Begin each line with its set's values of --by, or its place."
)
whole_rows_option = click.option(
    "--whole-rows", is_flag=True, help="Print the rows as they stood in the file, with its header."
)
rows_option = click.option("--rows", is_flag=True, help="Print the points' data rows in the file, from 1, instead.")

classic_options = together(
    click.option(
        "-v/-q",
        "--verbose/--quiet",
        default=None,
        help="On standard error, describe each set too, or give only warnings and errors.",
    ),
    click.option("-s", "--suffix", help="Write each FILE's results to its name with this appended."),
)
