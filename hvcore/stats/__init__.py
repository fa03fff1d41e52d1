"""Statistical tests on the scores of runs."""
