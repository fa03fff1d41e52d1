# Settings for all studies. The study itself is studies/first.yaml.
format: 2

# A file in scales/. It also names the folder of the results: results/quick.
scale: quick

# Every run's seed follows from this one.
seed: 1
