"""Running one kernel on several threads."""

from collections.abc import Callable
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait

from hvcore.base.arrays import Ints
from hvcore.core.runtime.meter import Meter


def run_on_threads(work: Callable[[Ints], None], threads: int, meter: Meter) -> None:
    """Call `work` with a meter's counters on each thread; the calls share out the job themselves.

    The first exception, or Ctrl-C, stops them all.
    """
    if threads == 1:
        work(meter.counters)
        return
    meters = [Meter(meter.time_limit) for _ in range(threads)]

    def start(own: Meter) -> None:
        own.start_clock()
        work(own.counters)

    with ThreadPoolExecutor(threads) as pool:
        try:
            pending = {pool.submit(start, own) for own in meters}
            while pending:
                # The timeout lets Ctrl-C in where a signal does not end a wait.
                finished, pending = wait(pending, timeout=0.1, return_when=FIRST_EXCEPTION)
                for call in finished:
                    call.result()
        finally:
            for own in meters:
                own.cancel()
    for own in meters:
        meter.absorb(own)
