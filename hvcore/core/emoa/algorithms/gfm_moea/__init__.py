"""GFM-MOEA, with its model of the front."""
