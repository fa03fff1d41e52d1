"""What numba has found out about this machine."""

from typing import Any

import numba


def allowed_cores() -> int:
    """Those that this process may use."""
    settings: Any = numba.config
    return int(settings.NUMBA_DEFAULT_NUM_THREADS)


def is_kept_on_disk(kernel: Any) -> bool:
    """Whether there is a writable folder for it."""
    return kernel.stats.cache_path is not None
