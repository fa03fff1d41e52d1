"""The names that `hvcore` exports."""

import subprocess
import sys

import pytest

import hvcore


def test_each_name_is_what_it_says():
    assert len(hvcore.__all__) > 50 and set(hvcore.__all__) <= set(dir(hvcore))
    assert [getattr(hvcore, name).__name__.rpartition(".")[2] for name in hvcore.__all__] == hvcore.__all__
    with pytest.raises(AttributeError, match="hyper_volume"):
        _ = hvcore.hyper_volume


def test_a_name_loads_its_module_only_when_it_is_used():
    program = "import sys, hvcore; print(*sys.modules); hvcore.hypervolume; print(*sys.modules)"
    before, after = map(str.split, subprocess.check_output([sys.executable, "-c", program], text=True).splitlines())
    assert not {"numpy", "hvcore.api"} & set(before)
    assert "hvcore.api.volumes" in after and "hvcore.api.optimisation" not in after
