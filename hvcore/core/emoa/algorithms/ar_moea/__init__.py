"""AR-MOEA, with its indicator and its reference points."""
