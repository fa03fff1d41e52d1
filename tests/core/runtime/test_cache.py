import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import hvcore
from hvcore.core.primitives.random import make_stream
from hvcore.core.primitives.sorting import order_by
from hvcore.core.problems.sampling import unit_cube
from hvcore.core.runtime import cache
from hvcore.core.runtime.jit import subroutine


@pytest.mark.parametrize("size", [0, 1, 24, 25, 1000])
def test_the_sort_is_stable_on_any_spread_of_values(size):
    u = np.random.default_rng(size).random(size)
    columns = [
        u,
        np.round(u, 1),
        u**200,
        np.where(u < 0.1, np.inf, u),
        np.zeros(size),
        (u - 0.5) * 1e308 * 3,
        u * 1e-320,
    ]
    table = np.column_stack(columns)
    for k, column in enumerate(columns):
        assert (order_by(table, k) == np.argsort(column, kind="stable")).all()


def test_the_generator_is_xoshiro256_star_star():
    # The first outputs from the state (1, 2, 3, 4), of which a uniform number keeps the top 53 bits.
    words = [11520, 0, 1509978240, 1215971899390074240]
    drawn = unit_cube(4, 1, np.array([1, 2, 3, 4], np.uint64)).ravel()
    assert drawn.tolist() == [(word >> 11) * 2.0**-53 for word in words]
    assert stats.kstest(unit_cube(10_000, 1, make_stream(1)).ravel(), "uniform").pvalue > 0.001


def test_the_compile_cache_notices_a_change_in_another_file(tmp_path):
    package = shutil.copytree(Path(hvcore.__file__).parent, tmp_path / "hvcore")
    (package / "caller.py").write_text(
        "from hvcore.core.runtime.jit import kernel\nfrom hvcore.callee import value\n"
        "@kernel\ndef call(): return value()"
    )
    program = "from hvcore.caller import call; print(call(), len(call.stats.cache_hits))"

    def run(value):
        source = f"from hvcore.core.runtime.jit import inlined\n@inlined\ndef value(): return {value}"
        (package / "callee.py").write_text(source)
        return subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path, text=True).split()

    assert [run(1), run(1), run(22)] == [["1", "0"], ["1", "1"], ["22", "0"]]


def test_closures_of_one_function_keep_their_own_code_in_the_cache(tmp_path):
    package = shutil.copytree(Path(hvcore.__file__).parent, tmp_path / "hvcore")
    terms = " + ".join(f"(x * step) ** {1 / power}" for power in range(2, 200))  # too long to be inlined
    head = "from hvcore.core.runtime.jit import kernel, subroutine\n"
    (package / "shared.py").write_text(f"{head}def make(step):\n def sum(x): return {terms}\n return subroutine(sum)")
    for name, step in (("low", 0.0), ("high", 1.0)):
        source = f"from hvcore.shared import make\nown = make({step})\n@kernel\ndef call(x): return own(x)"
        (package / f"{name}.py").write_text(head + source)

    def run(*names):
        program = "; ".join(f"from hvcore import {name}; print({name}.call(1.0))" for name in names)
        return subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path, text=True).split()

    assert run("low") + run("high") == run("low", "high") == ["0.0", "198.0"]


def test_a_loop_is_cached_for_the_module_that_asks_for_it(tmp_path):
    package = shutil.copytree(Path(hvcore.__file__).parent, tmp_path / "hvcore")
    (package / "template.py").write_text(
        "from hvcore.core.runtime.templates import kernel_of\n"
        "def around(step, home): return kernel_of(home, 'loop', lambda: step())"
    )
    head = "from hvcore.core.runtime.jit import inlined\nfrom hvcore.template import around\n"
    program = "from hvcore import low, high\nfor each in low, high: print(each.loop(), len(each.loop.stats.cache_hits))"

    def run(**values):
        for name, value in values.items():
            source = f"@inlined\ndef step(): return {value}\nloop = around(step, __name__)"
            (package / f"{name}.py").write_text(head + source)
        return subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path, text=True).splitlines()

    assert run(low=1, high=2) == ["1 0", "2 0"]
    assert run() == ["1 1", "2 1"]
    assert run(high=33) == ["1 1", "33 0"]


def test_a_constant_does_not_compile_its_callee_again():
    @subroutine
    def signed(value, negated):
        return -value if negated else value

    @subroutine
    def total(value):
        return signed(value, True) + signed(value, negated=False) + signed(value, negated=True)

    total.compile("(float64,)")
    assert len(signed.signatures) == 1


def test_a_cached_kernel_serves_only_its_own_processor_and_source(tmp_path):
    files = cache._Files(tmp_path / "kernel", "source")
    files.save(("signature", "zen3"), "code for zen3")
    files.save(("signature", "skylake"), "code for skylake")
    assert [files.load(("signature", name)) for name in ("zen3", "skylake", "arm")] == [
        "code for zen3",
        "code for skylake",
        None,
    ]
    assert cache._Files(tmp_path / "kernel", "edited source").load(("signature", "zen3")) is None
    for path in tmp_path.iterdir():
        path.write_bytes(path.read_bytes()[:-5])
    assert files.load(("signature", "zen3")) is None


def test_a_cached_kernel_with_a_zeroed_block_is_compiled_again(tmp_path):
    files = cache._Files(tmp_path / "kernel", "source")
    files.save("signature", b"machine code" * 1000)
    (path,) = tmp_path.iterdir()
    whole = path.read_bytes()
    for start in (0, 4096, len(whole) - 512):
        path.write_bytes(whole[:start] + bytes(512) + whole[start + 512 :])
        assert files.load("signature") is None
    path.write_bytes(whole)
    assert files.load("signature") == b"machine code" * 1000


def test_running_without_the_compiler_is_refused_in_words():
    command = [sys.executable, "-m", "hvcore", "hv", "-r", "2"]
    environment = os.environ | {"NUMBA_DISABLE_JIT": "1"}
    ended = subprocess.run(command, input="1 1\n", env=environment, capture_output=True, text=True)
    assert ended.stderr.startswith("hvcore: error: NUMBA_DISABLE_JIT is set, which hvcore does not support")
