# Experiments that are not in the papers. Each tries possible causes of a claim that differs.
algorithms:
  queue_2: {use: ihso, options: {scheme: queue, heuristic: rank, granularity: 2}, label: "Queue, turns of 2"}
  queue_4: {use: ihso, options: {scheme: queue, heuristic: rank, granularity: 4}, label: "Queue, turns of 4"}
  queue_5: {use: ihso, options: {scheme: queue, heuristic: rank, granularity: 5}, label: "Queue, turns of 5"}
  reduction_2: {use: greedy_reduction, options: {variant: queue, granularity: 2}, label: "Reduction, turns of 2"}
  reduction_4: {use: greedy_reduction, options: {variant: queue, granularity: 4}, label: "Reduction, turns of 4"}
  reduction_5: {use: greedy_reduction, options: {variant: queue, granularity: 5}, label: "Reduction, turns of 5"}

experiments:
  queue_turns:
    kind: least_timing
    runs: 5
    at_least: {runs: 5}
    open: false
    in_paper: false
    algorithms: [rank_rank, queue_2, queue_rank, queue_4, queue_5]
    grid:
      front: [random, discontinuous, spherical]
      objectives: [5]
      points: [100, 400]
    settings: {fronts: 5, points_share: 1, time_limit: 100}
    special: &authors_front {pool: {where: {front: discontinuous}, settings: {sampled_as: discontinuous_thesis}}}

  reduction_turns:
    kind: subset_timing
    runs: 20
    at_least: {runs: 20}
    open: false
    in_paper: false
    algorithms: [ihso_addition, reduction_2, queue_reduction, reduction_4, reduction_5]
    cells: [{front: random, objectives: 5, points: 200, kept_percent: 20}]
    settings: {points_share: 1, time_limit: 100}

  level_rivals:
    kind: timing
    runs: 10
    at_least: {runs: 10}
    open: false
    in_paper: false
    algorithms: [iihso, fpl_mww]
    grid:
      front: [discontinuous_thesis, discontinuous]
      objectives: [9]
      points: [10, 20, 40, 60]
    settings: {points_share: 1, time_limit: 100}

  four_objectives:
    kind: timing
    runs: 5
    at_least: {runs: 5}
    open: false
    in_paper: false
    algorithms: [wfg, wfg_sliced, fpl_mww, fpl]
    grid:
      front: [random, discontinuous, spherical]
      objectives: [4]
      points: [100, 1000]
    settings: {points_share: 1, time_limit: 100}
    special: *authors_front

tables:
  p3_figure_8_turns:
    title: "Paper 3, Figure 8 with other turns in the queue"
    <<: &times
      build: summary
      options:
        down: [front, points]
        across: [algorithm]
        values: [{name: seconds, heading: "", style: .3g, timed: true}]
    records: queue_turns
    reading_of: thesis/p3_figure_8
    labels: {queue_rank: "Queue, turns of 3", rank_rank: Points by rank}
    caption: >-
      Mean seconds to find the least contributor in 5 objectives. A turn in the queue is a slice of so many objectives. The
      paper's formula for that is lost, and Figure 8 has 3.
    claims:
      - says: With some length of turn, the queue loses to ordering the points by rank
        test_of_cause: true
        reads: That ordering takes {} of the slowest queue's time
        <<: &seconds {across: algorithm, column: seconds}
        measure: [rank_rank / queue_2, rank_rank / queue_rank, rank_rank / queue_4, rank_rank / queue_5]
        over: min_of_means
        at_most: 1
        explanation: The length of a turn is ruled out.

  p4_table_9_turns:
    title: "Paper 4, Table IX with other turns in the queue"
    <<: *times
    records: reduction_turns
    reading_of: thesis/p4_table_9
    labels: {queue_reduction: "Reduction, turns of 3"}
    caption: >-
      Mean seconds to keep 20% of a random front of 200 points in 5 objectives, with each length of turn in the
      reduction's queue. Paper 4's Table IX has fewer fronts, and turns of 3.
    claims:
      - says: On more fronts, addition saves at least 63.6% of the time
        test_of_cause: true
        reads: It saves {}%
        <<: *seconds
        measure: 100 * (1 - ihso_addition / queue_reduction)
        over: max
        at_least: 63.6
        no_effect: 0
        full_size: true
        explanation: The small number of fronts is ruled out.
      - says: With some length of turn, addition saves at least 63.6% of the time
        test_of_cause: true
        reads: It saves up to {}%
        <<: *seconds
        measure:
          - 100 * (1 - ihso_addition / reduction_2)
          - 100 * (1 - ihso_addition / reduction_4)
          - 100 * (1 - ihso_addition / reduction_5)
        over: max
        at_least: 63.6
        no_effect: 0
        full_size: true
        explanation: The length of a turn is ruled out.

  p6_figure_7_fronts:
    title: "Paper 6, Figure 7 on more fronts"
    <<: *times
    records: level_rivals
    reading_of: thesis/p6_figure_7
    caption: >-
      Mean seconds of IIHSO and FPL in 9 objectives, on more discontinuous fronts. Some are drawn as the thesis drew them,
      and the others lie on DTLZ7's true front.
    claims:
      - &iihso_wins
        says: On more fronts, IIHSO beats FPL
        test_of_cause: true
        reads: FPL takes {} times as long
        <<: *seconds
        where: {front: discontinuous_thesis}
        measure: fpl_mww / iihso
        over: geometric_mean
        at_least: 1
        explanation: The small number of fronts is ruled out.
      - <<: *iihso_wins
        says: On DTLZ7's true front, IIHSO beats FPL
        where: {front: discontinuous}
        explanation: The way of sampling the front is ruled out.

  p7_figure_8_variants:
    title: "Paper 7, Figure 8 with other variants of WFG and FPL"
    <<: *times
    records: four_objectives
    reading_of: thesis/p7_figure_8
    labels: {wfg_sliced: WFG to 2-D}
    caption: Mean seconds in 4 objectives, with the other variants of WFG and FPL that Paper 7's Figure 8 could have had.
    claims:
      - &wfg_wins
        says: With the 2-D base case, WFG beats FPL
        test_of_cause: true
        reads: FPL takes {} times as long
        <<: *seconds
        measure: fpl_mww / wfg_sliced
        over: geometric_mean
        at_least: 1
        explanation: The base case is ruled out.
      - <<: *wfg_wins
        says: WFG beats FPL without its order of the objectives
        measure: fpl / wfg
        explanation: FPL's order of the objectives is ruled out.
