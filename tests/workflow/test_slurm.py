"""The cluster profile, on a real SLURM of one node on loopback. `make test-slurm` runs this."""

import os
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path

import pytest

from tests.project import Project
from tests.workflow.test_killing import has_ended, in_a_long_job, wait_for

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

TIMING = """
format: 1
only: mine
studies:
  mine:
    title: Mine
    algorithms: {sweep: {use: sweep}}
    experiments:
      times:
        kind: timing
        runs: 1
        algorithms: [sweep]
        cells: [{front: spherical, objectives: 2}]
        settings: {start: 6, points: 9, per_decade: 2, budget: 1, time_limit: 9}
    tables:
      seconds: {build: summary, records: times, options: {down: [front], values: [seconds]}, caption: Times.}
"""


def output(*command):
    return subprocess.run(command, capture_output=True, text=True).stdout


@pytest.fixture(scope="module")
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


def site_profile(folder):
    """It says nothing of cores."""
    folder.mkdir()
    settings = "executor: slurm\njobs: 9\nslurm-status-command: squeue\nslurm-init-seconds-before-status-checks: 2\n"
    (folder / "config.yaml").write_text(settings)
    return ["--profile", str(folder)]


@pytest.mark.parametrize("how", [signal.SIGTERM, signal.SIGKILL])
def test_jobs_are_cancelled_with_the_command_and_others_are_not(cluster, tmp_path, how):
    other = output("sbatch", "--parsable", "--hold", "--job-name=hvcore-other", "--wrap=true").strip()
    with in_a_long_job(tmp_path / "project", *site_profile(tmp_path / "site")) as (running, job):
        os.killpg(running.pid, how)
        wait_for(lambda: all(map(has_ended, job)), "the end of the job")
        wait_for(lambda: output("squeue", "--noheader", "--format=%i").split() == [other], "the cancelling")
    output("scancel", other)


@pytest.mark.parametrize("cores", [[], ["--cores", "1"]])
def test_a_timing_job_asks_for_the_cores_that_it_was_given(cluster, tmp_path, cores):
    project = Project.create(tmp_path / "project").without_papers()
    (project.root / "config" / "studies").mkdir()
    project.configure(TIMING)
    arguments = ["results/quick/records/mine/times.csv", *site_profile(tmp_path / "site"), *cores]
    subprocess.run([sys.executable, "-m", "hvcore", "reproduce", *arguments], cwd=project.root, check=True, timeout=300)
    jobs = [line.split() for line in output("squeue", "--noheader", "--states=all", "--format=%i %C %k").splitlines()]
    *_, last = sorted((int(number), int(cpus)) for number, cpus, *rule in jobs if "time_batch" in "".join(rule))
    assert last[1] == (1 if cores else 2)
