"""Making Snakemake's jobs start where Python's own path has a space, or another character that a shell reads.

Snakemake puts that path unquoted into the command of a `script:`, and into that of a cluster's job.
"""

import shlex
import sys
from typing import Any

from snakemake.script import PythonScript
from snakemake_interface_executor_plugins.executors.remote import RemoteExecutor

_execute = PythonScript._execute_cmd
_python_of_cluster = RemoteExecutor.get_python_executable


def _execute_quoted(script: Any, command: str, **values: Any) -> Any:
    return _execute(script, command.replace("{py_exec}", "{py_exec:q}"), **values)


def _quoted_python_of_cluster(executor: Any) -> str:
    python: str = _python_of_cluster(executor)
    return shlex.quote(python) if python == sys.executable else python


def quote_interpreter() -> None:
    """It changes nothing where the path needs no quotes, or in a Snakemake that quotes it."""
    PythonScript._execute_cmd = _execute_quoted
    RemoteExecutor.get_python_executable = _quoted_python_of_cluster
