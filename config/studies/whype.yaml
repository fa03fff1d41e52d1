# The experiments, tables and figures are in the folder of the same name.
title: Weighted hypervolume
paper: Brockhoff, Bader, Thiele and Zitzler, Directed Multiobjective Optimization Based on the Weighted Hypervolume Indicator

algorithms:
  ibea: {use: ibea, options: {kappa: 0.05}, label: IBEA}
  nsga2: {use: nsga2, options: {form: pisa}, label: NSGA-II}
  spea2: {use: spea2, options: {form: pisa}, label: SPEA2}
  hype: {use: hype, label: HypE}
