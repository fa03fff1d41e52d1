"""hvcore beside the other hypervolume libraries, which nothing else in the product uses."""
