from pathlib import Path

import pytest

PUBLIC = Path(__file__).parents[2] / "shared" / "cases" / "public"


@pytest.fixture
def public():
    """Other projects' test data, which their licences keep out of this repository."""
    if not PUBLIC.is_dir():
        pytest.skip("the public test data is not beside this checkout")
    return PUBLIC
