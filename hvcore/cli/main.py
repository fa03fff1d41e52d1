"""The commands, and how they fail."""

import os
import sys
import warnings
from collections.abc import Sequence
from typing import Any, NoReturn

import click

import hvcore
from hvcore.cli.compile import compile_kernels
from hvcore.cli.front import front
from hvcore.cli.indicators import indicators
from hvcore.cli.init import init
from hvcore.cli.listing import list_names
from hvcore.cli.nondominated import nondominated
from hvcore.cli.optimise import optimise
from hvcore.cli.output import note
from hvcore.cli.plot import plot
from hvcore.cli.reproduce import reproduce
from hvcore.cli.volumes import contributions, estimate, history, hv, select

_INTERRUPTED = 130
_BROKEN_PIPE = 141


@click.group(
    commands=[
        hv,
        contributions,
        history,
        select,
        nondominated,
        indicators,
        estimate,
        plot,
        front,
        optimise,
        list_names,
        compile_kernels,
        init,
        reproduce,
    ],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
@click.version_option(hvcore.__version__, prog_name="hvcore", message="%(prog)s %(version)s")
def commands() -> None:
    """The hypervolume indicator: of your points, in optimisers, and in five replicated papers."""


def _fail(message: str, status: int = 1) -> NoReturn:
    note(f"error: {message}")
    sys.exit(status)


def _show_warning(message: Warning | str, *_: Any, **__: Any) -> None:
    note(f"warning: {message}")


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run a command. A mistake is one line on standard error, with the status 2 if it is in the arguments."""
    try:
        with warnings.catch_warnings():
            warnings.showwarning = _show_warning
            status = commands.main(arguments, "hvcore", standalone_mode=False)
        sys.stdout.flush()
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        status = error.exit_code
    except click.ClickException as error:
        _fail(error.format_message(), error.exit_code)
    except click.Abort:
        _fail("interrupted", _INTERRUPTED)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Python would flush it again at exit
        status = _BROKEN_PIPE
    except OSError as error:
        _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error))
    except (ValueError, TypeError, ArithmeticError, MemoryError, ImportError) as error:
        _fail(" ".join([str(error) or type(error).__name__, *getattr(error, "__notes__", [])]))
    sys.exit(status or 0)
