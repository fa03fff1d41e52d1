"""Bradstreet's thesis on hypervolume calculation and use, with its seven papers."""
