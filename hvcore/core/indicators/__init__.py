"""Quality indicators other than the hypervolume."""
