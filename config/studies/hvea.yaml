title: HvEA
paper: Li, Zheng, Li, Zhou and Lv, A Novel Algorithm for Non-dominated Hypervolume-based Multiobjective Optimization

answers:
  convergence: HvEA converges better than NSGA-II, SPEA2 and epsilon-MOEA
  volume: HvEA reaches a greater hypervolume than its rivals
  distribution: HvEA's points are better distributed than its rivals'

algorithms:
  nsga2: {use: nsga2, label: NSGA-II}
  spea2: {use: spea2, label: SPEA2}
  eps_moea: {use: eps_moea, label: Epsilon-MOEA}
  hvea: {use: hvea, options: {crowding: penalised, preset: published}, label: HvEA}
  hvea_favoured:
    use: hvea
    options: {crowding: favoured, preset: published}
    label: "HvEA, crowded favoured"
    extra: true

# The paper takes its variation and its epsilons from the epsilon-MOEA study, and prints neither.
experiments:
  zdt: &zdt
    kind: four_metrics
    runs: 10
    algorithms: &all [nsga2, spea2, eps_moea, hvea, hvea_favoured]
    grid: {objectives: [2], problem: [zdt1, zdt2, zdt3, zdt4, zdt6]}
    settings: &two {population: 100, evaluations: 20000, reference: 1.1, shared_options: {variation: deb}}
    special:
      zdt1: {where: {problem: zdt1}, settings: {shared_options: {epsilon: 0.0075}}}
      zdt2: {where: {problem: zdt2}, settings: {shared_options: {epsilon: 0.0076}}}
      zdt3: {where: {problem: zdt3}, settings: {shared_options: {epsilon: 0.00261}}}
      zdt4: {where: {problem: zdt4}, settings: {shared_options: {epsilon: 0.0058}}}
      zdt6: {where: {problem: zdt6}, settings: {shared_options: {epsilon: 0.0067}}}

  dtlz: &dtlz
    kind: four_metrics
    runs: 5
    algorithms: *all
    grid: {objectives: [3], problem: [dtlz1, dtlz2, dtlz3]}
    settings: &three
      population: 100
      evaluations: 30000
      reference: 1.1
      shared_options: {variation: deb, epsilon: &epsilon [0.06, 0.06, 0.066]}
    special:
      plane:
        where: {problem: dtlz1}
        settings: {reference: 0.7, shared_options: {epsilon: [0.02, 0.02, 0.05]}}
      hard: {where: {problem: dtlz3}, settings: {population: 200, evaluations: 100000}}

  # It copies its rivals' values from other papers. These have the variation of the NSGA-II paper, and a crossover that
  # clips its children at the bounds.
  zdt_nsga2:
    <<: [&reading {open: false, algorithms: [nsga2, spea2, eps_moea, hvea]}, *zdt]
    settings: {<<: *two, shared_options: &nsga2 {variation: deb, crossover_probability: 0.9, crossover_index: 20}}
  dtlz_nsga2: {<<: [*reading, *dtlz], settings: {<<: *three, shared_options: {<<: *nsga2, epsilon: *epsilon}}}
  zdt_clipping:
    <<: [*reading, *zdt]
    settings: {<<: *two, shared_options: &clipping {variation: platemo, crossover_index: 15}}
  dtlz_clipping: {<<: [*reading, *dtlz], settings: {<<: *three, shared_options: {<<: *clipping, epsilon: *epsilon}}}

  # The paper says that it has the variation of the NSGA-II paper, whose program of 2001 orders its children.
  zdt_ordered: {<<: [*reading, *zdt], settings: {<<: *two, shared_options: {variation: deb_2001}}}
  dtlz_ordered: {<<: [*reading, *dtlz], settings: {<<: *three, shared_options: {variation: deb_2001, epsilon: *epsilon}}}

