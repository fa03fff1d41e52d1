"""The commands that calculate something of each set. They load the kernels late, so that `--help` is instant."""

import time
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any

import click

import hvcore
from hvcore.base.files import write_text
from hvcore.cli import arguments
from hvcore.cli.output import json_option, number, progress_in_sets
from hvcore.cli.results import Found, Layout, Results, chosen_layout, kept_points, results_text

_shared = arguments.together(
    arguments.file_options,
    arguments.reference_option,
    arguments.direction_options,
    arguments.time_limit_option,
    json_option,
    arguments.label_option,
    arguments.classic_options,
)
_exact = arguments.together(
    click.option("-a", "--algorithm", default="auto", help="See `hvcore list`."),
    arguments.method_options,
    arguments.threads_option,
)


def _check_suffix(suffix: str | None, files: Iterable[str]) -> None:
    if suffix is None:
        return
    given = {Path(file).resolve() for file in files if file != "-"}
    for file in files:
        if file != "-" and Path(file + suffix).resolve() in given:
            raise click.UsageError(f"--suffix {suffix!r} would overwrite the input {file + suffix}")


def _deliver(results: Results, text: Callable[[Results], str], suffix: str | None) -> None:
    """To standard output, or with a `suffix` to a file beside each input."""
    from hvcore.cli.sets import STANDARD_INPUT

    if suffix is None:
        return click.echo(text(results))
    for file in dict.fromkeys(each.file for each, _ in results):
        own = [(each, found) for each, found in results if each.file == file]
        if file == STANDARD_INPUT:
            click.echo(text(own))
        else:
            write_text(Path(file + suffix), text(own) + "\n")


def _for_each_set(
    calculate: Callable[..., Found],
    layout: Layout,
    *,
    reference: list[float] | None,
    time_limit: float | None,
    as_json: bool,
    label: bool,
    verbose: bool | None,
    suffix: str | None,
    normalise: bool,
    keep: int | None = None,
    **reading: Any,
) -> None:
    """Print what `calculate` finds. If a set fails, the text of those before it is still printed."""
    from hvcore.cli.boxes import boxed, describe
    from hvcore.cli.sets import directed

    _check_suffix(suffix, reading["files"])
    quiet = verbose is False
    read, flags = directed(**reading, objectives=len(reference or [0]))
    sets, box = boxed(read, flags, reference, normalise=normalise, keep=keep, quiet=quiet)
    results: list[Found] = []
    try:
        with progress_in_sets(len(sets), quiet=quiet) as step:
            for each, whole in zip(sets, read, strict=True):
                about = {"file": each.file, "set": each.number, "points": len(whole.points)}
                about |= {"outside": box.outside(each.points), "reference": box.ref.tolist()}
                start = time.perf_counter()
                with step():
                    found = calculate(each.points, box.ref, maximise=box.maximise, time_limit=time_limit)
                if keep is not None:
                    found = kept_points(each, found["places"])
                elif "contributions" in found or "history" in found:
                    found["rows"] = (each.rows + 1).tolist()
                results.append(about | found)
                if verbose:
                    describe(each, box, time.perf_counter() - start)
    except Exception as error:
        error.add_note(f"(in {sets[len(results)].place})")
        raise
    finally:
        # A file with only some of its sets would pass for a whole one.
        if len(results) == len(sets) or (results and not as_json and suffix is None):
            text = partial(results_text, layout=layout, as_json=as_json, label=label)
            _deliver(list(zip(sets, results, strict=False)), text, suffix)


def _print_contributions(algorithm: str, options: Found, threads: int, ignore_dominated: bool, **given: Any) -> None:
    import numpy as np

    def calculate(points: Any, ref: Any, **shared: Any) -> Found:
        rows = hvcore.is_nondominated(points, maximise=shared["maximise"]) if ignore_dominated else slice(None)
        found = np.zeros(len(points))
        found[rows] = hvcore.contributions(points[rows], ref, algorithm=algorithm, threads=threads, **shared, **options)
        return {"contributions": found.tolist()}

    _for_each_set(calculate, Layout(lambda _, found: list(map(number, found["contributions"]))), **given)


@click.command()
@_shared
@click.option("-c", "--contributions", "each_point", is_flag=True, help="Print each point's contribution instead.")
@arguments.ignore_dominated_option
@_exact
def hv(each_point: bool, ignore_dominated: bool, algorithm: str, options: Found, threads: int, **given: Any) -> None:
    """Print the exact hypervolume of each set.

    With no FILE, or with -, it reads standard input. Objectives are minimised.
    """
    if each_point:
        return _print_contributions(algorithm, options, threads, ignore_dominated, **given)

    def calculate(points: Any, ref: Any, **shared: Any) -> Found:
        return {
            "hypervolume": hvcore.hypervolume(points, ref, algorithm=algorithm, threads=threads, **shared, **options)
        }

    _for_each_set(calculate, Layout(lambda _, found: [number(found["hypervolume"])], blocks=False), **given)


@click.command()
@_shared
@arguments.ignore_dominated_option
@_exact
def contributions(**given: Any) -> None:
    """Print the volume that each point alone dominates.

    The values are in the order of the points, with a blank line between sets.
    """
    _print_contributions(**given)


@click.command()
@_shared
def history(**given: Any) -> None:
    """Print the hypervolume after each row: of the first, of the first two, and so on.

    Each set starts again, after a blank line.
    """

    def calculate(points: Any, ref: Any, **shared: Any) -> Found:
        return {"history": hvcore.hypervolume_history(points, ref, **shared).tolist()}

    _for_each_set(calculate, Layout(lambda _, found: list(map(number, found["history"]))), **given)


@click.command()
@_shared
@click.option("-k", "--keep", type=click.IntRange(1), required=True, help="How many points to keep.")
@arguments.rows_option
@arguments.whole_rows_option
@click.option("-m", "--method", default="auto", help="See `hvcore list`.")
@arguments.method_options
@arguments.seed_option
def select(
    keep: int, rows: bool, whole_rows: bool, method: str, options: Found, seed: int | None, **given: Any
) -> None:
    """Print the points that best keep each set's hypervolume."""
    from hvcore.api.contenders import best_of

    choose: Callable[..., Any] = best_of if given["reference"] is None or given["normalise"] else hvcore.select_subset

    def calculate(points: Any, ref: Any, **shared: Any) -> Found:
        return {"places": choose(points, ref, keep, method=method, seed=seed, **shared, **options)}

    _for_each_set(calculate, chosen_layout(rows=rows, whole_rows=whole_rows), keep=keep, **given)


@click.command()
@_shared
@click.option("-n", "--samples", type=click.IntRange(2), default=100_000, show_default=True)
@click.option("-m", "--method", default="auto", help="See `hvcore list`.")
@arguments.seed_option
def estimate(samples: int, method: str, seed: int | None, **given: Any) -> None:
    """Estimate each set's hypervolume, with a standard error."""

    def calculate(points: Any, ref: Any, **shared: Any) -> Found:
        value, stderr = hvcore.estimate_hypervolume(points, ref, method=method, samples=samples, seed=seed, **shared)
        return {"hypervolume": value, "stderr": stderr}

    layout = Layout(lambda _, found: [f"{number(found['hypervolume'])} {found['stderr']:.3g}"], blocks=False)
    _for_each_set(calculate, layout, **given)
