"""The stages of the workflow. Each Snakemake rule calls one function here."""
