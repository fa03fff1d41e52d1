"""Every touch of Snakemake's insides, and so all that a new release of it can break.

Snakemake is imported only where it is used, since jobs and most commands do without it.
"""

import atexit
import os
import shlex
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NoReturn

_UNSAID_CORES = 2
_DEFAULT_RATE = (100, 1)  # jobs, and the seconds in which they may start


def read_config_file(path: Path) -> dict[str, Any] | None:
    """A file as Snakemake reads it, if it can. It takes only UTF-8, and fails on a file of nothing but comments."""
    from snakemake.common.configfile import load_configfile
    from snakemake.exceptions import WorkflowError

    try:
        return dict(load_configfile(path))
    except (WorkflowError, ValueError, FileNotFoundError):
        return None


def workflow_profile_named(words: Sequence[str]) -> Any:
    """What a command line gives for `--workflow-profile`."""
    from snakemake.cli import get_argument_parser

    return get_argument_parser().parse_args(words).workflow_profile


def parsed_arguments(words: Sequence[str]) -> tuple[Any, set[str]]:
    """Snakemake's own reading of the arguments, the variables and the profiles, and the keys that profiles set."""
    from snakemake.cli import parse_args

    parser, settings = parse_args(list(words))
    return settings, {key for source in parser.get_source_to_settings_dict().values() for key in source}


def run_here(words: Sequence[str]) -> NoReturn:
    """Run Snakemake in this process, which saves importing it again."""
    from snakemake.cli import main

    sys.exit(main(list(words)))


def _quote_interpreter() -> None:
    """Snakemake puts Python's path unquoted into the command of a `script:`, and into that of a cluster's job."""
    from snakemake.script import PythonScript
    from snakemake_interface_executor_plugins.executors.remote import RemoteExecutor

    execute = PythonScript._execute_cmd
    python_of_cluster = RemoteExecutor.get_python_executable

    def execute_quoted(script: Any, command: str, **values: Any) -> Any:
        return execute(script, command.replace("{py_exec}", "{py_exec:q}"), **values)

    def quoted_python_of_cluster(executor: Any) -> str:
        python: str = python_of_cluster(executor)
        return shlex.quote(python) if python == sys.executable else python

    PythonScript._execute_cmd = execute_quoted
    RemoteExecutor.get_python_executable = quoted_python_of_cluster


class Session:
    """One call of Snakemake, as the Snakefile's `workflow` shows it while the rules are read."""

    def __init__(self, workflow: Any) -> None:
        self._workflow = workflow
        self._modifier = workflow.modifier  # a module's is gone once its rules are read
        if shlex.quote(sys.executable) != sys.executable:
            _quote_interpreter()

    @property
    def rules_folder(self) -> Path:
        """The folder of the file that is being read. `basedir` would be that of an importing workflow."""
        return Path(str(self._workflow.current_basedir))

    @property
    def cores(self) -> int:
        """All that one job may use. A cluster's profile need not say, and nor need `--report` and `--unlock`."""
        from snakemake.exceptions import WorkflowError

        try:
            cores = self._workflow.cores
        except WorkflowError:
            cores = _UNSAID_CORES
        # A cluster's job is then told to use all of its node, which is more than it was given.
        return int(os.environ.get("SLURM_CPUS_PER_TASK", cores) if self._workflow.remote_exec else cores)

    @property
    def is_imported(self) -> bool:
        """Whether the rules are a module of another workflow."""
        return self._modifier.base_snakefile is not None

    @property
    def is_given_config(self) -> bool:
        """Whether that workflow has a `config:` for the module."""
        return bool(self._modifier.skip_configfile)

    def moves(self, path: Path) -> bool:
        """Whether the module has a prefix that puts this path elsewhere."""
        return bool(self._modifier.path_modifier.replace_prefix(str(path)) != str(path))

    @property
    def config_files(self) -> Sequence[Path]:
        """The files of `--configfile`."""
        return list(self._workflow.config_settings.configfiles)

    @property
    def config_flag(self) -> dict[str, Any]:
        """The values of `--config`."""
        return dict(self._workflow.config_settings.config)

    def has_rule(self, name: str) -> bool:
        """Whether a rule of this name has been read."""
        return bool(self._workflow.is_rule(self._modifier.modify_rulename(name)))

    def is_forced(self, rule: str) -> bool:
        """Whether `--forceall` or `--forcerun` concerns a rule, which is known only once the rules are read."""
        settings = self._workflow.dag_settings
        return bool(settings.forceall or self._modifier.modify_rulename(rule) in settings.forcerun)

    def force(self, outputs: Iterable[Path]) -> None:
        """Have the jobs with these outputs run, whatever the files' times say. It is for an input function."""
        self._workflow.dag.forcefiles.update(map(str, outputs))

    def pending_wildcards(self) -> Iterator[dict[str, str]]:
        """The wildcards of each job that has to run. A dry run counts them all as finished."""
        return (job.wildcards_dict for job in self._workflow.dag.needrun_jobs(exclude_finished=False))

    def after_dry_run(self, action: Callable[[], None]) -> None:
        """Snakemake has no hook for a dry run. It has a scheduler once it knows the jobs."""
        atexit.register(lambda: action() if self._workflow.dryrun and self._workflow.scheduler else None)

    @property
    def is_local(self) -> bool:
        """Whether the jobs run on this machine."""
        return bool(self._workflow.local_exec)

    def drop_default_rate_limit(self) -> None:
        """Under any limit, each finished job leaves a timer that wakes the scheduler every second, for ever.

        After some hundred jobs it never sleeps. No option turns the limit off, and one that the user has set stays.
        """
        scheduler = self._workflow.scheduler
        limiter = getattr(scheduler, "job_rate_limiter", None)
        if limiter and (limiter.max_jobs, limiter.timespan) == _DEFAULT_RATE:
            scheduler.job_rate_limiter = None
