# Section 8.2: ZDT1 and DTLZ2. Each W-HypE has one weight, and every run is scored by all six.
# The paper gives no reference point. This one bounds all the weights that have a bound.
experiments:
  two: &two_scores
    kind: weighted_scores
    runs: 50
    algorithms: &two [two_w1, two_w2, two_w3, two_w4, two_w5, two_w6, ibea, nsga2, spea2]
    grid: &two_grid {problem: [zdt1], objectives: [2]}
    settings: &two_settings
      <<: &two_search {variables: 20, population: 25, evaluations: 2525}
      shared_options: &shared
        variation: pisa
        crossover_index: 15
        mutation: gaussian
        mutation_sd: 0.05
        mutation_probability: 0.2
        samples: 10000
        bound: 5
      reference: 5
      assessment_samples: 100000
      weights:
        w1: &two_w1 {kind: exponential, objective: 0, mean: 0.1, lower: [0, 0], upper: 5}
        w2: &two_w2 {kind: normal, mean: [0.7, 0.3], sd: 0.05, direction: 1, sd_along: 0.5}
        w3: &two_w3 {kind: smoothed, sd: 0.05, weight: {kind: ridge, start: [0.4, 0], end: 1.5, end_share: 0}}
        w4: &two_w4 {kind: desirability, target: [0.7, 0.3], steepness: [10, 5]}
        w5: &two_w5 {kind: box, lower: [0.5, 0.1], upper: 1}
        w6: &two_w6 {kind: epsilon_constraint, limits: [0.7, null], lower: 0, upper: 2, sd: 0.1}
  two_shown:
    kind: final_population
    runs: 1
    algorithms: *two
    grid: *two_grid
    settings: {<<: *two_search, shared_options: *shared}

  three: &three_scores
    kind: weighted_scores
    runs: 50
    algorithms: &three [three_w1, three_w2, three_w3, three_w4, three_w5, three_w6, ibea, nsga2, spea2]
    grid: &three_grid {problem: [dtlz2], objectives: [3]}
    settings: &three_settings
      <<: &three_search {variables: 20, population: 50, evaluations: 5050}
      shared_options: *shared
      reference: 5
      assessment_samples: 100000
      weights:
        # Our copy of Table 1 is unclear here. Table 2b's own values fit the first objective, and not the third.
        w1: &three_w1 {kind: exponential, objective: 0, mean: 0.1, lower: [0, 0, 0], upper: 5}
        w2: &three_w2 {kind: normal, mean: [0.2, 0.4, 0.8], sd: 0.05, direction: 1, sd_along: 0.5}
        w3: &three_w3 {kind: smoothed, sd: 0.05, weight: {kind: ridge, start: [0.2, 0.4, 0.8], end: 1.5, end_share: 0}}
        w4: &three_w4 {kind: desirability, target: [0.2, 0.4, 0.8], steepness: 20}
        w5: &three_w5 {kind: box, lower: [0.2, 0.4, 0.8], upper: 1}
        w6: &three_w6 {kind: epsilon_constraint, limits: [0.7, null, null], lower: 0, upper: 2, sd: 0.02}
  three_shown:
    kind: final_population
    runs: 1
    algorithms: *three
    grid: *three_grid
    settings: {<<: *three_search, shared_options: *shared}

  seven: &seven_scores
    kind: weighted_scores
    runs: 50
    algorithms: &seven [seven_w1, seven_w2, seven_w3, seven_w4, seven_w5, seven_w6, ibea, nsga2, spea2]
    closed_to: [hvea]
    grid: &seven_grid {problem: [dtlz2], objectives: [7]}
    settings: &seven_settings
      <<: &seven_search {variables: 20, population: 50, evaluations: 5050}
      shared_options: *shared
      reference: 5
      assessment_samples: 100000
      weights:
        w1: &seven_w1 {kind: exponential, objective: 2, mean: 0.1, lower: [0, 0, 0, 0, 0, 0, 0], upper: 5}
        w2: &seven_w2 {kind: normal, mean: [0.5, 0.4, 0.2, 0.1, 0.3, 0, 0.3], sd: 0.05, direction: 1, sd_along: 0.5}
        w3: &seven_w3 {kind: smoothed, sd: 0.05, weight: {kind: ridge, start: [0.5, 0.4, 0.2, 0.1, 0.3, 0, 0.3], end: 1.5, end_share: 0}}
        w4: &seven_w4 {kind: desirability, target: [0.6, 0.5, 0.3, 0.2, 0.4, 0.1, 0.4], steepness: 20}
        w5: &seven_w5 {kind: box, lower: [0.5, 0.4, 0.2, 0.1, 0.3, 0, 0.3], upper: 1}
        w6: &seven_w6
          kind: mixture
          weights:
            - {kind: epsilon_constraint, limits: [0.6, null, null, null, null, null, null], lower: 0, upper: 2, sd: 0.02}
            - {kind: epsilon_constraint, limits: [null, null, 0.6, null, null, null, null], lower: 0, upper: 2, sd: 0.02}
            - {kind: epsilon_constraint, limits: [null, null, null, null, 0.6, null, null], lower: 0, upper: 2, sd: 0.02}
            - {kind: epsilon_constraint, limits: [null, null, null, null, null, null, 0.6], lower: 0, upper: 2, sd: 0.02}
  seven_shown:
    kind: final_population
    runs: 1
    algorithms: *seven
    closed_to: [hvea]
    grid: *seven_grid
    settings: {<<: *seven_search, shared_options: *shared}

  # The text says Gaussian mutation, but PISA's variator has only the polynomial one.
  two_polynomial:
    <<: *two_scores
    open: false
    settings: {<<: *two_settings, shared_options: &polynomial {<<: *shared, mutation: polynomial}}
  three_polynomial: {<<: *three_scores, open: false, settings: {<<: *three_settings, shared_options: *polynomial}}
  seven_polynomial: {<<: *seven_scores, open: false, settings: {<<: *seven_settings, shared_options: *polynomial}}

