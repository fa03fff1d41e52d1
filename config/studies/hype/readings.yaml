# The report's results with what its authors' released programs do, where those depart from the text.
algorithms:
  pisa_hype: {use: pisa_hype, label: HypE}
  pisa_hype_uniform: {use: pisa_hype, options: {mates_by_fitness: false}, label: HypE*}
  pisa_random: {use: pisa_hype, options: {measure: constant}, label: RS}
  pisa_sampled: {use: pisa_hype, options: {fitness: sampled}, label: HypE-s}
  pisa_sampled_uniform: {use: pisa_hype, options: {fitness: sampled, mates_by_fitness: false}, label: HypE*-s}
  pisa_rhv: {use: pisa_hype, options: {measure: contribution}, label: RHV}
  pisa_rhv_uniform: {use: pisa_hype, options: {measure: contribution, mates_by_fitness: false}, label: RHV*}
  origin_hype: {use: pisa_hype, options: {from_origin: true}, label: HypE}
  origin_hype_uniform: {use: pisa_hype, options: {from_origin: true, mates_by_fitness: false}, label: HypE*}

experiments:
  many_matings: &matings
    kind: mating
    runs: 100 # as published; config/scales/paper.yaml has ten times as many
    grid: {problem: [wfg1], objectives: [2]}
    settings: &one_round
      {population: 50, generations: 100, variables: 24, problem_options: {position: 4}, reference: scalar}
  released_matings: {<<: *matings, settings: {<<: *one_round, mutation_probability: 1}}

  greedy_exchanged:
    kind: greedy_removal
    runs: 100
    grid: {objectives: [2], reference: [2]}
    settings: {points: 10, removed: 5, sets: 1000, exchanged: true, scaled: true}

  released:
    kind: search
    open: false
    runs: 30
    algorithms: [shv, ibea, nsga2, pisa_random, spea2, pisa_hype, pisa_hype_uniform]
    grid: {objectives: [2, 3, 5], problem: [dtlz1, dtlz2, dtlz3, dtlz4, dtlz5, dtlz6, dtlz7]}
    settings: &every_variable {population: 50, generations: 200, variables: 300, mutation_probability: 1}

  released_knapsack:
    kind: search
    open: false
    runs: 30
    algorithms: [shv, ibea, nsga2, pisa_random, spea2, origin_hype, origin_hype_uniform]
    grid: {objectives: [5, 7, 10, 25], problem: [knapsack]}
    settings: {population: 50, generations: 200, variables: 400, search_bound: 15000, assessment_samples: 1000000}

  released_mating: &mating
    kind: search
    open: false
    runs: 30
    algorithms: [pisa_hype, pisa_sampled, pisa_hype_uniform, pisa_sampled_uniform, pisa_rhv, pisa_rhv_uniform]
    grid: {objectives: [2, 3], problem: [dtlz2]}
    settings: *every_variable
  fitted_mating: {<<: *mating, settings: {<<: *every_variable, search_bound: 20}}

  adaptive_bounds:
    kind: search
    open: false
    runs: 30
    algorithms: [adaptive_95]
    grid: {objectives: [5], problem: [dtlz2], search_bound: [15, 16, 18, 30]}
    settings: {population: 50, generations: 5, variables: 300, checkpoints: every}

tables:
  table_1_more_runs:
    build: mating_wins
    records: many_matings
    reading_of: hype/table_1
    caption: Table I again, for a scale with more runs than the paper. It shows whether its 100 are too few for its test.
    claims:
      - &significant
        says: The new scheme is significantly better than both others
        reads: It beats {} of the 2
        supports: mating
        where: {scheme: new}
        measure: (rank_lead > 0) & (p_value < 0.01)
        over: sum
        at_least: 2
        runs: 1000
        explanation: The number of runs is ruled out.
      - <<: *significant
        says: The standard scheme is significantly better than constant fitness
        reads: "{} of 1 comparison is significant"
        where: {scheme: standard, versus: constant}
        at_least: 1

  table_2_exchanged:
    build: greedy_strategies
    records: greedy_exchanged
    reading_of: hype/table_2
    caption: >-
      Table II in 2 objectives, with the rows of I_h^k and I_h^1 exchanged, and with each distance as a share of that of the
      set's worst subset. The reading was fitted to the published table. If it is right, the paper's conclusion is reversed.
    explanations:
      - reason: The rule is narrow at 100,000 sets, and the paper does not say how it drew its points.

  table_5_released:
    build: performance_scores
    records: released
    reading_of: hype/table_5
    published_names: {pisa_hype: hype, pisa_hype_uniform: hype_uniform, pisa_random: random_selection}
    caption: >-
      Table V on DTLZ as the authors' programs run it: every variable mutates, and a tournament goes by front first. No
      value is fitted.
    explanations:
      - reason: The mutation and the tournament are ruled out. The reference point is still unknown.
    claims:
      - says: HypE has a better total than HypE*
        <<: &totals
          reads: Its total score is better by {}
          across: algorithm
          column: performance_score
          over: sum
          at_least: 1
          no_effect: 0
          runs: 5
        measure: hype_uniform - hype
        supports: mating
        explanation: &not_these The released mutation and tournament do not bring it about.
      - {<<: *totals, says: HypE has a better total than IBEA, measure: ibea - hype, supports: rivals, explanation: *not_these}
      - &ranks
        says: The algorithms rank as published
        reads: The instances' rank correlations average {}
        where: {algorithm: hype}
        measure: rank_correlation
        over: mean
        at_least: 0.5
        no_effect: 0
        runs: 5
        explanation: These settings do not bring it about.

  table_5_knapsack:
    build: performance_scores
    records: released_knapsack
    reading_of: hype/table_5
    published_names: {origin_hype: hype, origin_hype_uniform: hype_uniform, pisa_random: random_selection}
    caption: >-
      Table V on the knapsack with the authors' sampler, which draws from the origin to the bound. The bound, 15,000, is
      fitted to the published scores with 5, 7 and 10 objectives. Those with 25 had no part in that.
    explanations:
      - reason: The sampler and this bound are ruled out. The paper's instance is not known.
    claims: [*ranks]

  figure_7_bounds:
    build: summary
    records: adaptive_bounds
    reading_of: hype/figure_7
    options:
      down: {search_bound: Reference point}
      values: [{name: percent_of_most, heading: "Samples drawn, %", measure: samples_per_removal / 200, style: .1f}]
    caption: The first five generations of Figure 7 with other reference points. The paper's start is near 50%.

figures:
  figure_8_released:
    <<: &boxes
      build: hypervolume_boxes
      reading_of: hype/figure_8
      published_names: {pisa_hype: exact, pisa_hype_uniform: exact_uniform}
      labels: {pisa_hype: HypE-e, pisa_hype_uniform: HypE*-e}
      claims:
        - says: Mating by fitness helps HypE and RHV in every pair
          reads: It adds at least {} to the normalised median
          supports: mating
          across: algorithm
          column: median
          measure: [exact - exact_uniform, pisa_sampled - pisa_sampled_uniform, pisa_rhv - pisa_rhv_uniform]
          over: min
          at_least: 0
          runs: 5
          explanation: These settings do not bring it about.
    records: released_mating
    caption: Figure 8 as the authors' programs run it, with our reference point.
  figure_8_fitted:
    <<: *boxes
    records: fitted_mating
    caption: The same with the reference point at 20, which is fitted to Table V's scores on DTLZ2 in 2 objectives.
