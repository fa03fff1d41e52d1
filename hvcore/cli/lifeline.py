"""Running Snakemake so that its jobs end with the command that started it, however that ends.

Snakemake itself waits for its jobs after SIGTERM, and leaves them running after SIGHUP or SIGKILL. So a watcher, in a
session of its own, waits for the end of a pipe that only the command holds, and then stops what is left.
"""

import os
import signal
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress

import psutil

_MARK = "HVCORE_REPRODUCE"
_GRACE = 3.0  # seconds between asking a job to stop and killing it


def run_watched(command: Sequence[str], mark: str, slurm_prefix: str = "") -> int:
    """Run a command and give its exit status. `mark` is unique, and its SLURM jobs' names begin with `slurm_prefix`."""
    snakemake = subprocess.Popen(command, env=os.environ | {_MARK: mark})
    watch = [sys.executable, "-P", "-m", __name__, mark, str(os.getpgrp()), str(snakemake.pid), slurm_prefix]
    with subprocess.Popen(watch, stdin=subprocess.PIPE, start_new_session=True) as watcher:
        lifeline = watcher.stdin
        assert lifeline
        signal.signal(signal.SIGTERM, lambda *_: lifeline.close())
        try:
            if snakemake.wait() >= 0 and not lifeline.closed:  # it ended by itself, and has seen to its jobs
                watcher.kill()
        except KeyboardInterrupt:  # a terminal sends that to Snakemake too, which may tidy up first
            with suppress(subprocess.TimeoutExpired):
                snakemake.wait(_GRACE)
        lifeline.close()
        status = snakemake.wait()
    return status if status >= 0 else 128 - status


def _marked(mark: str, group: int) -> list[psutil.Process]:
    """Snakemake and all that it has started. Their process group alone would take in the rest of a user's pipeline."""
    found = []
    for process in psutil.process_iter():
        with suppress(OSError, psutil.Error):
            if os.getpgid(process.pid) == group and process.environ().get(_MARK) == mark:
                found.append(process)
    return found


def _cancel_on_slurm(prefix: str) -> None:
    listed = subprocess.run(["squeue", "--me", "--noheader", "--format=%i %j"], capture_output=True, text=True).stdout
    jobs = (line.partition(" ") for line in listed.splitlines())
    if numbers := [number for number, _, name in jobs if name.startswith(prefix)]:
        subprocess.run(["scancel", *numbers])


def _stop(mark: str, group: int, snakemake: int, slurm_prefix: str) -> None:
    """Snakemake is only told to start no more jobs, so that it lives to unlock its folder."""
    asked: set[psutil.Process] = set()
    while True:
        processes = sorted(_marked(mark, group), key=lambda each: each.pid != snakemake)
        for process in processes:
            with suppress(psutil.Error):
                if process not in asked:
                    process.send_signal(signal.SIGTERM if process.pid == snakemake else signal.SIGINT)
                elif process.pid != snakemake:
                    process.kill()
        asked.update(processes)
        if slurm_prefix:
            _cancel_on_slurm(slurm_prefix)
        if not processes:
            return
        psutil.wait_procs(processes, _GRACE)


if __name__ == "__main__":
    sys.stdin.read()
    _stop(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]), sys.argv[4])
