"""A time limit counts only the calculation, and stopping one frees its memory."""

import gc
import time

import numpy as np
import pytest
from numba.core.compiler_lock import global_compiler_lock
from numba.core.runtime import _nrt_python, rtsys

import hvcore
from hvcore.core.exact.auto import auto
from hvcore.core.runtime.meter import Meter

SOLID = hvcore.make_front("sphere", 200_000, 3, seed=1)
WIDE = hvcore.make_front("sphere", 300, 12, seed=1)


def test_compiling_is_not_counted():
    points = WIDE[:60]
    meter = Meter(0.5)
    start = time.thread_time()
    with global_compiler_lock, global_compiler_lock:  # as while a kernel and its callee compile
        while time.thread_time() < start + 0.6:
            pass
    assert auto(points, np.full(12, 1.1), meter) == hvcore.hypervolume(points, 1.1)
    assert meter.effort > 1 << 23  # it did look at the clock


def failing(x):
    if x[0] > 0.99:
        raise TimeoutError
    return x


STOPPED = {
    "sweep": lambda: hvcore.hypervolume(SOLID, 1.1, time_limit=1e-6),
    "pivots": lambda: hvcore.hypervolume(WIDE, 1.1, time_limit=1e-6),
    "threads": lambda: hvcore.hypervolume(WIDE, 1.1, threads=2, time_limit=1e-6),
    **{
        name: lambda name=name: hvcore.hypervolume(WIDE, 1.1, algorithm=name, time_limit=1e-6)
        for name in ("wfg", "hso", "fpl", "hoy", "iihso", "lebmeasure")
    },
    "contributions": lambda: hvcore.contributions(SOLID, 1.1, time_limit=1e-6),
    "subset": lambda: hvcore.select_subset(WIDE, 1.1, 280, time_limit=1e-6),
    "fitness": lambda: hvcore.hype_fitness(WIDE, 1.1, time_limit=1e-6),
    "estimate": lambda: hvcore.estimate_hypervolume(WIDE, 1.1, samples=10**9, time_limit=1e-6),
    "optimiser": lambda: hvcore.optimise("dtlz2", "sms_emoa", evaluations=10**8, time_limit=1e-6),
    "a function that raises": lambda: hvcore.optimise(
        failing, "nsga2", bounds=([0, 0], [1, 1]), evaluations=10**8, population=4, seed=1, mutation_index=0
    ),
}


@pytest.mark.parametrize("call", STOPPED.values(), ids=STOPPED)
def test_a_stopped_kernel_frees_all_that_it_held(call):
    def held_after_call():
        with pytest.raises(TimeoutError):
            call()
        gc.collect()
        counts = rtsys.get_allocation_stats()
        return counts.alloc - counts.free

    _nrt_python.memsys_enable_stats()
    try:
        assert held_after_call() == held_after_call()
    finally:
        _nrt_python.memsys_disable_stats()
