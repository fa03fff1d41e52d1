"""No job outlives `hvcore reproduce`."""

import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import psutil
import pytest

from tests.project import Project

pytestmark = pytest.mark.workflow

STUDY = """
format: 1
only: mine
studies:
  mine:
    title: Mine
    figures: {slow: {build: "own.py:slow", caption: Slow.}}
"""

# It starts a program of its own, as a simulation would, and both ignore Ctrl-C.
PLUGIN = """
    import os, signal, subprocess

    def slow(source):
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        program = subprocess.Popen(["sleep", "300"])
        with open("draft", "w") as file:
            print(os.getpid(), program.pid, file=file)
        os.rename("draft", "started")
        program.wait()
"""


def wait_for(condition, what):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, f"{what} took too long"
        time.sleep(0.1)


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@contextmanager
def in_a_long_job(root, *arguments):
    """The running command, and the processes of its job."""
    project = Project.create(root).without_papers()
    (root / "config" / "studies").mkdir()  # or the command would put the papers back
    project.configure(STUDY)
    project.write("own.py", PLUGIN)
    command = [sys.executable, "-m", "hvcore", "reproduce", *arguments]
    with subprocess.Popen(command, cwd=root, start_new_session=True) as running:
        try:
            wait_for(lambda: (root / "started").exists() or running.poll() is not None, "the job's start")
            yield running, [psutil.Process(int(each)) for each in (root / "started").read_text().split()]
        finally:
            with suppress(ProcessLookupError):
                os.killpg(running.pid, signal.SIGKILL)


@pytest.mark.parametrize("how", [signal.SIGTERM, signal.SIGKILL])
def test_local_jobs_end_with_the_command_and_the_folder_is_unlocked(tmp_path, how):
    with in_a_long_job(tmp_path) as (running, job):
        everything = [*job, *psutil.Process(running.pid).children(recursive=True)]
        running.send_signal(how)
        assert running.wait(60) != 0
        wait_for(lambda: all(map(has_ended, everything)), "the end of the jobs")
    assert list((tmp_path / ".snakemake" / "locks").glob("*")) == []
