"""Parts for an optimiser of your own: the crossover, mutation and reference directions of the built-in ones."""

from hvcore.api.operators import crossover, mutate, reference_directions

__all__ = ["crossover", "mutate", "reference_directions"]
