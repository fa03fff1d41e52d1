"""Test problems and test fronts."""
