"""What numba has found out about this machine."""

from typing import Any

import numba


def allowed_cores() -> int:
    """The number of cores that this process may use."""
    settings: Any = numba.config
    return int(settings.NUMBA_DEFAULT_NUM_THREADS)


def is_kept_on_disk(kernel: Any) -> bool:
    """Whether there is a writable folder for a kernel's cache."""
    return kernel.stats.cache_path is not None
