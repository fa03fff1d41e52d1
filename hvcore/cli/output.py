"""What the commands print. Only results go to standard output."""

import json
import math
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import TYPE_CHECKING, Any

import click

if TYPE_CHECKING:
    from tqdm import tqdm

    from hvcore.base.arrays import Floats

_PATIENCE = 1.0  # seconds before a bar appears

json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON, with every digit.")


def note(message: str) -> None:
    """One line on standard error."""
    click.echo(f"hvcore: {' '.join(message.splitlines())}", err=True)


def number(value: float) -> str:
    """A number with the 15 digits that the classic `hv` program prints."""
    return f"{value:.15g}"


def rows_text(points: "Floats") -> str:
    """Points in a form that reads back exactly."""
    return "\n".join(" ".join(map(repr, point)) for point in points.tolist())


def _strict(content: Any) -> Any:
    """JSON has no infinity, so it is spelt as text."""
    if isinstance(content, dict):
        return {name: _strict(value) for name, value in content.items()}
    if isinstance(content, list):
        return [_strict(value) for value in content]
    return str(content) if isinstance(content, float) and not math.isfinite(content) else content


def json_text(content: Any) -> str:
    """Strict JSON, on one line."""
    return json.dumps(_strict(content), allow_nan=False)


def print_json(content: Any) -> None:
    """Print strict JSON on standard output."""
    click.echo(json_text(content))


@contextmanager
def progress(
    total: int, unit: str, *, quiet: bool = False, look: Callable[["tqdm[Any]"], None] | None = None
) -> Iterator["tqdm[Any]"]:
    """A bar on a terminal, once the work has proved long. Twice a second it is drawn again, after `look`."""
    from tqdm import tqdm

    done = threading.Event()
    disable = True if quiet else None  # None asks whether it is a terminal
    with tqdm(total=total, unit=f" {unit}", delay=_PATIENCE, disable=disable, leave=False, miniters=0) as bar:

        def tick() -> None:
            while not done.wait(_PATIENCE / 2):
                if look:
                    look(bar)
                bar.update(0)

        clock = threading.Thread(target=tick, daemon=True)
        clock.start()
        try:
            yield bar
        finally:
            done.set()
            clock.join()


@contextmanager
def progress_in_sets(sets: int, *, quiet: bool) -> Iterator[Callable[[], AbstractContextManager[None]]]:
    """A bar, and a context for the work on each set. Where a method cannot tell its progress, it shows the time."""
    from hvcore.core.runtime.progress import Gauge, watched

    gauge = Gauge()
    finished = 0

    def look(bar: "tqdm[Any]") -> None:
        share = gauge.share
        bar.n = min(finished + (share() if share else 0.0), sets)
        measured = "{percentage:3.0f}%|{bar}| " if share or finished else ""
        bar.bar_format = f"{measured}set {min(finished + 1, sets)} of {sets} [{{elapsed}}]"

    @contextmanager
    def step() -> Iterator[None]:
        nonlocal finished
        with watched(gauge):
            yield
        finished += 1

    with progress(sets, "sets", quiet=quiet, look=look):
        yield step
