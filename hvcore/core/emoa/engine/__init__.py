"""What the optimisers share: the two loops, variation, fronts and reference points."""
