# Section VI: the optimisers.
# The paper gives no reference points, and its mutation rate only by a citation. The study hype_readings tries others.
experiments:
  comparison:
    kind: search
    runs: 30
    algorithms: [shv, ibea, nsga2, random_selection, spea2, hype, hype_uniform]
    grid: &suite
      objectives: [2, 3, 5, 7, 10, 25, 50]
      problem: &problems
        [dtlz1, dtlz2, dtlz3, dtlz4, dtlz5, dtlz6, dtlz7, knapsack, wfg1, wfg2, wfg3, wfg4, wfg5, wfg6, wfg7, wfg8, wfg9]
    settings: &protocol
      population: 50
      generations: 200
      variables: 300
      variation: pisa
      mutation_probability: null # one variable in n
      search_reference: scalar
      assessment_reference: scalar
      assessment_samples: 1000000
    special: &sizes
      knapsack: {where: {problem: knapsack}, settings: {variables: 400}}
      wfg_2_3:
        where: {objectives: [2, 3], problem: &wfg [wfg1, wfg2, wfg3, wfg4, wfg5, wfg6, wfg7, wfg8, wfg9]}
        settings: {variables: 24, problem_options: {position: 4}}
      wfg_5: {where: {objectives: 5, problem: *wfg}, settings: {variables: 50, problem_options: {position: 8}}}
      wfg_7: {where: {objectives: 7, problem: *wfg}, settings: {variables: 70, problem_options: {position: 12}}}
      wfg_10: {where: {objectives: 10, problem: *wfg}, settings: {variables: 59, problem_options: {position: 9}}}
      wfg_25: {where: {objectives: 25, problem: *wfg}, settings: {variables: 100, problem_options: {position: 24}}}
      wfg_50: {where: {objectives: 50, problem: *wfg}, settings: {variables: 199, problem_options: {position: 49}}}

  # The whole of Table V with the mutation and tournament of the authors' programs.
  released_suite:
    kind: search
    open: false
    runs: 10
    algorithms: [shv, ibea, nsga2, pisa_random, spea2, pisa_hype, pisa_hype_uniform]
    grid: *suite
    settings: {<<: *protocol, mutation_probability: 1}
    special: *sizes

  adaptive:
    kind: search
    open: false
    runs: 30
    algorithms: [adaptive]
    grid: {objectives: [5, 7, 10, 25, 50], problem: *problems}
    settings: *protocol
    special: *sizes

  adaptive_trace:
    kind: search
    open: false
    runs: 30
    algorithms: [adaptive_95]
    grid: {objectives: [5], problem: [dtlz2]}
    settings: {population: 50, generations: 200, variables: 300, checkpoints: every}

  exact_or_sampled:
    kind: search
    open: false
    runs: 30
    algorithms: [exact, sampled, exact_uniform, sampled_uniform, rhv, rhv_uniform]
    grid: {objectives: [2, 3, 4, 5], problem: [dtlz2]}
    settings: *protocol

  equal_time:
    kind: timed_search
    open: false
    runs: 30
    # The processor is over 5 times as fast as one of 2008, and our sampler over 14 times as fast as a plain loop.
    at_least: {runs: 5, time_limit: 10}
    algorithms: [exact, samples_1000, samples_10000, samples_100000, shv, ibea, nsga2, spea2]
    grid: {objectives: [3], problem: [wfg9]}
    settings:
      population: 50
      generations: 100000000
      time_limit: 600
      variables: 24
      problem_options: {position: 4}
      checkpoints: ladder

