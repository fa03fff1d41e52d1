# The experiments, tables and figures are in the folder of the same name.
title: Weighted hypervolume
paper: >-
  Brockhoff, Bader, Thiele and Zitzler, Directed Multiobjective Optimization Based on the Weighted Hypervolume Indicator,
  Journal of Multi-Criteria Decision Analysis 20(5-6), 291-317, 2013, doi:10.1002/mcda.1502

answers:
  own_weight:
    says: On ZDT1 and DTLZ2, W-HypE directs the search to the user's weight better than any other optimiser
    source: Abstract and Section 8.2.2
    reads: The W-HypE that optimises a weight is significantly best on it in {} of 17 cases
    over: sum
    published: 17
    note: Our copy of the paper is damaged where it defines w6 for 7 objectives, so we may have misread that weight.
    opposite: &own_is_worst
      - {where: {algorithm: whype_w1}, times: {hypervolume_w1: 0.1}}
      - {where: {algorithm: whype_w2}, times: {hypervolume_w2: 0.1}}
      - {where: {algorithm: whype_w3}, times: {hypervolume_w3: 0.1}}
      - {where: {algorithm: whype_w4}, times: {hypervolume_w4: 0.1}}
      - {where: {algorithm: whype_w5}, times: {hypervolume_w5: 0.1}}
      - {where: {algorithm: whype_w6}, times: {hypervolume_w6: 0.1}}
  knapsack:
    says: On the knapsack problem, W-HypE does better on a weight by optimising it than by optimising another
    source: Abstract and Section 8.3.2
    reads: A weight's own W-HypE is significantly better than the three others on {} of the 4 weights
    published: 4
    opposite: *own_is_worst
  density:
    says: A weight can be chosen to give the points a desired density
    source: Abstract and Section 2.4
    reads: Along the front, the cumulative share of the points is within {} of the desired share
    digits: 2
    published: very close
    opposite:
      - {times: {f1: 0.3}}

algorithms:
  ibea: {use: ibea, options: {kappa: 0.05}, label: IBEA}
  nsga2: {use: nsga2, options: {form: pisa}, label: NSGA-II}
  spea2: {use: spea2, options: {form: pisa}, label: SPEA2}
  hype: {use: hype, label: HypE}
