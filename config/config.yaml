# What `snakemake --cores all` builds. Any key can also be given as `--config key=value`.
# docs/configuration.md describes them all.
format: 2

# ci (a smoke test), quick (minutes) or paper (the published protocols, hours).
scale: quick

# Every run's seed follows from this one.
seed: 1

# Build only these studies, tables or figures, such as [r2hca, thesis/p7_table_1]. Empty means all.
only: []

# Each of these becomes one more column or line in the studies that it names. docs/adding.md has every kind.
algorithms:
#  quick_hype: {use: hype, samples: 1000, label: "HypE, 1,000 samples", studies: [r2hca]}
#  spread: {survival: examples/spread.py:survive, studies: [r2hca]}
#  evolution: {optimiser: examples/evolution.py:search, weight: 0.6, studies: [r2hca, hype]}
#  ctaea: {pymoo: pymoo.algorithms.moo.ctaea:CTAEA, studies: [r2hca]}
#  subtraction: {hypervolume: examples/volumes.py:by_subtraction, studies: [thesis/capacity]}

# Changes to the files in config/studies, laid over the scale. Studies of your own go here too.
studies:
#  r2hca:
#    experiments:
#      variants: {runs: 20}
#  mine:
#    title: Two optimisers
#    algorithms: {nsga2: {use: nsga2}, spread: {survival: examples/spread.py:survive}}
#    compare: {problems: [dtlz2, wfg4], objectives: [3], runs: 10, evaluations: 5000, correction: holm}
