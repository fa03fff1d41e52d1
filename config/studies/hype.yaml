# The experiments, tables and figures are in the folder of the same name.
title: HypE
paper: >-
  Bader and Zitzler, HypE: An Algorithm for Fast Hypervolume-Based Many-Objective Optimization, TIK Report 286, ETH Zurich,
  2008

answers:
  rivals: HypE beats IBEA, SHV, SPEA2 and NSGA-II over the test suite
  many: HypE is the best from 3 objectives, and more so as they grow
  mating: Mating by HypE's fitness helps
  removal: HypE's fitness removes points better than the plain contribution does
  sampling: A few thousand samples rank the points almost as the exact fitness does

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
