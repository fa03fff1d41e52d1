import sys
from types import SimpleNamespace

import numba
import pytest

from hvcore.core.runtime import notice
from hvcore.core.runtime.jit import subroutine


def compile_one(decorator, module):
    def function():
        return 1

    function.__module__ = module
    decorator(function).compile(())


@pytest.mark.parametrize("terminal", [True, False])
def test_a_long_compilation_of_ours_is_explained_once_and_only_on_a_terminal(monkeypatch, capsys, terminal):
    seconds = iter(range(100))  # so each compilation takes one
    monkeypatch.setattr(notice, "time", SimpleNamespace(monotonic=lambda: next(seconds)))
    monkeypatch.setattr(notice.NOTICE, "seconds", 0.0)
    monkeypatch.setattr(notice.NOTICE, "given", False)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    for _ in range(2):
        compile_one(subroutine, notice.__name__)
        compile_one(numba.njit, __name__)
    assert not capsys.readouterr().err
    for _ in range(2):
        compile_one(subroutine, notice.__name__)
    assert capsys.readouterr().err.count("hvcore: compiling") == terminal
