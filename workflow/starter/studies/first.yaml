# `hvcore reproduce` builds this study, and writes its page to results/quick/first/README.md.
# Run it again after any edit. Only the runs that the edit affects are made again.
title: A first study

algorithms:
  # The first algorithm is the baseline, with which the others are compared.
  mine: {survival: survival.py:survive, label: My survival step}
  # `hvcore list` shows the built-in optimisers and problems.
  nsga2: {use: nsga2}
# nsga3: {use: nsga3}
# age: {pymoo: pymoo.algorithms.moo.age:AGEMOEA}   # after `pip install pymoo`

# Problems of your own go here, and their names in the list below.
# problems:
#   mw3: {pymoo: mw3}
#   beam: {function: beam.py:evaluate, lower: [0.1, 0], upper: [1, 5], constraints: 2}

compare:
  problems: [zdt1, dtlz2]
  objectives: [3] # for the problems that let you choose
  runs: 8 # a paper usually has 30
  population: 40
  evaluations: 4000
  indicators: [hypervolume] # also igd_plus, igd, gd, epsilon_additive
  correction: holm # for multiple tests
# convention: platemo # for scores to set beside the literature's
# sweep: {nsga2: {crossover_index: [5, 20, 50]}}
