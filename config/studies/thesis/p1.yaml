# Paper 1: heuristics for the order in which HSO processes the objectives.
experiments:
  # Each cell is a ladder of sizes for Figure 5, whose top is a row of Table 1.
  hso_orders:
    kind: objective_orders
    runs: 10
    at_least: {runs: 10}
    open: false
    algorithms: [hso]
    cells: &sizes
      - {front: spherical, objectives: 5, points: 800}
      - {front: spherical, objectives: 6, points: 230}
      - {front: spherical, objectives: 7, points: 110}
      - {front: spherical, objectives: 8, points: 65}
      - {front: spherical, objectives: 9, points: 45}
      - {front: linear, objectives: 5, points: 800}
      - {front: linear, objectives: 6, points: 220}
      - {front: linear, objectives: 7, points: 110}
      - {front: linear, objectives: 8, points: 65}
      - {front: linear, objectives: 9, points: 45}
      - {front: discontinuous, objectives: 5, points: 1000}
      - {front: discontinuous, objectives: 6, points: 250}
      - {front: discontinuous, objectives: 7, points: 110}
      - {front: discontinuous, objectives: 8, points: 60}
      - {front: discontinuous, objectives: 9, points: 40}
      - {front: random, objectives: 5, points: 1200}
      - {front: random, objectives: 6, points: 300}
      - {front: random, objectives: 7, points: 130}
      - {front: random, objectives: 8, points: 70}
      - {front: random, objectives: 9, points: 45}
    settings: {start: 6, per_decade: 5, points_share: 1, orders: 120, leading_pairs: true, order_share: 1, time_limit: 100}
    special: &authors_front {pool: {where: {front: discontinuous}, settings: {sampled_as: discontinuous_thesis}}}

  hso_heuristics:
    kind: timing
    runs: 10
    at_least: {runs: 10}
    algorithms: [hso_mdp, hso_mww, auto]
    cells: *sizes
    settings: {start: 6, per_decade: 5, points_share: 1, time_limit: 100}
    special: *authors_front

  mww_capacity:
    kind: timing
    runs: 10
    # A processor of today is over 10 times as fast as the paper's, so 1 s reaches the sizes that took it 10 s.
    at_least: &published_sizes {runs: 3, budget: 1}
    algorithms: [hso_mww, auto]
    grid:
      front: [spherical]
      objectives: [5, 6, 7, 8, 9, 10, 11, 12, 13]
    settings: {start: 6, points: 10000, per_decade: 8, budget: 10, time_limit: 100}

  mww_degenerate:
    kind: timing
    runs: 10
    at_least: *published_sizes
    algorithms: [hso_mww, auto]
    grid:
      front: [degenerate]
      objectives: [5, 9, 13]
    settings: {start: 10, points: 2000, per_decade: 8, budget: 10, time_limit: 100}

