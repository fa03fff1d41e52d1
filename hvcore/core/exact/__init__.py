"""Exact hypervolume: one algorithm per file."""
