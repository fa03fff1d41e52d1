"""The command that fills the cache of kernels in advance."""

import click

from hvcore.cli.output import note, progress

KINDS = ("optimisers", "subsets", "contributions", "hypervolume", "estimates", "problems", "ranks", "indicators")


def _prepare_worker() -> None:
    from hvcore.core.runtime.notice import NOTICE

    NOTICE.given = True  # the bar says what is going on


@click.command("compile")
@click.argument("kinds", type=click.Choice(KINDS), nargs=-1)
@click.option("--cores", type=click.IntRange(min=1), help="How many to use. The default is all that are allowed.")
def compile_kernels(kinds: tuple[str, ...], cores: int | None) -> None:
    """Compile the kernels now, so that no first call waits: all of them, or those of some kinds."""
    from concurrent.futures import ProcessPoolExecutor, as_completed

    from hvcore.api.rehearsals import rehearsals
    from hvcore.core.primitives.sorting import order_by
    from hvcore.core.runtime.environment import allowed_cores, is_kept_on_disk

    if not is_kept_on_disk(order_by):
        raise click.ClickException("no folder for the kernels is writable. Set NUMBA_CACHE_DIR to one.")
    calls = [call for kind in KINDS if kind in (kinds or KINDS) for call in rehearsals(kind)]
    pool = ProcessPoolExecutor(min(cores or allowed_cores(), len(calls)), initializer=_prepare_worker)
    try:
        jobs = [pool.submit(call) for call in calls]
        with progress(len(jobs), "methods") as bar:
            for job in as_completed(jobs):
                job.result()
                bar.update()
    finally:
        pool.shutdown(cancel_futures=True)
    note("the kernels are compiled for this type of processor")
