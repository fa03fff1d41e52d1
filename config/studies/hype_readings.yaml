# What the HypE report leaves open, under each plausible reading, and what hype_fast costs.
title: HypE under other readings
keep_variables: false

algorithms:
  shv: {use: shv, options: {samples: 10000, preset: published}, label: SHV}
  ibea: {use: ibea, label: IBEA}
  nsga2: {use: nsga2, options: {form: pisa}, label: NSGA-II}
  random_selection: {use: random_selection, label: RS}
  spea2: {use: spea2, options: {form: pisa}, label: SPEA2}
  hype: {use: hype, options: {samples: 10000, preset: published}, label: HypE}
  hype_uniform: {use: hype_uniform, options: {samples: 10000, preset: published}, label: HypE*}
  hype_fast: {use: hype_fast, options: {samples: 10000, preset: published}, label: Fast HypE}

experiments:
  greedy:
    kind: greedy_removal
    runs: 30
    cells: &readings
      - {objectives: 3, maximise: false, reference: 2}
      - {objectives: 3, maximise: false, reference: 1}
      - {objectives: 3, maximise: true, reference: 0}
      - {objectives: 2, maximise: false, reference: 1}
      - {objectives: 2, maximise: false, reference: 2}
    settings: {points: 10, removed: 5, sets: 1000}

  ranking:
    kind: ranking
    runs: 50
    cells: *readings
    grid: {samples: [10, 100, 1000, 10000, 100000, 1000000]}
    settings: {points: 10, sets: 20}

  scalar: &search
    kind: search
    open: false
    runs: 10
    algorithms: [shv, ibea, nsga2, random_selection, spea2, hype, hype_uniform]
    grid: {objectives: [2, 7], problem: [dtlz2, dtlz3, dtlz7, knapsack, wfg1, wfg4, wfg9]}
    settings: &protocol
      population: 50
      generations: 200
      variables: 300
      assessment_samples: 1000000
      other_assessments: [vector, far]
    special:
      knapsack: {where: {problem: knapsack}, settings: {variables: 400}}
      wfg_2: {where: {objectives: 2, problem: &wfg [wfg1, wfg4, wfg9]}, settings: {variables: 24, problem_options: {position: 4}}}
      wfg_7: {where: {objectives: 7, problem: *wfg}, settings: {variables: 70, problem_options: {position: 12}}}
  vector: {<<: *search, settings: {<<: *protocol, search_reference: vector}}
  far: {<<: *search, settings: {<<: *protocol, search_reference: far}}
  moving: {<<: *search, settings: {<<: *protocol, search_reference: moving}}
  full_mutation: {<<: *search, settings: {<<: *protocol, mutation_probability: 1}}

  fast:
    <<: *search
    algorithms: [hype, hype_fast]
    grid: {objectives: [5, 10, 25], problem: [dtlz2, dtlz7, knapsack, wfg4, wfg9]}
    settings: {population: 50, generations: 200, assessment_samples: 1000000}
    special: {}

tables:
  table_2:
    title: "Table II with other reference points and objectives"
    build: greedy_readings
    records: greedy
    reads_published: hype/table_2
    caption: >-
      Greedy removal of 5 of 10 points, as in Table II of the HypE report, with other reference points and in 2 objectives.
      The paper says 3. The reading with 2 was found by searching for a match.

  table_3:
    title: "Table III with other reference points and objectives"
    build: ranking_accuracy
    records: ranking
    caption: >-
      The percentage of pairs that HypE's estimate ranks correctly, as in Table III of the HypE report, with other reference
      points and in 2 objectives.

  table_5:
    title: "Table V with other reference points and mutation"
    build: score_readings
    records: [scalar, vector, far, moving, full_mutation]
    reads_published: hype/table_5
    caption: >-
      Total performance scores on some instances of Table V, by the reference point of the search and that of the
      assessment. The scalar one, which Table V uses, is the same in all objectives; the vector bounds each objective; the
      far one is ten times the scalar; and the moving one is 1 + 1/H in the parents' normalised objectives. Full mutation
      changes every variable, as in the files shipped with PISA, and has the scalar point. Each correlation is the mean
      over the instances of Spearman's.

  fast_hype:
    title: "What one draw of samples in a generation costs"
    build: duels
    records: fast
    options: {baseline: hype}
    caption: >-
      The instances on which HypE with one draw of samples for all removals of a generation is significantly better or
      worse than HypE, by Kruskal-Wallis at 0.01. The change is in the mean hypervolume, and the time is over that of
      HypE. The problems have their default numbers of variables.
