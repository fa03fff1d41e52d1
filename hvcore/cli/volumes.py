"""The commands that calculate something of each set. They load the kernels late, so that `--help` is instant."""

from collections.abc import Callable, Iterable
from typing import Any

import click

import hvcore
from hvcore.cli import arguments
from hvcore.cli.output import json_option, number, print_blocks, print_json, progress, rows_text

Found = dict[str, Any]

_shared = arguments.together(arguments.file_options, arguments.box_options, arguments.time_limit_option, json_option)
_exact = arguments.together(
    click.option("-a", "--algorithm", default="auto", help="See `hvcore list`."),
    arguments.method_options,
    arguments.threads_option,
)


def _for_each_set(
    calculate: Callable[..., Found],
    show: Callable[[list[Found]], None],
    *,
    reference: list[float] | None,
    maximise: bool,
    maximise_only: list[int | str] | None,
    time_limit: float | None,
    as_json: bool,
    **reading: Any,
) -> None:
    """Print what `calculate` finds. If a set fails, the text of those before it is still printed."""
    from hvcore.cli.sets import box_for, read_sets

    sets = read_sets(**reading)
    box, results = box_for(sets, reference, maximise, maximise_only), []
    try:
        with progress(len(sets), "sets") as bar:
            for each in sets:
                about = {"file": each.file, "set": each.number, "points": len(each.points)}
                about |= {"outside": box.outside(each.points), "reference": box.ref.tolist()}
                results.append(about | calculate(each.points, box.ref, maximise=box.maximise, time_limit=time_limit))
                bar.update()
    except Exception as error:
        error.add_note(f"(in {sets[len(results)].place})")
        raise
    finally:
        if results and not as_json:
            show(results)
    if as_json:
        print_json(results)


def _lines(values: Iterable[float]) -> str:
    return "\n".join(map(number, values))


def _print_contributions(algorithm: str, options: Found, threads: int, **given: Any) -> None:
    def calculate(points: Any, ref: Any, **shared: Any) -> Found:
        found = hvcore.contributions(points, ref, algorithm=algorithm, threads=threads, **shared, **options)
        return {"contributions": found.tolist()}

    _for_each_set(calculate, lambda results: print_blocks(_lines(each["contributions"]) for each in results), **given)


@click.command()
@_shared
@click.option("-c", "--contributions", "each_point", is_flag=True, help="Print each point's contribution instead.")
@_exact
def hv(each_point: bool, algorithm: str, options: Found, threads: int, **given: Any) -> None:
    """Print the exact hypervolume of each set.

    With no FILE, or with -, it reads standard input. Objectives are minimised.
    """
    if each_point:
        return _print_contributions(algorithm, options, threads, **given)

    def calculate(points: Any, ref: Any, **shared: Any) -> Found:
        return {
            "hypervolume": hvcore.hypervolume(points, ref, algorithm=algorithm, threads=threads, **shared, **options)
        }

    _for_each_set(calculate, lambda results: click.echo(_lines(each["hypervolume"] for each in results)), **given)


@click.command()
@_shared
@_exact
def contributions(**given: Any) -> None:
    """Print the volume that each point alone dominates.

    The values are in the order of the points, with a blank line between sets.
    """
    _print_contributions(**given)


@click.command()
@_shared
@click.option("-k", "--keep", type=click.IntRange(1), required=True, help="How many points to keep.")
@click.option("--rows", is_flag=True, help="Print the points' positions in their set, from 1, instead.")
@click.option("-m", "--method", default="auto", help="See `hvcore list`.")
@arguments.method_options
@arguments.seed_option
def select(keep: int, rows: bool, method: str, options: Found, seed: int | None, **given: Any) -> None:
    """Print the points that best keep each set's hypervolume."""
    import numpy as np

    def calculate(points: Any, ref: Any, **shared: Any) -> Found:
        kept = hvcore.select_subset(points, ref, keep, method=method, seed=seed, **shared, **options)
        return {"rows": (kept + 1).tolist(), "kept": points[kept].tolist()}

    def text(found: Found) -> str:
        return _lines(found["rows"]) if rows else rows_text(np.array(found["kept"]))

    _for_each_set(calculate, lambda results: print_blocks(map(text, results)), **given)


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

    def show(results: list[Found]) -> None:
        click.echo("\n".join(f"{number(each['hypervolume'])} {each['stderr']:.3g}" for each in results))

    _for_each_set(calculate, show, **given)
