# The experiments, tables and figures are in the folder of the same name.
title: HypE
paper: >-
  Bader and Zitzler, HypE: An Algorithm for Fast Hypervolume-Based Many-Objective Optimization, TIK Report 286, ETH Zurich,
  2008

answers:
  rivals:
    says: HypE beats the existing optimisers over the test suite
    source: Abstract and Section VII
    reads: HypE suffers {} fewer significant defeats than IBEA, SHV, SPEA2 and NSGA-II
    published: 94 to 338, over 119 instances
    opposite:
      - {where: {algorithm: hype}, times: {hypervolume: 0.5}}
  many:
    says: HypE is the best optimiser at 6 of the 7 numbers of objectives
    source: Section VII
    reads: HypE scores better than all five other optimisers at {} of the 7 numbers of objectives
    published: 6
    opposite:
      - {where: {algorithm: hype}, times: {hypervolume: 0.5}}
  sampling:
    says: The number of samples trades the accuracy of HypE's fitness against its time
    source: Abstract and Section VII
    reads: With 10,000 samples, {}% of all pairs of points are ranked wrongly
    published: 3.1
    digits: 2
    note: Our comparison in a fixed time has far fewer and shorter runs than the paper had.
    opposite:
      - {where: {samples: [10000, 1000000]}, times: {accuracy_percent: 0.5}}
      - {where: {algorithm: samples_10000}, times: {hypervolume: 0.5}}
  mating:
    says: One round of mating by HypE's fitness gives better offspring than the usual schemes
    source: Section III-A, for the fitness that Section VII presents
    reads: HypE's fitness gives significantly better offspring than {} of the 2 other schemes
    over: sum
    published: 2
    opposite:
      - {where: {scheme: new}, times: {hypervolume: 0.5}}
  search:
    says: Mating by HypE's fitness improves a whole search
    source: Section VI-C, for the fitness that Section VII presents
    reads: HypE scores better than its variant with uniform mating on {} of the 17 problems
    published: 14
    note: >-
      With the authors' settings, mating by fitness does give the better total score, by about half the published margin,
      but it does not help in every pair of Figure 8.
    opposite:
      - {where: {algorithm: [hype, exact, sampled, rhv, pisa_sampled, pisa_rhv]}, times: {hypervolume: 0.5}}
  removal:
    says: HypE's fitness chooses the points to remove better than the plain contribution does
    source: Section III-B, for the fitness that Section VII presents
    reads: Removing one point at a time, HypE's fitness finds the best subset {} times as often as the plain contribution
    published: 1.34
    note: >-
      We obtain the published table in 2 objectives with the rows of the two exchanged. That reading is fitted, and only
      suggests a misprint.
    opposite:
      - {where: {fitness: i_h_k}, times: {optimum_found_percent: 0.1, distance: 10}}

algorithms:
  shv: {use: shv, options: {samples: 10000, preset: published}, label: SHV}
  ibea: {use: ibea, options: {kappa: 0.05}, label: IBEA}
  nsga2: {use: nsga2, options: {form: pisa}, label: NSGA-II}
  random_selection: {use: random_selection, label: RS}
  spea2: {use: spea2, options: {form: pisa}, label: SPEA2}
  hype: {use: hype, options: {samples: 10000, preset: published}, label: HypE}
  hype_uniform: {use: hype_uniform, options: {samples: 10000, preset: published}, label: HypE*}

  # Section VI-C1 gives the level as 0.1, and Figure 7 as 0.05.
  adaptive: {use: hype, options: {samples: 20000, confidence: 0.9, preset: published}, label: Adaptive HypE}
  adaptive_95: {use: hype, options: {samples: 20000, confidence: 0.95, preset: published}, label: Adaptive HypE}

  exact: {use: hype, options: {fitness: exact, preset: published}, label: HypE-e}
  sampled: {use: hype, options: {fitness: sampled, samples: 10000, preset: published}, label: HypE-s}
  exact_uniform: {use: hype_uniform, options: {fitness: exact, preset: published}, label: HypE*-e}
  sampled_uniform: {use: hype_uniform, options: {fitness: sampled, samples: 10000, preset: published}, label: HypE*-s}
  rhv: {use: rhv, options: {preset: published}, label: RHV}
  rhv_uniform: {use: rhv_uniform, options: {preset: published}, label: RHV*}

  samples_1000: {use: hype, options: {fitness: sampled, samples: 1000, preset: published}, label: "HypE, 1,000 samples"}
  samples_10000:
    use: hype
    options: {fitness: sampled, samples: 10000, preset: published}
    label: "HypE, 10,000 samples"
  samples_100000:
    use: hype
    options: {fitness: sampled, samples: 100000, preset: published}
    label: "HypE, 100,000 samples"
