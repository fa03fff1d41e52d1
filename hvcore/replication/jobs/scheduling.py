"""Keeping Snakemake's scheduler from taking a core from the jobs."""

from typing import Any

_DEFAULT_LIMIT = (100, 1)  # jobs, and the seconds in which they may start


def drop_default_rate_limit(scheduler: Any) -> None:
    """Under any limit, each finished job leaves a timer that wakes the scheduler every second, for ever.

    After some hundred jobs it never sleeps. No option turns the limit off, and one that the user has set stays.
    """
    limiter = getattr(scheduler, "job_rate_limiter", None)
    if limiter and (limiter.max_jobs, limiter.timespan) == _DEFAULT_LIMIT:
        scheduler.job_rate_limiter = None
