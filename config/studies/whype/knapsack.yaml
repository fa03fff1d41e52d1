# Section 8.3. The paper's instance is not known, and its weights are narrower than the spread between instances.
# Of the first 200, number 45 has the linear relaxation nearest to that of a typical one. No run went into that choice.
experiments:
  knapsack:
    kind: weighted_scores
    runs: 10
    algorithms: [knapsack_w1, knapsack_w2, knapsack_w3, knapsack_w4, hype]
    grid: &grid {problem: [knapsack], objectives: [2]}
    settings:
      <<: &search
        variables: 250
        problem_options: {instance: 45}
        population: 25
        evaluations: 375025
        shared_options:
          {crossover_probability: 0, mutation: each_bit, mutation_probability: 0.008, samples: 10000, bound: 10000}
      reference: 10000
      assessment_samples: 100000
      weights:
        w1: &w1 {kind: exponential, objective: 0, mean: 100, lower: [3600, 0], upper: 10000}
        w2: &w2 {kind: normal, mean: [4800, 4200], sd: 70, direction: [1, 2], sd_along: 700}
        w3: &w3 {kind: box, lower: [4200, 4200], upper: [4600, 4800]}
        w4: &w4 {kind: epsilon_constraint, limits: [4200, null], lower: 0, upper: 10000, sd: 100}
  knapsack_shown:
    kind: final_population
    runs: 1
    algorithms: [knapsack_w1, knapsack_w2, knapsack_w3, knapsack_w4]
    grid: *grid
    settings: *search
  knapsack_attained:
    kind: final_population
    open: false
    runs: 10
    algorithms: [hype]
    grid: *grid
    settings: *search

algorithms:
  knapsack_w1: {use: whype, options: {weight: *w1}, label: W-HypE w1}
  knapsack_w2: {use: whype, options: {weight: *w2}, label: W-HypE w2}
  knapsack_w3: {use: whype, options: {weight: *w3}, label: W-HypE w3}
  knapsack_w4: {use: whype, options: {weight: *w4}, label: W-HypE w4}

tables:
  table_3:
    title: "Table 3: the settings for the knapsack problem"
    build: search_settings
    records: knapsack
    caption: Table 3. The settings for the knapsack problem, from the configuration.
  table_4:
    title: "Table 4: the weights for the knapsack problem"
    build: weight_parameters
    records: knapsack
    caption: Table 4. The weights for the knapsack problem, in profit left behind. Objectives are counted from 0.
  table_5:
    title: "Table 5: each optimiser on each weight, on the knapsack problem"
    build: scores_by_weight
    records: knapsack
    published_names:
      {knapsack_w1: whype_w1, knapsack_w2: whype_w2, knapsack_w3: whype_w3, knapsack_w4: whype_w4}
    caption: >-
      Table 5. The knapsack problem, with plain HypE as the rival. The mean weighted hypervolume between the least and
      greatest of any run, and in brackets the mean rank, from 0 for best to 1. The last column names the optimiser that
      beats all others (Kruskal-Wallis, then Conover-Inman, at 0.01).
    explanations:
      - reason: >-
          No cause was found. The paper's instance is not known, and the weights are so narrow that a run may never reach
          its own.
    claims:
      - says: For each weight, the W-HypE that optimises it is significantly better than those with other weights
        central: true
        source: Section 8.3.2
        reads: That is so for {} of the 4 weights
        supports: knapsack
        no_effect: 0
        published: 4
        where: {is_own: 1}
        measure: beats_other_weights
        over: sum
        at_least: 4
        runs: 10
        full_size: true
        by: [weight]

figures:
  figure_17:
    title: "Figure 17: final populations on the knapsack problem"
    build: against_attainment
    records: [knapsack_shown, knapsack_attained]
    options: {baseline: hype, percent: 10}
    caption: >-
      Figure 17. The first run's final population on the knapsack problem for each weight, and the 10% attainment surface of
      HypE. The objectives are the profit left behind.
