"""What the jobs do. Each Snakemake rule calls one function here."""
