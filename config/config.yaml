# What `snakemake --cores all` builds. Any key can also be given as `--config key=value`.
# docs/configuration.md describes them all.
format: 1

# ci (a smoke test), quick (minutes) or paper (the published protocols, hours).
scale: quick

# Every run's seed follows from this one.
seed: 1

# Build only these studies, tables or figures, such as [r2hca, thesis/p7_table_1]. Empty means all.
only: []

# Each of these becomes one more column or line in the studies that it names.
algorithms:
#  my_nsga2:
#    use: nsga2
#    options: {crossover_index: 30}
#    label: NSGA-II, index 30
#    studies: [r2hca]

# Changes to the files in config/studies, laid over the scale. Studies of your own go here too.
studies:
#  r2hca:
#    experiments:
#      variants: {runs: 20}
