"""Kinds of experiment, their runs and seeds, and the records that they leave."""
