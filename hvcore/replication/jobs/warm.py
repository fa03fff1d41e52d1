"""A process that has imported the libraries once, and forks for each job on this machine.

Most jobs take less time than those imports. Without the process, as on a cluster, a job does its own work.
"""

import gc
import importlib
import os
import pkgutil
import select
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Client, Connection
from pathlib import Path
from typing import Any

from hvcore.replication import papers
from hvcore.replication.planning.names import STAGES

_ADDRESS = "HVCORE_WARM_ADDRESS"
_INTERPRETER = "HVCORE_WARM_INTERPRETER"
_LIBRARIES = (
    "scikit_posthocs",
    "scipy.stats",
    "statsmodels.stats.multitest",
    "matplotlib.backends.backend_agg",
    "matplotlib.backends.backend_pdf",
)
_LONGEST_ADDRESS = 100

_started: list[subprocess.Popen[bytes]] = []


def start() -> None:
    """Start the process for the children of this one. It ends with this one, however that ends."""
    os.environ.pop(_INTERPRETER, None)  # an outer workflow's process is in another folder
    if sys.platform != "linux":  # elsewhere it is not safe to fork these libraries
        return
    address = Path(tempfile.mkdtemp(prefix="hvcore-"), "jobs")  # only this user can enter the folder
    if len(os.fsencode(address)) > _LONGEST_ADDRESS:
        address.parent.rmdir()
        return
    with socket.socket(socket.AF_UNIX) as listener:
        listener.bind(str(address))
        listener.listen(socket.SOMAXCONN)
        command = [sys.executable, "-P", "-m", __name__, str(listener.fileno())]
        one_thread = os.environ | dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
        _started.append(subprocess.Popen(command, stdin=subprocess.PIPE, pass_fds=[listener.fileno()], env=one_thread))
    os.environ.update({_ADDRESS: str(address), _INTERPRETER: sys.prefix})


def call(function: Callable[..., Any], *arguments: Any) -> Any:
    """The function's result, from a fork of the process if there is one. It must not raise."""
    try:
        connection = Client(os.environ[_ADDRESS]) if os.environ.get(_INTERPRETER) == sys.prefix else None
    except OSError:
        connection = None
    if connection is None:
        return function(*arguments)
    with connection:
        try:
            connection.send((function, arguments))
            return connection.recv()
        except (EOFError, ConnectionError):
            raise ChildProcessError("the job's process crashed or was killed") from None


def _answer(connection: Connection) -> None:
    def end_with_the_caller() -> None:
        connection.poll(None)
        os._exit(1)

    function, arguments = connection.recv()
    threading.Thread(target=end_with_the_caller, daemon=True).start()
    result = function(*arguments)
    sys.stdout.flush()
    connection.send(result)


def _serve(listener: socket.socket) -> None:
    of_papers = [module.name for module in pkgutil.walk_packages(papers.__path__, f"{papers.__name__}.")]
    for name in (*_LIBRARIES, *map(STAGES.module, STAGES), *of_papers):
        importlib.import_module(name)
    gc.freeze()
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # the system then clears away finished jobs
    while True:
        readable, _, _ = select.select([listener, sys.stdin], [], [])
        if sys.stdin in readable:  # the process that started this one has gone
            return
        caller, _ = listener.accept()
        with caller:
            if os.fork() == 0:
                try:
                    listener.close()
                    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
                    _answer(Connection(caller.detach()))
                finally:
                    os._exit(0)


if __name__ == "__main__":
    with socket.socket(fileno=int(sys.argv[1])) as inherited, suppress(KeyboardInterrupt):
        try:
            _serve(inherited)
        finally:
            shutil.rmtree(Path(inherited.getsockname()).parent, ignore_errors=True)
