"""Shang and Ishibuchi, A New Hypervolume-based Evolutionary Algorithm for Many-objective Optimization."""