algorithms:
  two_w1: {use: whype, options: {weight: *two_w1}, label: W-HypE w1}
  two_w2: {use: whype, options: {weight: *two_w2}, label: W-HypE w2}
  two_w3: {use: whype, options: {weight: *two_w3}, label: W-HypE w3}
  two_w4: {use: whype, options: {weight: *two_w4}, label: W-HypE w4}
  two_w5: {use: whype, options: {weight: *two_w5}, label: W-HypE w5}
  two_w6: {use: whype, options: {weight: *two_w6}, label: W-HypE w6}
  three_w1: {use: whype, options: {weight: *three_w1}, label: W-HypE w1}
  three_w2: {use: whype, options: {weight: *three_w2}, label: W-HypE w2}
  three_w3: {use: whype, options: {weight: *three_w3}, label: W-HypE w3}
  three_w4: {use: whype, options: {weight: *three_w4}, label: W-HypE w4}
  three_w5: {use: whype, options: {weight: *three_w5}, label: W-HypE w5}
  three_w6: {use: whype, options: {weight: *three_w6}, label: W-HypE w6}
  seven_w1: {use: whype, options: {weight: *seven_w1}, label: W-HypE w1}
  seven_w2: {use: whype, options: {weight: *seven_w2}, label: W-HypE w2}
  seven_w3: {use: whype, options: {weight: *seven_w3}, label: W-HypE w3}
  seven_w4: {use: whype, options: {weight: *seven_w4}, label: W-HypE w4}
  seven_w5: {use: whype, options: {weight: *seven_w5}, label: W-HypE w5}
  seven_w6: {use: whype, options: {weight: *seven_w6}, label: W-HypE w6}