tables:
  table_1:
    build: metrics
    records: zdt
    options: &near {shown: [gd, gd_root, ua]}
    caption: >-
      Table I. Mean (sd) of convergence and uniformity. GD is the mean distance to 1,000 evenly spread points of the front,
      and its root form is the root of the sum of squares over the number of points. UA-like is a reconstruction, where larger
      is better. HvEA penalises crowded members, as its text says; its formula would favour them.
    explanations:
      - reason: >-
          The published column mixes sources and definitions: HvEA's values on ZDT1 and ZDT2 are below what a perfect set
          scores by the mean distance. See the root form, and the note on convergence under Table II.
    claims:
      - &best_gd
        says: HvEA has the best GD on every problem
        reads: A rival's GD is at least {} times HvEA's
        supports: convergence
        where: {metric_name: GD}
        across: algorithm
        column: mean
        measure: [nsga2 / hvea, spea2 / hvea, eps_moea / hvea]
        explanation: &not_always >-
          At this budget the runs on ZDT4 and ZDT6 have not converged. With a crossover that clips, HvEA leads on every
          problem: see table_2_clipping. table_2_nsga2 rules out the variation of the NSGA-II paper.
        over: min
        at_least: 1
        full_size: true
      - &most_uniform
        says: HvEA's points are the most uniform
        reads: Its least lead in the UA-like value is {}
        supports: distribution
        where: {metric_name: UA-like}
        across: algorithm
        column: mean
        measure: [hvea - nsga2, hvea - spea2, hvea - eps_moea]
        over: min
        at_least: 0
        not_comparable: The paper does not define the metric fully, and ours is a reconstruction.

  table_2:
    build: metrics
    records: zdt
    options: &wide {shown: [sa, hv]}
    caption: >-
      Table II. Mean (sd) of spread and hypervolume, with the reference point 1.1. SA-like is a reconstruction, where larger is
      better. No set can have more hypervolume than the true front.
    explanations:
      - reason: >-
          The rivals' values are copied from other papers. table_2_nsga2 and table_2_clipping try other variation.
    claims:
      - &best_volume
        says: HvEA has the best hypervolume on every problem
        reads: HvEA's least lead is {}
        supports: volume
        where: {metric_name: Hypervolume}
        across: algorithm
        column: mean
        measure: [hvea - nsga2, hvea - spea2, hvea - eps_moea]
        explanation: *not_always
        over: min
        at_least: 0
        full_size: true
      - &widest
        <<: *most_uniform
        says: HvEA's points have the best spread
        reads: Its least lead in the SA-like value is {}
        where: {metric_name: SA-like}

  table_3:
    build: metrics
    records: dtlz
    options: *near
    caption: Table III. As Table I with 3 objectives, where the distance is to the plane or sphere itself.
    explanations: [reason: "The paper does not say what it measures the distance to, and its column mixes sources. See table_4_nsga2 and table_4_clipping."]
    claims: [*best_gd, *most_uniform]

  table_4:
    build: metrics
    records: dtlz
    options: *wide
    caption: Table IV. As Table II with 3 objectives. The reference point for DTLZ1 is 0.7.
    explanations: [reason: "The paper gives neither its variation nor its search's reference point, and mixes sources. See table_4_nsga2 and table_4_clipping."]
    claims: [*best_volume, *widest]

  table_2_nsga2: &zdt_reading
    build: metrics
    records: zdt_nsga2
    reading_of: [hvea/table_1, hvea/table_2]
    options: {shown: [gd, hv]}
    caption: GD and hypervolume as in Tables I and II, with the NSGA-II paper's crossover probability of 0.9 and index of 20.
    explanations: [reason: &ruled_out This variation is ruled out.]
    claims: [{<<: *best_gd, explanation: *ruled_out}, {<<: *best_volume, explanation: *ruled_out}]
  table_2_clipping:
    <<: *zdt_reading
    records: zdt_clipping
    caption: The same with every pair crossed, by a crossover of index 15 that clips its children at the bounds.
  table_4_nsga2: &dtlz_reading
    <<: *zdt_reading
    records: dtlz_nsga2
    reading_of: [hvea/table_3, hvea/table_4]
    caption: GD and hypervolume as in Tables III and IV, with the NSGA-II paper's crossover.
  table_4_clipping:
    <<: *dtlz_reading
    records: dtlz_clipping
    caption: The same with the crossover that clips.

figures:
  figure_1:
    build: exclusive_slices
    options: {point: [5, 2, 5], points: [[1, 8, 7], [2, 6, 3], [4, 5, 8], [7, 3, 2], [10, 1, 9]], ref: [12, 12, 12]}
    caption: >-
      Figure 1. The exclusive volume of (5, 2, 5) up to the reference point (12, 12, 12), and its slices. In a slice, each point
      is marked with its first objective.
