"""The indicators by which runs are scored: one `Indicator` for each line of `names.py`."""
