"""HypE's fitness, exact and sampled, and estimates of the hypervolume.

A sample matters only through the set of points that dominate it, which is held as a bit set.
`sampler` draws such sets, `credit` shares out their weights, and `sampled` joins the two.
"""
