"""How a Snakemake job starts, logs and fails."""
