"""The lower bounds of the dependencies."""

import tomllib

import pytest
from packaging.requirements import Requirement

from tests.project import ROOT

DEPENDENCIES = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
RANGES = {each.name: each.specifier for each in map(Requirement, DEPENDENCIES)}


@pytest.mark.parametrize(
    ("name", "failing", "working"),
    [
        ("scikit-posthocs", "0.16.0", "0.17.0"),  # it imports a function that statsmodels has removed
        ("numpy", "2.0.1", "2.0.2"),  # pandas 3.1 refuses it
    ],
)
def test_a_range_admits_a_version_that_works_and_not_one_that_fails(name, failing, working):
    assert list(RANGES[name].filter([failing, working])) == [working]