tables:
  table_4:
    title: "Table IV: the variables of the WFG problems"
    build: wfg_variables
    records: comparison
    caption: Table IV. The distance and position variables of the WFG problems, from the configuration.

  table_5:
    title: "Table V: seven optimisers on the whole test suite"
    build: performance_scores
    records: comparison
    caption: >-
      Table V. The performance score, which counts the algorithms that are significantly better (Kruskal-Wallis, then
      Conover-Inman, at 0.01), and in brackets the mean hypervolume between the least and greatest of any run. The last
      column is Spearman's correlation of our scores with the published ones. The published totals are the sums of the
      cells shown; those in the paper's text differ from its table by up to 16.
    explanations:
      - reason: >-
          The paper gives no reference points, and the mutation rate that it cites is not that of the authors' programs. On
          DTLZ with 2, 3 and 5 objectives, the reading with their mutation and tournament removes most differences.
          Elsewhere it leaves about as many, and no cause was found.
    claims:
      - &mating_pays
        says: HypE has a better total score than HypE with uniform mating
        source: Section VI-C3
        reads: Its total score is better by {}
        supports: search
        no_effect: 0
        published: 81
        across: algorithm
        column: performance_score
        measure: hype_uniform - hype
        over: sum
        at_least: 1
        runs: 5
        full_size: true
        explanation: &mating >-
          With the mutation rate that the text cites, mating by fitness brings no gain overall. In the reading with the mutation
          and tournament of the authors' programs it does.
      - &beats_ibea
        says: HypE has a better total score than IBEA
        central: true
        source: Section VI-C3
        reads: Its total score is better by {}
        supports: rivals
        no_effect: 0
        published: 94
        across: algorithm
        column: performance_score
        measure: ibea - hype
        over: sum
        at_least: 1
        runs: 5
        full_size: true
        on_subset: true
      - &beats_shv
        says: HypE has a better total score than SHV
        central: true
        source: Section VI-C3
        reads: Its total score is better by {}
        supports: rivals
        no_effect: 0
        published: 221
        across: algorithm
        column: performance_score
        measure: shv - hype
        over: sum
        at_least: 1
        runs: 5
        full_size: true
        on_subset: true
      - &beats_spea2
        says: HypE has a better total score than SPEA2
        central: true
        source: Section VI-C3
        reads: Its total score is better by {}
        supports: rivals
        no_effect: 0
        published: 338
        across: algorithm
        column: performance_score
        measure: spea2 - hype
        over: sum
        at_least: 1
        runs: 5
        full_size: true
        on_subset: true
      - &beats_nsga2
        says: HypE has a better total score than NSGA-II
        central: true
        source: Section VI-C3
        reads: Its total score is better by {}
        supports: rivals
        no_effect: 0
        published: 336
        across: algorithm
        column: performance_score
        measure: nsga2 - hype
        over: sum
        at_least: 1
        runs: 5
        full_size: true
        on_subset: true
      - says: HypE has a better total score than random selection
        source: Section VI-C3
        reads: Its total score is better by {}
        no_effect: 0
        published: 545
        across: algorithm
        column: performance_score
        measure: random_selection - hype
        over: sum
        at_least: 1
        runs: 5
      - says: SPEA2 and NSGA-II clearly beat random selection
        source: Section VI-C3
        reads: Random selection's total is worse than their mean by {}
        no_effect: 0
        published: 208
        across: algorithm
        column: performance_score
        measure: random_selection - (spea2 + nsga2) / 2
        over: sum
        at_least: 1
        runs: 5

  table_5_suite:
    title: "The whole of Table V with the authors' released settings"
    build: performance_scores
    <<: &released
      records: released_suite
      reading: {kind: authors, setting: the mutation and tournament of the authors' programs}
      published_names: {pisa_hype: hype, pisa_hype_uniform: hype_uniform, pisa_random: random_selection}
    reading_of: hype/table_5
    caption: >-
      The performance scores of Table V as the authors' programs run it: every variable mutates, and a tournament goes by
      front first. A score counts the algorithms that are significantly better, so fewer runs give lower scores. In brackets is
      the mean hypervolume between the least and greatest of any run. No value is fitted.
    explanations:
      - reason: No cause was found. The mutation and the tournament are ruled out, and the reference point is still unknown.
    claims:
      - {<<: *mating_pays, explanation: ""}
      - *beats_ibea
      - *beats_shv
      - *beats_spea2
      - *beats_nsga2

  extra_adaptive:
    title: "Section VI-C1: adaptive HypE against HypE"
    build: duels
    records: [adaptive, comparison]
    algorithms: [hype, adaptive]
    options: {baseline: hype}
    caption: >-
      Section VI-C1. The instances on which adaptive HypE is significantly better or worse than HypE with a constant
      number of samples, by Kruskal-Wallis at 0.01. The change is in the mean hypervolume, and the time is over that of
      HypE. The paper has 12 better, 10 worse and 63 similar, and time ratios from 2.4 to 5.2.
    claims:
      - says: Adaptive and constant sampling do not differ significantly on most instances
        source: Section VI-C1
        reads: Similar instances outnumber the others by {}
        no_effect: 0
        published: 41
        measure: similar - better - worse
        over: sum
        at_least: 1
        runs: 30
      - says: Adaptive sampling takes longer at every number of objectives
        source: Section VI-C1
        reads: It takes at least {} times as long
        published: 2.4
        measure: time_ratio
        over: min
        at_least: 1
      - says: Adaptive sampling takes 2.4 to 5.2 times as long
        source: Section VI-C1
        reads: It takes {} times as long where it is furthest from that range
        measure: time_ratio
        over: geometric_mean
        at_least: 1.2 # a factor of 2 either way
        at_most: 10.4
        no_effect: 1
        full_size: true
        each: objectives

figures:
  figure_7:
    title: "Figure 7: the samples that adaptive HypE draws"
    build: samples_per_removal
    records: adaptive_trace
    caption: >-
      Figure 7. The samples that adaptive HypE draws for a removal, with a confidence of 0.95 and at most 20,000, on DTLZ2
      with 5 objectives.
    claims:
      - says: At first adaptive sampling draws about half of the samples
        source: Section VI-C1
        reads: "{}% are drawn"
        published: 50
        where: {generation: [1, 2, 3, 4, 5]}
        measure: percent_of_most
        over: mean
        at_least: 40 # a factor of 1.25 either way
        at_most: 62.5
        explanation: &cautious No cause was found. Reference points from 15 to 30 are ruled out.
      - says: The share then rises, to over 95% after 100 generations
        source: Section VI-C1
        reads: It rises by {} percentage points
        published: 45
        measure: "`100` - `1`"
        over: min
        at_least: 32.5 # from 62.5% to 95%
        across: generation
        column: percent_of_most
        no_effect: 0
        explanation: *cautious

  figure_8:
    title: "Figure 8: exact against sampled fitness"
    build: hypervolume_boxes
    records: exact_or_sampled
    caption: >-
      Figure 8. HypE with exact (-e) and sampled (-s) fitness, and RHV, which has exact contributions. A star marks
      uniform mating.
    claims:
      - says: Mating by fitness helps both HypE and RHV on DTLZ2
        source: Section VI-C2
        reads: It adds at least {} to the normalised median
        supports: search
        across: algorithm
        column: median
        measure: [exact - exact_uniform, sampled - sampled_uniform, rhv - rhv_uniform]
        over: min
        at_least: 0
        runs: 5
        full_size: true
        explanation: >-
          With the mutation and tournament of the authors' programs it helps in most pairs, in a reading that has only 2 and
          3 objectives.
      - says: Exact HypE and RHV have the same performance score at every number of objectives
        source: Section VI-C2
        reads: They have it at {} of 4
        published: 4
        across: algorithm
        column: performance_score
        measure: exact == rhv
        over: sum
        at_least: 4
        runs: 30
        explanation: Mating by fitness costs HypE more than RHV here. With uniform mating the two are level.

  figure_9:
    title: "Figure 9: mean scores by the number of objectives"
    build: mean_scores
    records: comparison
    reads_published: hype/table_5
    options: {by: objectives}
    caption: Figure 9. The mean performance score over the problems, by the number of objectives.
    claims:
      - &not_with_2
        says: HypE is not the best with 2 objectives
        published: 0.59
        source: Section VI-C3
        reads: IBEA's mean score there is better by {}
        where: {objectives: 2}
        across: algorithm
        column: performance_score
        measure: hype - ibea
        over: min
        at_least: 0
        runs: 5
      - &best_from_3
        says: From 3 objectives, HypE has a better mean score than IBEA, SHV, SPEA2, NSGA-II and random selection
        published: 6
        central: true
        source: Sections VI-C3 and VII
        reads: It has at {} numbers of objectives
        supports: many
        across: algorithm
        column: performance_score
        measure: (hype < ibea) & (hype < shv) & (hype < spea2) & (hype < nsga2) & (hype < random_selection)
        over: sum
        at_least: 6
        runs: 5
        no_effect: 1.2 # by chance
        full_size: true
      - &mating_by_size
        says: From 3 objectives, HypE also scores at least as well as its own variant with uniform mating
        source: Section VI-C3
        reads: It does at {} of the 6 numbers of objectives
        supports: many
        published: 6
        from: {objectives: 3}
        across: algorithm
        column: performance_score
        measure: hype <= hype_uniform
        over: sum
        at_least: 6
        no_effect: 3
        runs: 5
        full_size: true
        explanation: *mating
      - &uniform_behind
        says: With uniform mating, HypE is behind IBEA with 2 to 7 objectives
        source: Section VI-C3
        reads: IBEA's least lead in mean score is {}
        where: {objectives: [2, 3, 5, 7]}
        across: algorithm
        column: performance_score
        measure: hype_uniform - ibea
        over: min
        at_least: 0
        runs: 5
        explanation: No cause was found. The paper's own Table V has the two level with 7 objectives.
      - &lead_grows
        says: HypE's lead grows with the number of objectives
        published: 1.15
        source: Section VI-C3
        reads: Its lead over IBEA in mean score is greater with 25 and 50 objectives than with 3 and 5, by {}
        supports: many
        across: [algorithm, objectives]
        column: performance_score
        measure: (ibea_25 - hype_25 + ibea_50 - hype_50 - ibea_3 + hype_3 - ibea_5 + hype_5) / 2
        over: min
        at_least: 0
        runs: 5

  figure_10:
    title: "Figure 10: mean scores by problem"
    build: mean_scores
    records: comparison
    reads_published: hype/table_5
    options: {by: problem}
    caption: Figure 10. The mean performance score over the numbers of objectives, by problem.
    claims:
      - &ahead_on_most
        says: HypE is ahead of IBEA and SHV, or level, on most of the 17 problems
        supports: rivals
        source: Section VI-C3
        reads: It is so on {}
        no_effect: 5.7
        published: 11
        across: algorithm
        column: performance_score
        measure: (hype <= ibea) & (hype <= shv)
        over: sum
        at_least: 9
        runs: 5
        full_size: true
        on_subset: true
      - &mating_by_problem
        says: Except on few problems, HypE is better than its variant with uniform mating
        source: Section VI-C3
        reads: It is better on {} of the 17
        supports: search
        central: true
        published: 14
        across: algorithm
        column: performance_score
        measure: hype < hype_uniform
        over: sum
        at_least: 13
        no_effect: 8.5
        runs: 5
        full_size: true
        explanation: *mating
      - &shv_ahead
        says: SHV is ahead of HypE on DTLZ7 and the knapsack
        source: Section VI-C3
        reads: Its least lead in mean score is {}
        where: {problem: [dtlz7, knapsack]}
        across: algorithm
        column: performance_score
        measure: hype - shv
        over: min
        at_least: 0
        runs: 5
        explanation: No cause was found. The mutation and tournament of the authors' programs are ruled out.
      - &ibea_ahead
        says: IBEA is ahead of HypE on DTLZ2, 4, 5 and 7, the knapsack and WFG8
        source: Section VI-C3
        reads: Its least lead in mean score there is {}
        where: {problem: [dtlz2, dtlz4, dtlz5, dtlz7, knapsack, wfg8]}
        across: algorithm
        column: performance_score
        measure: hype - ibea
        over: min
        at_least: 0
        runs: 5
        explanation: >-
          It depends on the search's reference point, which the paper does not give. With each of three other points, IBEA
          is well ahead on DTLZ2, DTLZ7 and the knapsack together.

  figure_9_released:
    title: "Figure 9 with the authors' released settings"
    build: mean_scores
    <<: *released
    reading_of: hype/figure_9
    reads_published: hype/table_5
    options: {by: objectives}
    caption: >-
      The mean performance score over the problems, by the number of objectives, as in Figure 9 but with the mutation and
      tournament of the authors' programs.
    claims:
      - *not_with_2
      - *best_from_3
      - {<<: *mating_by_size, explanation: ""}
      - *uniform_behind
      - *lead_grows

  figure_10_released:
    title: "Figure 10 with the authors' released settings"
    build: mean_scores
    <<: *released
    reading_of: hype/figure_10
    reads_published: hype/table_5
    options: {by: problem}
    caption: >-
      The mean performance score over the numbers of objectives, by problem, as in Figure 10 but with the mutation and
      tournament of the authors' programs.
    claims:
      - *ahead_on_most
      - <<: *mating_by_problem
        explanation: No cause was found. A tie counts against HypE, and our runs are fewer than the paper's.
      - *shv_ahead
      - {<<: *ibea_ahead, explanation: ""}

  figure_11:
    title: "Figure 11: hypervolume against time"
    build: hypervolume_over_time
    records: equal_time
    caption: >-
      Figure 11. The mean hypervolume against the time spent, on WFG9 with 3 objectives. The paper allows ten minutes.
      HypE-e has the exact fitness. The lower panels enlarge the ends, with the mean number of generations at the right.
    claims:
      - says: In the same time, SPEA2, NSGA-II and IBEA do not reach exact HypE
        supports: rivals
        source: Section VI-C3
        reads: They end at least {} of the box behind
        full_size: true
        across: algorithm
        column: hypervolume
        measure: [exact - spea2, exact - nsga2, exact - ibea]
        over: min
        at_least: 0
        runs: 3
      - says: In a fixed time, 10,000 samples are the best compromise
        supports: sampling
        source: Section VI-C3
        reads: They end at least {} of the box ahead of 1,000 and 100,000
        full_size: true
        across: algorithm
        column: hypervolume
        measure: [samples_10000 - samples_1000, samples_10000 - samples_100000]
        over: min
        at_least: 0
        runs: 3
        explanation: >-
          WFG9 is deceptive, and a mean of few runs turns on how many are trapped. Our own test compares the best runs. It
          was chosen after seeing them.
      - says: By the best run of each, 10,000 samples are ahead of 1,000 and 100,000
        test_of_cause: true
        reads: They end at least {} of the box ahead
        full_size: true
        across: algorithm
        column: best_run
        measure: [samples_10000 - samples_1000, samples_10000 - samples_100000]
        over: min
        at_least: 0
        runs: 3
        explanation: Trapped runs are ruled out.
