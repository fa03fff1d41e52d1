"""Evolutionary optimisers: one to a file in `algorithms`, over the loops and variation in `engine`."""
