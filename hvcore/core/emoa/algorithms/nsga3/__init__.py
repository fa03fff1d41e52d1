"""NSGA-III, and the hyperplane by which it normalises objectives."""
