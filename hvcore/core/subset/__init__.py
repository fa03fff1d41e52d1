"""Choosing k of the points so as to keep as much hypervolume as possible."""
