"""The experiments, tables and figures of the HypE report."""
