"""Running one kernel on several threads."""

from collections.abc import Callable
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from typing import Any, NamedTuple

from hvcore.base.arrays import Ints
from hvcore.core.runtime.jit import portable
from hvcore.core.runtime.meter import Meter
from hvcore.core.runtime.progress import present_gauge


class Team(NamedTuple):
    """The threads of one calculation. Python starts them and reports their progress, so compiled code has no team."""

    threads: int
    meter: Meter

    def run(self, work: Callable[..., None], arguments: tuple[Any, ...]) -> None:
        """Call `work` on each thread, with counters of its own. The first exception, or Ctrl-C, stops them all."""
        if self.threads == 1:
            work(*arguments, self.meter.counters)
            return
        meters = [Meter(self.meter.time_limit) for _ in range(self.threads)]

        def start(own: Meter) -> None:
            own.start_clock()
            work(*arguments, own.counters)

        with ThreadPoolExecutor(self.threads) as pool:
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
            self.meter.absorb(own)


def team_of(threads: int, meter: Meter) -> Team | None:
    """The team for so many threads, or None for one thread whose progress nobody watches."""
    return Team(threads, meter) if threads > 1 or present_gauge() else None


@portable
def share_out(work: Callable[..., None], arguments: tuple[Any, ...], counters: Ints, team: Team | None) -> None:
    """Call `work` with `arguments` and counters, here or on the team's threads. The calls divide the job themselves."""
    if team is None:
        work(*arguments, counters)
    else:
        team.run(work, arguments)
