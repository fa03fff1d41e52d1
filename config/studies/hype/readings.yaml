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
    settings: {population: 50, generations: 200, variables: 400, search_bound: 11500, assessment_bound: 11500}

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
    title: "Table I with more runs"
    build: mating_wins
    records: many_matings
    reading_of: hype/table_1
    caption: >-
      How often the offspring of one mating scheme have a greater hypervolume than those of another on WFG1, with more runs
      than the paper's Table I. It shows whether 100 are too few for Quade's test.
    claims:
      - &significant
        says: The new scheme is significantly better than both others
        source: Section III-A
        reads: It beats {} of the 2
        supports: mating
        central: true
        published: 2
        where: {scheme: new}
        by: []
        measure: (rank_lead > 0) & (p_value < 0.01)
        over: sum
        at_least: 2
        no_effect: 0
        runs: 1000
        explanation: The number of runs is ruled out.
      - &standard
        says: The standard scheme is significantly better than constant fitness
        source: Section III-A
        reads: "{} of 1 comparison is significant"
        where: {scheme: standard, versus: constant}
        measure: (rank_lead > 0) & (p_value < 0.01)
        over: sum
        at_least: 1
        runs: 1000

  table_1_released:
    title: Table I with the mutation that the authors ship
    build: mating_wins
    records: released_matings
    reading_of: hype/table_1
    reading: {kind: authors, setting: "every variable mutated as in the authors' programs, and ten times the runs"}
    caption: >-
      How often the offspring of one mating scheme have a greater hypervolume than those of another on WFG1, when every
      variable mutates, as in the parameter file of the authors' framework PISA. The p-values are from Quade's test.
    claims: [{<<: *significant, explanation: ""}, *standard]

  table_2_exchanged:
    title: "Table II in 2 objectives, with its rows exchanged"
    build: greedy_strategies
    records: greedy_exchanged
    reading_of: hype/table_2
    reading: {kind: fitted, setting: 2 objectives and the rows of the two fitnesses exchanged}
    caption: >-
      Greedy removal of 5 of 10 points as in Table II, but in 2 objectives, with the rows of HypE's fitness I_h^k and the
      plain contribution I_h^1 exchanged. Each distance is a share of that of the set's worst subset. The reading was fitted
      to the published table. If it is right, the paper's conclusion is reversed.
    explanations:
      - reason: No cause was found. The rule is narrow at 100,000 sets, and the paper does not say how it drew its points.

  table_5_released:
    title: "Table V on DTLZ with the authors' released settings"
    build: performance_scores
    records: released
    reading_of: hype/table_5
    reading: &released {kind: authors, setting: the mutation and tournament of the authors' programs}
    published_names: {pisa_hype: hype, pisa_hype_uniform: hype_uniform, pisa_random: random_selection}
    caption: >-
      The performance scores of Table V on DTLZ with 2, 3 and 5 objectives, as the authors' programs run it: every variable
      mutates, and a tournament goes by front first. A score counts the algorithms that are significantly better. No value
      is fitted.
    explanations:
      - reason: No cause was found. The mutation and the tournament are ruled out, and the reference point is still unknown.
    claims:
      - says: HypE has a better total score than HypE with uniform mating
        source: Section VI-C3
        <<: &totals
          reads: Its total score is better by {}
          across: algorithm
          column: performance_score
          over: sum
          at_least: 1
          no_effect: 0
          runs: 5
        measure: hype_uniform - hype
      - <<: *totals
        says: On these 21 instances IBEA has a better total score than HypE
        source: Table V
        published: 18
        measure: hype - ibea
      - &ranks
        says: The algorithms rank as published
        reads: The instances' rank correlations average {}
        where: {algorithm: hype}
        measure: rank_correlation
        over: mean
        at_least: 0.5
        no_effect: 0
        runs: 5
        explanation: No cause was found. These settings do not bring it about.
        test_of_cause: true

  table_5_knapsack:
    title: "Table V on the knapsack, with the authors' sampler"
    build: performance_scores
    records: released_knapsack
    reading_of: hype/table_5
    reading: {kind: fitted, setting: "the authors' sampler and a reference point of 11,500"}
    published_names: {origin_hype: hype, origin_hype_uniform: hype_uniform, pisa_random: random_selection}
    caption: >-
      The performance scores of Table V on the knapsack, with the authors' sampler, which draws from the origin to the
      bound. A score counts the algorithms that are significantly better. The bound, 11,500, is the reference point of both
      the search and the assessment. It is fitted to the published values with 5 objectives, and the others had no part in that.
    explanations:
      - reason: No cause was found. The sampler and this bound are ruled out, and the paper's instance is not known.
    claims:
      - *ranks
      - says: With 7 and 10 objectives, IBEA and SHV are ahead of HypE, as published
        test_of_cause: true
        reads: Their scores are better by at least {}
        where: {objectives: [7, 10]}
        across: algorithm
        column: performance_score
        measure: [hype - ibea, hype - shv]
        over: min
        at_least: 1
        no_effect: 0
        runs: 5

  figure_7_bounds:
    title: "Figure 7 with other reference points"
    build: summary
    records: adaptive_bounds
    reading_of: hype/figure_7
    options:
      down: {search_bound: Reference point}
      values: [{name: percent_of_most, heading: "Samples drawn, %", measure: samples_per_removal / 200, style: .1f}]
    caption: >-
      The share of its 20,000 samples that adaptive HypE draws in its first five generations on DTLZ2, with other reference
      points. The paper's Figure 7 starts near 50%.

figures:
  figure_8_released:
    title: "Figure 8 with the authors' released settings"
    <<: &boxes
      build: hypervolume_boxes
      reading_of: hype/figure_8
      published_names: {pisa_hype: exact, pisa_hype_uniform: exact_uniform}
      labels: {pisa_hype: HypE-e, pisa_hype_uniform: HypE*-e}
      claims:
        - says: Mating by fitness helps both HypE and RHV on DTLZ2
          source: Section VI-C2
          reads: It adds at least {} to the normalised median
          supports: search
          across: algorithm
          column: median
          measure: [exact - exact_uniform, pisa_sampled - pisa_sampled_uniform, pisa_rhv - pisa_rhv_uniform]
          over: min
          at_least: 0
          runs: 5
          explanation: No cause was found. These settings do not bring it about in every pair.
    records: released_mating
    caption: >-
      Normalised hypervolumes on DTLZ2 of HypE with exact (-e) and sampled (-s) fitness, and of RHV. A star marks uniform
      mating. They have the mutation and tournament of the authors' programs, and our reference point.
    reading: *released
  figure_8_fitted:
    title: "Figure 8 with a fitted reference point"
    <<: *boxes
    records: fitted_mating
    caption: >-
      Normalised hypervolumes on DTLZ2 of HypE with exact (-e) and sampled (-s) fitness, and of RHV. A star marks uniform
      mating. They have the mutation and tournament of the authors' programs, and a reference point of 20, which is fitted
      to Table V's scores in 2 objectives.
    reading: {kind: fitted, setting: a reference point of 20}