tables:
  p1_table_1:
    title: "Paper 1, Table 1: HSO by the order of the objectives"
    build: heuristic_times
    machine: Paper 1
    records: [hso_orders, hso_heuristics]
    caption: >-
      Paper 1, Table 1. Time of HSO over a sample of the orders of the objectives, and with each heuristic, whose own
      cost is included. The mean worst and mean best are means of each front's extremes. The sample is all 120 orders in
      5 objectives; in more, it is 120 at random and one for each choice of the first two.
    claims:
      - says: MWW beats the average order on every front
        source: Paper 1, Section 6.3
        reads: MWW is at least {} times as fast
        supports: ordering
        published: 1.37
        <<: &means {across: algorithm, column: time_mean_s}
        measure: hso / hso_mww
        over: min
        at_least: 1
        full_size: true
        on_subset: true
      - says: MWW beats the average order on the whole
        published: 8.2
        central: true
        source: Paper 1, Section 6.3
        reads: MWW is {} times as fast
        supports: ordering
        <<: *means
        measure: hso / hso_mww
        over: geometric_mean
        at_least: 1
      - says: MDP beats the average order on every front
        source: Paper 1, Section 6.3
        reads: MDP is at least {} times as fast
        supports: ordering
        published: 1.15
        <<: *means
        measure: hso / hso_mdp
        over: min
        at_least: 1
        full_size: true
        on_subset: true
      - says: MWW generally beats MDP
        source: Paper 1, Section 6.3
        reads: MDP takes {} times as long
        <<: *means
        measure: hso_mdp / hso_mww
        over: geometric_mean
        at_least: 1
        full_size: true # on smaller fronts the heuristics' own cost is most of the time
      - says: MWW generally finds an order with less work than MDP's
        reads: MDP's order needs {} times the work
        across: algorithm
        column: work_mean
        measure: hso_mdp / hso_mww
        over: geometric_mean
        at_least: 1
        test_of_cause: true
      - says: On spherical and linear fronts MWW is 10 to 80 times as fast as the mean order
        source: Paper 1, Section 6.3
        reads: MWW is {} times as fast
        supports: ordering
        no_effect: 1
        <<: *means
        where: {front: [spherical, linear]}
        measure: hso / hso_mww
        over: geometric_mean
        at_least: 10
        at_most: 80
        full_size: true
        on_subset: true
        each: front
      - says: On discontinuous fronts MWW is 2 to 3 times as fast as the average order
        supports: ordering
        source: Paper 1, Section 6.3
        reads: MWW is {} times as fast
        no_effect: 1
        <<: *means
        where: {front: discontinuous}
        measure: hso / hso_mww
        over: geometric_mean
        at_least: 2
        at_most: 3
        full_size: true
        on_subset: true
      - says: On random fronts MWW is up to 2.5 times as fast as the average order
        supports: ordering
        source: Paper 1, Section 6.3
        reads: It is up to {} times as fast
        published: 2.5
        <<: *means
        where: {front: random}
        measure: hso / hso_mww
        over: max
        at_least: 1.25 # a factor of 2 either way
        at_most: 5
        no_effect: 1
        full_size: true
        on_subset: true
      - says: MWW saves 25% to 98% of the time
        supports: ordering
        source: Paper 1, Section 7
        reads: It saves at least {}%
        published: 25
        <<: *means
        measure: 100 * (1 - hso_mww / hso)
        over: min
        at_least: 25
        no_effect: 0
        full_size: true
        on_subset: true
        explanation: The cause is the heuristic's own cost. Our test in counted work leaves that out, and holds.
        by: [front, objectives]
      - says: In counted work, MWW saves at least 25%
        test_of_cause: true
        reads: It saves at least {}%
        where: {algorithm: hso_mww}
        measure: 100 * (1 - work_mean / work_mean_order)
        over: min
        at_least: 25
        no_effect: 0
        full_size: true
      - says: MWW's worst time is nearly always better than that of the average order
        published: 90
        supports: worst_order
        source: Paper 1, Section 6.3
        reads: It is in {}% of the cases
        where: {algorithm: hso_mww}
        measure: 100 * (time_worst_s < time_mean_order_s)
        over: mean
        at_least: 90
        full_size: true
        on_subset: true
        no_effect: 50
      - says: In counted work, MWW's worst is better than the mean order's
        test_of_cause: true
        reads: The mean order needs at least {} times as much
        where: {algorithm: hso_mww}
        measure: work_mean_order / work_worst
        over: min
        at_least: 1
        full_size: true
      - says: The gain grows with the number of objectives
        source: Paper 1, Section 6.3
        reads: The speed-up in 9 objectives is {} times that in 5
        across: [algorithm, objectives]
        column: time_mean_s
        measure: (hso_9 / hso_mww_9) / (hso_5 / hso_mww_5)
        over: geometric_mean
        at_least: 1
        full_size: true
      - says: Ordering gains most on spherical and linear fronts
        source: Paper 1, Section 6.3
        reads: The speed-up there is at least {} times that on the others
        across: [algorithm, front]
        column: time_mean_s
        measure:
          - (hso_spherical / hso_mww_spherical) / (hso_discontinuous / hso_mww_discontinuous)
          - (hso_spherical / hso_mww_spherical) / (hso_random / hso_mww_random)
          - (hso_linear / hso_mww_linear) / (hso_discontinuous / hso_mww_discontinuous)
          - (hso_linear / hso_mww_linear) / (hso_random / hso_mww_random)
        over: min_of_means
        at_least: 1
      - says: Both heuristics always avoid the worst order
        published: 100
        central: true
        supports: worst_order
        source: Paper 1, Section 6.3
        reads: They do in {}% of the cases
        across: algorithm
        column: time_worst_s
        measure: [100 * (hso > hso_mdp), 100 * (hso > hso_mww)]
        over: mean
        at_least: 100
        full_size: true
        on_subset: true
        no_effect: 50

  p1_table_2:
    title: "Paper 1, Table 2: the sizes that HSO with MWW handles"
    build: capacity
    records: mww_capacity
    machine: Paper 1
    options: {limits: [10, 1], one_algorithm: true}
    caption: >-
      Paper 1, Table 2. The size of spherical front that HSO with MWW handles in a given time and in a tenth of it. The
      paper's times are 10 s and 1 s on a 2.8 GHz Pentium IV.

  extra_two_objectives:
    title: "Chapter 5: how many more objectives IIHSO handles than HSO"
    build: further_objectives
    records: [hso_orders, capacity]
    algorithms: [hso, iihso]
    options: {slower: hso, faster: iihso}
    caption: >-
      Section 5.1. The time of HSO, averaged over orders of the objectives, on the largest fronts of Paper 1, and the number
      of objectives in which IIHSO takes as long for a front of that size. That is interpolated between whole numbers, and
      is at most 13. The thesis prints no table for this.
    claims:
      - says: In the same time, IIHSO handles fronts of the same size in roughly two more objectives than HSO
        source: Section 5.1
        reads: It handles {} more on average
        published: 1.9
        supports: two_more
        central: true
        measure: further
        over: mean
        at_least: 1.5
        no_effect: 0
        full_size: true
        explanation: >-
          The thesis's figure follows from Papers 1 and 6, which were timed on different machines. Our HSO gains far more
          over its published times than our IIHSO does, and we cannot tell how much of that is the machine.

