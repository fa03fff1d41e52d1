title: HvEA
paper: Li, Zheng, Li, Zhou and Lv, A Novel Algorithm for Non-dominated Hypervolume-based Multiobjective Optimization

answers:
  convergence:
    says: HvEA converges better than NSGA-II, SPEA2 and epsilon-MOEA
    source: Sections IV-C and V
    reads: HvEA ends closest to the true front on {} of the 8 problems
    over: count
    published: 8
    opposite:
      - {where: {algorithm: hvea}, times: {gd: 1000}}
  volume:
    says: HvEA reaches a greater hypervolume than NSGA-II, SPEA2 and epsilon-MOEA
    source: Sections IV-C and V
    reads: HvEA has the greatest mean hypervolume on {} of the 8 problems
    over: count
    published: 8
    note: Four of HvEA's published hypervolumes exceed that of the whole true front.
    opposite:
      - {where: {algorithm: hvea}, times: {hv: 0.9}}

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
    title: "Table I: convergence and uniformity in 2 objectives"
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
          scores by the mean distance. The reading with ordered children shows how much the crossover explains.
    claims:
      - &gd_zdt1
        says: HvEA has the least mean distance to the front on ZDT1
        source: Section IV-B
        reads: The closest rival is {} times as far from it
        supports: convergence
        where: {metric_name: GD, problem: zdt1}
        across: algorithm
        column: mean
        by: [problem]
        measure: [nsga2 / hvea, spea2 / hvea, eps_moea / hvea]
        over: min
        at_least: 1
        full_size: true
        explanation: It depends on the crossover. With one that clips its children at the bounds, HvEA leads on every problem.
      - &gd_zdt2
        <<: *gd_zdt1
        says: HvEA has the least mean distance to the front on ZDT2
        where: {metric_name: GD, problem: zdt2}
      - &gd_zdt3
        <<: *gd_zdt1
        says: HvEA has the least mean distance to the front on ZDT3
        where: {metric_name: GD, problem: zdt3}
      - &gd_zdt4
        <<: *gd_zdt1
        says: HvEA has the least mean distance to the front on ZDT4
        where: {metric_name: GD, problem: zdt4}
      - &gd_zdt6
        <<: *gd_zdt1
        says: HvEA has the least mean distance to the front on ZDT6
        where: {metric_name: GD, problem: zdt6}
      - &most_uniform
        says: HvEA's points are the most uniform on ZDT1 and ZDT6
        source: Section IV-B
        reads: Its least lead by our reconstruction of the measure is {}
        where: {metric_name: UA-like, problem: [zdt1, zdt6]}
        across: algorithm
        column: mean
        measure: [hvea - nsga2, hvea - spea2, hvea - eps_moea]
        over: min
        at_least: 0
        not_comparable: The paper does not define the measure fully, and ours is a reconstruction.

  table_2:
    title: "Table II: spread and hypervolume in 2 objectives"
    build: metrics
    records: zdt
    options: &wide {shown: [sa, hv]}
    caption: >-
      Table II. Mean (sd) of spread and hypervolume, with the reference point 1.1. SA-like is a reconstruction, where larger is
      better. No set can have more hypervolume than the true front.
    explanations:
      - reason: >-
          The rivals' values are copied from other papers, and depend on the crossover. The reading with ordered children
          shows how much that explains.
    claims:
      - &hv_zdt1
        <<: *gd_zdt1
        says: HvEA has the greatest mean hypervolume on ZDT1
        source: Section IV-B and Table II
        reads: It has {} times that of the best rival
        digits: 5
        supports: volume
        where: {metric_name: Hypervolume, problem: zdt1}
        measure: [hvea / nsga2, hvea / spea2, hvea / eps_moea]
      - &hv_zdt2
        <<: *hv_zdt1
        says: HvEA has the greatest mean hypervolume on ZDT2
        where: {metric_name: Hypervolume, problem: zdt2}
      - &hv_zdt3
        <<: *hv_zdt1
        says: HvEA has the greatest mean hypervolume on ZDT3
        where: {metric_name: Hypervolume, problem: zdt3}
      - &hv_zdt4
        <<: *hv_zdt1
        says: HvEA has the greatest mean hypervolume on ZDT4
        where: {metric_name: Hypervolume, problem: zdt4}
      - &hv_zdt6
        <<: *hv_zdt1
        says: HvEA has the greatest mean hypervolume on ZDT6
        where: {metric_name: Hypervolume, problem: zdt6}
      - <<: *most_uniform
        says: HvEA's points spread less widely than SPEA2's and NSGA-II's on ZDT1 and ZDT2
        reads: Their least lead by our reconstruction of the measure is {}
        where: {metric_name: SA-like, problem: [zdt1, zdt2]}
        measure: [nsga2 - hvea, spea2 - hvea]

  table_3:
    title: "Table III: convergence and uniformity in 3 objectives"
    build: metrics
    records: dtlz
    options: *near
    caption: >-
      Table III. Mean (sd) of convergence and uniformity in 3 objectives. GD is the mean distance to the true plane or
      sphere, and its root form is the root of the sum of squares over the number of points. UA-like is a reconstruction,
      where larger is better.
    explanations:
      - reason: >-
          No cause was found. The paper does not say what it measures the distance to, and none of three other crossovers
          gives its values.
    claims:
      - &gd_dtlz1
        <<: *gd_zdt1
        says: HvEA has the least mean distance to the front on DTLZ1
        source: Section IV-C
        where: {metric_name: GD, problem: dtlz1}
      - &gd_dtlz2
        <<: *gd_zdt1
        says: HvEA has the least mean distance to the front on DTLZ2
        source: Section IV-C
        where: {metric_name: GD, problem: dtlz2}
      - &gd_dtlz3
        <<: *gd_zdt1
        says: HvEA has the least mean distance to the front on DTLZ3
        source: Section IV-C
        where: {metric_name: GD, problem: dtlz3}
      - <<: *most_uniform
        says: HvEA's points are the second most uniform on every DTLZ problem
        source: Section IV-C
        reads: Its worst rank by our reconstruction of the measure is {}
        where: {metric_name: UA-like}
        column: rank
        measure: hvea
        over: max
        at_most: 2

  table_4:
    title: "Table IV: spread and hypervolume in 3 objectives"
    build: metrics
    records: dtlz
    options: *wide
    caption: >-
      Table IV. Mean (sd) of spread and hypervolume in 3 objectives. The reference point is 0.7 for DTLZ1, and otherwise 1.1.
      SA-like is a reconstruction, where larger is better.
    explanations:
      - reason: No cause was found. The paper gives no reference point for its search, and copies values from other papers.
    claims:
      - &hv_dtlz1
        <<: *hv_zdt1
        says: HvEA has the greatest mean hypervolume on DTLZ1
        source: Section IV-C and Table IV
        where: {metric_name: Hypervolume, problem: dtlz1}
      - &hv_dtlz2
        <<: *hv_zdt1
        says: HvEA has the greatest mean hypervolume on DTLZ2
        source: Section IV-C and Table IV
        where: {metric_name: Hypervolume, problem: dtlz2}
      - &hv_dtlz3
        <<: *hv_zdt1
        says: HvEA has the greatest mean hypervolume on DTLZ3
        source: Section IV-C and Table IV
        where: {metric_name: Hypervolume, problem: dtlz3}

  table_2_ordered: &zdt_reading
    title: Tables I and II with ordered children
    build: metrics
    records: zdt_ordered
    reading_of: [hvea/table_1, hvea/table_2]
    reading: &ordered {kind: authors, setting: the crossover of the NSGA-II program that the paper follows}
    options: {shown: [gd, hv]}
    caption: >-
      Mean (sd) distance to the front (GD) and hypervolume on ZDT, with the crossover of NSGA-II's program of 2001, whose
      first child takes all the lower values. The paper says that it has NSGA-II's variation. We know that program from
      others' copies, and chose its crossover among six by NSGA-II's published values, not by HvEA's.
    explanations: [reason: No cause was found. This crossover does not remove the difference.]
    claims: [*gd_zdt1, *gd_zdt2, *gd_zdt3, *gd_zdt4, *gd_zdt6, *hv_zdt1, *hv_zdt2, *hv_zdt3, *hv_zdt4, *hv_zdt6]
  table_4_ordered:
    <<: *zdt_reading
    title: Tables III and IV with ordered children
    records: dtlz_ordered
    reading_of: &three_objectives [hvea/table_3, hvea/table_4]
    caption: >-
      Mean (sd) distance to the front (GD) and hypervolume on DTLZ, with the crossover of NSGA-II's program of 2001, whose
      first child takes all the lower values.
    claims: &dtlz_again [*gd_dtlz1, *gd_dtlz2, *gd_dtlz3, *hv_dtlz1, *hv_dtlz2, *hv_dtlz3]

  table_2_nsga2:
    title: "Tables I and II with the NSGA-II paper's crossover"
    <<: *zdt_reading
    records: zdt_nsga2
    reading: &printed {kind: authors, setting: the crossover probability and index that the NSGA-II paper prints}
    caption: >-
      Mean (sd) distance to the front (GD) and hypervolume on ZDT, with the NSGA-II paper's crossover probability of 0.9 and
      index of 20.
  table_4_nsga2:
    title: "Tables III and IV with the NSGA-II paper's crossover"
    <<: *zdt_reading
    records: dtlz_nsga2
    reading_of: *three_objectives
    reading: *printed
    caption: >-
      Mean (sd) distance to the front (GD) and hypervolume on DTLZ, with the NSGA-II paper's crossover probability of 0.9 and
      index of 20.
    claims: *dtlz_again

  table_2_clipping:
    title: "Tables I and II with a crossover that clips"
    <<: *zdt_reading
    records: zdt_clipping
    reading: &clipped {kind: fitted, setting: a crossover that clips its children at the bounds}
    caption: >-
      Mean (sd) distance to the front (GD) and hypervolume on ZDT, with every pair crossed by a crossover of index 15 that
      clips its children at the bounds. No source of the authors' has it.
  table_4_clipping:
    title: "Tables III and IV with a crossover that clips"
    <<: *zdt_reading
    records: dtlz_clipping
    reading_of: *three_objectives
    reading: *clipped
    caption: >-
      Mean (sd) distance to the front (GD) and hypervolume on DTLZ, with every pair crossed by a crossover of index 15 that
      clips its children at the bounds. No source of the authors' has it.
    claims: *dtlz_again

figures:
  figure_1:
    title: "Figure 1: one point's exclusive volume, in slices"
    build: exclusive_slices
    options: {point: [5, 2, 5], points: [[1, 8, 7], [2, 6, 3], [4, 5, 8], [7, 3, 2], [10, 1, 9]], ref: [12, 12, 12]}
    caption: >-
      Figure 1. The exclusive volume of (5, 2, 5) up to the reference point (12, 12, 12), and its slices. In a slice, each point
      is marked with its first objective.