tables:
  table_1:
    title: "Table 1: the weights for ZDT1 and DTLZ2"
    build: weight_parameters
    records: [two, three, seven]
    caption: Table 1. The weights for ZDT1 and DTLZ2, from the configuration. Objectives are counted from 0.

  table_2a:
    title: "Table 2a: each optimiser on each weight, on ZDT1"
    build: scores_by_weight
    records: two
    published_names: &two_names
      {two_w1: whype_w1, two_w2: whype_w2, two_w3: whype_w3, two_w4: whype_w4, two_w5: whype_w5, two_w6: whype_w6}
    caption: >-
      Table 2a. ZDT1. The mean weighted hypervolume between the least and greatest of any run, and in brackets the mean rank,
      from 0 for best to 1. The last column names the optimiser that beats all others (Kruskal-Wallis, then Conover-Inman, at
      0.01).
    explanations: &open
      - reason: >-
          The text's Gaussian mutation explains a part: see the reading with polynomial mutation. For the rest no cause was
          found. Both values are relative to all the other runs, and the paper gives neither its reference point nor the
          form of its crossover.
    claims:
      - &own_is_best
        says: For each weight, the W-HypE that optimises it is significantly best
        central: true
        source: Section 8.2.2
        reads: That is so for {} of the 6 weights
        supports: own_weight
        no_effect: 0
        published: 6
        where: {is_own: 1}
        measure: is_best
        over: sum
        at_least: 6
        runs: 50
        explanation: &gaussian The cause is the text's Gaussian mutation. See the reading with polynomial mutation.
        by: [objectives, weight]
      - &own_is_highest
        says: For each weight, the W-HypE that optimises it has the highest mean
        published: 6
        supports: own_weight
        source: Section 8.2.2
        reads: That is so for {} of the 6 weights
        no_effect: 0
        where: {is_own: 1}
        measure: has_highest_mean
        over: sum
        explanation: *gaussian
        by: [objectives, weight]
        at_least: 6
      - &effects
        says: The weight, the algorithm and their interaction all matter, by Scheirer-Ray-Hare at 0.01
        source: Section 8.1.3
        reads: The greatest p is {}
        measure: greatest_effect_p
        over: max
        at_most: 0.01
        runs: 10

  table_2b:
    title: "Table 2b: each optimiser on each weight, in 3 objectives"
    build: scores_by_weight
    records: three
    published_names: &three_names
      {three_w1: whype_w1, three_w2: whype_w2, three_w3: whype_w3, three_w4: whype_w4, three_w5: whype_w5, three_w6: whype_w6}
    caption: >-
      Table 2b. DTLZ2 with 3 objectives. The mean weighted hypervolume between the least and greatest of any run, and in
      brackets the mean rank, from 0 for best to 1. The last column names the optimiser that beats all others
      (Kruskal-Wallis, then Conover-Inman, at 0.01).
    explanations: *open
    claims: [*own_is_best, *own_is_highest, *effects]

  table_2c:
    title: "Table 2c: each optimiser on each weight, in 7 objectives"
    build: scores_by_weight
    records: seven
    published_names: &seven_names
      {seven_w1: whype_w1, seven_w2: whype_w2, seven_w3: whype_w3, seven_w4: whype_w4, seven_w5: whype_w5, seven_w6: whype_w6}
    caption: >-
      Table 2c. DTLZ2 with 7 objectives. The mean weighted hypervolume between the least and greatest of any run, and in
      brackets the mean rank, from 0 for best to 1. The last column names the optimiser that beats all others
      (Kruskal-Wallis, then Conover-Inman, at 0.01).
    explanations: *open
    claims:
      - &best_but_w1
        <<: *own_is_best
        says: For each weight but w1, the W-HypE that optimises it is significantly best
        reads: That is so for {} of the 5 weights
        published: 5
        where: {is_own: 1, weight: [w2, w3, w4, w5, w6]}
        at_least: 5
        explanation: No cause was found. IBEA leads on w6 with either mutation, and we may have misread that weight.
      - says: On w1, IBEA ranks ahead of the W-HypE that optimises it
        source: Section 8.2.2
        reads: Its mean rank is better by {}
        published: 0.13
        where: {weight: w1}
        across: algorithm
        column: mean_rank_normalised
        measure: whype_w1 - ibea
        over: min
        at_least: 0
      - &highest_but_w1
        <<: *best_but_w1
        says: For each weight but w1, the W-HypE that optimises it has the highest mean
        central: false
        measure: has_highest_mean
        runs: 3
      - *effects

  table_2a_polynomial:
    title: "Table 2a with polynomial mutation"
    build: scores_by_weight
    records: two_polynomial
    reading_of: whype/table_2a
    reading: &pisa {kind: authors, setting: the polynomial mutation of the authors' framework PISA}
    published_names: *two_names
    caption: >-
      ZDT1 with polynomial mutation at the same probability, which is the only one that the variator of the authors'
      framework PISA has. The mean weighted hypervolume between the least and greatest of any run, and in brackets the mean
      rank, from 0 for best to 1. The last column names the optimiser that beats all others (Kruskal-Wallis, then
      Conover-Inman, at 0.01).
    explanations: &still
      - reason: >-
          No cause was found. The form of the mutation is ruled out, and the reference point and the crossover are unknown.
    claims: &again [{<<: *own_is_best, explanation: ""}, {<<: *own_is_highest, explanation: ""}]
  table_2b_polynomial:
    title: "Table 2b with polynomial mutation"
    build: scores_by_weight
    records: three_polynomial
    reading_of: whype/table_2b
    reading: *pisa
    published_names: *three_names
    caption: >-
      DTLZ2 in 3 objectives with polynomial mutation at the same probability, which is the only one that the variator of the
      authors' framework PISA has. The mean weighted hypervolume between the least and greatest of any run, and in brackets
      the mean rank, from 0 for best to 1. The last column names the optimiser that beats all others (Kruskal-Wallis, then
      Conover-Inman, at 0.01).
    explanations: *still
    claims: *again
  table_2c_polynomial:
    title: "Table 2c with polynomial mutation"
    build: scores_by_weight
    records: seven_polynomial
    reading_of: whype/table_2c
    reading: *pisa
    published_names: *seven_names
    caption: >-
      DTLZ2 in 7 objectives with polynomial mutation at the same probability, which is the only one that the variator of the
      authors' framework PISA has. The mean weighted hypervolume between the least and greatest of any run, and in brackets
      the mean rank, from 0 for best to 1. The last column names the optimiser that beats all others (Kruskal-Wallis, then
      Conover-Inman, at 0.01).
    explanations: *still
    claims: [*best_but_w1, *highest_but_w1]

  extra_runtimes:
    title: "Section 8.2.3: the time of a generation"
    build: summary
    records: seven
    algorithms: [seven_w1, seven_w2, seven_w3, seven_w4, seven_w5, seven_w6]
    options:
      down: [algorithm]
      values: [{name: generation_ms, heading: A generation (ms), measure: seconds * 1000 / 100, style: .3g, timed: true}]
    caption: >-
      Section 8.2.3. The mean time of one of W-HypE's 100 generations on DTLZ2 with 7 objectives. These runs may have shared
      the machine.
    claims:
      - says: A generation takes from 1.67 s to 4.22 s, depending on the weight
        source: Section 8.2.3
        reads: It takes at most {} ms
        measure: generation_ms
        over: max
        at_most: 4220
        not_comparable: >-
          The paper times Java and MATLAB code, and its text does not show legibly which weights take the least and the most.

figures:
  figure_14:
    title: "Figure 14: final populations on ZDT1"
    build: over_contours
    records: two_shown
    algorithms: [two_w1, two_w2, two_w3, two_w4, two_w5, two_w6, ibea, nsga2]
    options: {window: [-0.05, 1.2, -0.05, 1.3]}
    caption: >-
      Figure 14. The first run's final population on ZDT1, for the weights w1 (exponential), w2 (preference point), w3
      (Tchebycheff), w4 (desirability), w5 (region) and w6 (epsilon-constraint), and for two optimisers without one.
  figure_15:
    title: "Figure 15: final populations in 3 objectives"
    build: on_sphere
    records: three_shown
    caption: >-
      Figure 15. The first run's final population on DTLZ2 with 3 objectives, for the weights w1 (exponential), w2
      (preference point), w3 (Tchebycheff), w4 (desirability), w5 (region) and w6 (epsilon-constraint), and for the
      optimisers without one.
  figure_16:
    title: "Figure 16: final populations in 7 objectives"
    build: parallel_coordinates
    records: seven_shown
    algorithms: [seven_w1, seven_w2, seven_w3, seven_w4, seven_w5, seven_w6, ibea, nsga2]
    caption: >-
      Figure 16. The first run's final population on DTLZ2 with 7 objectives, for the weights w1 (exponential), w2
      (preference point), w3 (Tchebycheff), w4 (desirability), w5 (region) and w6 (epsilon-constraint), and for the
      optimisers without one.
