"""Telling many series apart, and what planning has to import."""

import itertools
import subprocess
import sys

import numpy as np
import pytest
from matplotlib.colors import to_rgb

from hvcore.base.colours import COLOURS, colour_of
from hvcore.replication.report.plot import line_style


@pytest.mark.parametrize("extra", [False, True])
def test_no_two_series_look_alike(extra):
    looks = [line_style(i, extra=extra) for i in range(100)]
    assert len({(each["color"], each["marker"]) for each in looks}) == 100
    assert len({(each["marker"], each.get("linestyle")) for each in looks[:32]}) == 32  # as printed in grey


def test_the_first_eight_are_solid_in_the_palette_s_colours():
    expected = [{"color": colour, "marker": marker} for colour, marker in zip(COLOURS, "os^Dv<>P", strict=True)]
    assert [line_style(i) for i in range(8)] == expected


def test_twenty_colours_are_well_apart_and_a_hundred_distinct():
    shades = [np.array(to_rgb(colour_of(i))) for i in range(20)]
    assert min(np.linalg.norm(first - second) for first, second in itertools.combinations(shades, 2)) > 0.15
    assert len(set(map(colour_of, range(100)))) == 100


def test_the_general_builders_load_no_heavy_library_until_they_run():
    program = """
import pkgutil, importlib, sys
from hvcore.replication.report import builders
for module in pkgutil.iter_modules(builders.__path__, builders.__name__ + "."):
    importlib.import_module(module.name)
print(*sys.modules)
"""
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert not {"matplotlib", "scipy.stats", "scikit_posthocs", "statsmodels"} & set(loaded)
