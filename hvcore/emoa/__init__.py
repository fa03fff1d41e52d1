"""Evolutionary optimisers: one per file, over shared variation and two loops."""
