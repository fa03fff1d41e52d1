"""The cluster profile, on a real SLURM of one node on loopback. `make test-slurm` runs this."""

import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

import pytest

from tests.project import Project

pytestmark = pytest.mark.slurm

# Job steps lose SLURM_CONF, so the file has to be in its default place.
CONFIGURATION = Path("/etc/slurm/slurm.conf")
SETTINGS = """
ClusterName=hvcore
SlurmctldHost={host}(127.0.0.1)
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
AuthInfo=socket={folder}/munge.socket
SlurmUser=root
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_Core_Memory
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
MinJobAge=3600
ReturnToService=2
StateSaveLocation={folder}/state
SlurmdSpoolDir={folder}/spool
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
NodeName={host} NodeAddr=127.0.0.1 CPUs=2 RealMemory=8000
PartitionName=main Nodes=ALL Default=YES State=UP
"""


def wait_for(condition, what):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, f"{what} did not start"
        time.sleep(0.5)


def output(*command):
    return subprocess.run(command, capture_output=True, text=True).stdout


@pytest.fixture
def cluster():
    assert os.geteuid() == 0 and all(map(shutil.which, ["munged", "slurmctld", "slurmd", "sbatch"])), "see the Makefile"
    assert not CONFIGURATION.exists(), f"this machine has its own {CONFIGURATION}, which the test will not touch"
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))

        def start(*command):
            stack.callback(stack.enter_context(subprocess.Popen(command)).terminate)

        folder.chmod(0o755)
        (folder / "key").touch(0o600)
        (folder / "key").write_bytes(secrets.token_bytes(128))
        files = {"key-file": "key", "socket": "munge.socket", "pid-file": "munge.pid", "seed-file": "munge.seed"}
        start("munged", "--foreground", *(f"--{option}={folder / name}" for option, name in files.items()))
        wait_for((folder / "munge.socket").exists, "munged")
        stack.callback(CONFIGURATION.unlink)
        CONFIGURATION.write_text(SETTINGS.format(host=socket.gethostname().partition(".")[0], folder=folder))
        start("slurmctld", "-D")
        start("slurmd", "-D")
        wait_for(lambda: "idle" in output("sinfo", "--noheader", "--format=%T"), "the node")
        yield


def test_a_study_gives_the_same_records_as_a_local_run(cluster, tmp_path):
    local, remote = (Project.create(tmp_path / name) for name in ("local", "on the cluster"))
    for project in (local, remote):
        project.configure(
            "format: 1\nscale: ci\nonly: [hvea, thesis/p7_figure_7]\n"
            "algorithms: {own: {survival: examples/spread.py:survive, studies: hvea}}"
        )
    local.snakemake()
    command = [sys.executable, "-m", "hvcore", "reproduce", "--workflow-profile", "slurm"]
    subprocess.run([*command, "--slurm-init-seconds-before-status-checks", "5"], cwd=remote.root, check=True)
    assert output("squeue", "--noheader", "--states=all", "--format=%T").split().count("COMPLETED") > 20
    assert {"zdt", "dtlz", "wfg_variants"} <= local.records().keys()
    assert remote.records() == local.records()
