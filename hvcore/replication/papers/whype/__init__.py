"""Brockhoff, Bader, Thiele and Zitzler, Directed Multiobjective Optimization Based on the Weighted Hypervolume."""
