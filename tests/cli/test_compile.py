import os
import subprocess
import sys

import pytest

from hvcore.api.rehearsals import rehearsals
from hvcore.cli.compile import KINDS

LATER_USE = """
import numpy, hvcore
from numba.core import event
with event.install_recorder("numba:compile") as compilations:
    hvcore.igd(numpy.eye(5), numpy.eye(5)[:2].tolist())
print(len(compilations.buffer))
"""


def test_a_program_compiles_nothing_after_the_command(tmp_path):
    settings = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    subprocess.run([sys.executable, "-m", "hvcore", "compile", "indicators"], env=settings, check=True)
    assert subprocess.check_output([sys.executable, "-c", LATER_USE], env=settings, text=True) == "0\n"


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_has_rehearsals_that_run(kind):
    assert [call() for call in rehearsals(kind)]