figures:
  p1_figure_3:
    title: "Paper 1, Figure 3: the worst front for HSO"
    build: work_by_order
    options: {points: 5, objectives: 5, objective: 5}
    caption: >-
      Paper 1, Figure 3. The pathological front for HSO, maximised, and HSO's work as its last objective is processed
      later and later.
    claims:
      - says: With the last objective processed last, the work is the binomial worst case of equation (3)
        source: Paper 1, Figure 3
        reads: The work is {} points
        published: 70
        where: {order: place_5}
        measure: work
        over: min
        at_least: 70
        at_most: 70
      - says: With the last objective processed first, each slice has one point, and MWW finds that order
        source: Paper 1, Figure 3
        reads: The work is {} points
        published: 5
        where: {order: [place_1, mww]}
        measure: work
        over: max
        at_most: 5

  p1_figure_4:
    title: "Paper 1, Figure 4: the worst front for MDP"
    build: work_by_order
    options: {values: [[5, 1, 4], [4, 2, 3], [3, 3, 2], [2, 4, 1], [1, 5, 5]], objective: 2}
    caption: Paper 1, Figure 4. The pathological front for MDP, maximised, and HSO's work in each order.
    claims:
      - says: MDP chooses the first objective, but the second would be faster
        source: Paper 1, Section 5.1
        reads: Its truth value in the worked example is {}
        across: order
        column: work
        measure: (mdp == place_2) and (place_1 < mdp)
        over: min
        at_least: 1

  p1_figure_5:
    title: "Paper 1, Figure 5: HSO with and without MWW"
    build: time_curves
    records: [hso_orders, hso_heuristics]
    algorithms: [hso, hso_mww]
    where: {front: [spherical, discontinuous, random], objectives: [5, 6, 7, 9]}
    caption: >-
      Paper 1, Figure 5. Time of HSO, averaged over the sample of orders, and of HSO with MWW. Each of the paper's six
      panels is two here.

  p1_figure_6:
    title: "Paper 1, Figure 6: HSO with MWW on degenerate fronts"
    build: time_curves
    records: mww_degenerate
    caption: Paper 1, Figure 6. Mean time of HSO with MWW on degenerate fronts.
    claims:
      - says: In the best order the time is polynomial in the objectives, here at most cubic from 5 to 13
        source: Paper 1, Section 6.1
        reads: 13 objectives take {} times as long as 5
        where: {algorithm: hso_mww}
        across: objectives
        column: seconds
        measure: "`13` / `5`"
        over: geometric_mean
        at_most: 17.6
