# The experiments, tables and figures are in the folder of the same name.
title: Weighted hypervolume
paper: >-
  Brockhoff, Bader, Thiele and Zitzler, Directed Multiobjective Optimization Based on the Weighted Hypervolume Indicator,
  Journal of Multi-Criteria Decision Analysis 20(5-6), 291-317, 2013, doi:10.1002/mcda.1502

answers:
  own_weight: On ZDT1 and DTLZ2, each W-HypE is significantly best on its own weight
  knapsack: On the knapsack problem, each W-HypE is significantly best on its own weight
  effects: Both the weight and the algorithm matter
  density: A weight can give the points a desired density

algorithms:
  ibea: {use: ibea, options: {kappa: 0.05}, label: IBEA}
  nsga2: {use: nsga2, options: {form: pisa}, label: NSGA-II}
  spea2: {use: spea2, options: {form: pisa}, label: SPEA2}
  hype: {use: hype, label: HypE}
