# Paper 3: the least contributor by IHSO. Its 200 fronts are split into runs here, and a ladder ends by the mean of a run.
experiments:
  least_capacity: &capacity
    kind: least_timing
    runs: 10
    # A processor of today is about 7 times as fast as the paper's, so 0.15 s reach the sizes that took it 1 s.
    at_least: {runs: 3, budget: 0.15}
    algorithms: [queue_rank, auto]
    grid:
      front: [random, discontinuous, spherical]
      objectives: [5, 6, 7, 8, 9, 10, 11, 12, 13]
    settings: &ladder {fronts: 20, start: 6, points: 1000, per_decade: 8, budget: 1, time_limit: 100}
    special: &authors_front {pool: {where: {front: discontinuous}, settings: {sampled_as: discontinuous_thesis}}}

  # The paper gives no reference point. This and `near_orders` try nearer ones than the worst values plus 1.
  near_capacity:
    <<: *capacity
    at_least: {runs: 3, budget: 0.15, fronts: 7}
    open: false
    algorithms: [queue_rank]
    settings: {<<: *ladder, offset: 0.1}

  least_heuristics:
    kind: least_timing
    runs: 20
    at_least: {runs: 10, fronts: 3, budget: 0.2} # and these nearly reach those of its 1.5 s
    algorithms: [queue_rank, queue_dominated, rank_rank, rank_dominated, volume_rank, volume_dominated, auto]
    grid:
      front: [random, discontinuous, spherical]
      objectives: [5, 8, 11]
    settings: {fronts: 10, start: 6, points: 1000, per_decade: 8, budget: 1.5, time_limit: 100}
    special: *authors_front

  point_orders: &orders
    kind: least_spread
    runs: 5
    at_least: {runs: 3}
    open: false
    algorithms: [as_given]
    grid:
      front: [random, discontinuous, spherical]
      objectives: [9]
    settings: &shuffling {points: 30, points_share: 1, vary: order, samples: 50000, sample_share: 1, time_limit: 100}
    special: *authors_front

  near_orders: {<<: *orders, settings: {<<: *shuffling, offset: 0.001}}

  least_fronts:
    kind: least_spread
    runs: 1
    open: false
    algorithms: [queue_rank]
    cells: &nine_objectives
      - {front: random, objectives: 9, points: 650}
      - {front: discontinuous, objectives: 9, points: 65}
      - {front: spherical, objectives: 9, points: 30}
    settings: {points_share: 1, vary: front, samples: 50000, sample_share: 1, time_limit: 100}
    special: *authors_front

  least_offsets:
    kind: least_timing
    runs: 10
    at_least: {runs: 3, fronts: 7}
    open: false
    algorithms: [queue_rank]
    cells: *nine_objectives
    grid:
      scaled: [false, true]
      offset: [0.001, 0.01, 0.1, 1, 10, 100]
    settings: {fronts: 20, points_share: 1, time_limit: 100}
    special: *authors_front

tables:
  p3_table_1:
    title: "Paper 3, Table I: the sizes that IHSO handles"
    build: capacity
    records: least_capacity
    machine: Paper 3
    options: {published_s: 1, one_algorithm: true}
    caption: >-
      Paper 3, Table I. The size of front whose least contributor IHSO finds in a given time, with the best-first queue
      and the rank heuristic. The paper's time is 1 s on a 2.8 GHz Pentium IV.
    explanations:
      - reason: The paper gives no reference point. In our reading with a nearer one, which is fitted, most sizes agree.

  p3_table_1_near:
    title: "Paper 3, Table I with a nearer reference point"
    build: capacity
    records: near_capacity
    machine: Paper 3, with a nearer reference point
    reading_of: thesis/p3_table_1
    reading: {kind: fitted, setting: a reference point 0.1 beyond the worst values}
    options: {published_s: 1, one_algorithm: true}
    caption: >-
      The size of front whose least contributor IHSO finds in a given time, as in Paper 3's Table I, but with the reference
      point 0.1 beyond the worst values, and not 1. That offset is fitted to the published sizes of the discontinuous fronts.

figures:
  p3_figure_7: &order_matters
    title: "Paper 3, Figure 7: how much the order of the points matters"
    build: time_distribution
    records: point_orders
    caption: >-
      Paper 3, Figure 7. The time to find the least contributor in 9 objectives, over random orders of a front's points
      and with no heuristic. The paper takes 50,000 orders of 30 points. The lower panels divide each time by that of the
      best order, and the grey bars are the paper's typical ratios.
    claims:
      - says: The order of the points matters
        source: Paper 3, Section V-A
        reads: The worst order takes {} times as long as the best
        no_effect: 1
        measure: worst / best
        over: median
        at_least: 2
      - says: The best order is typically 300 to 6,000 times as fast as the worst
        source: Paper 3, Section V-A
        reads: The best order is {} times as fast
        no_effect: 1
        measure: worst / best
        over: median
        at_least: 300
        at_most: 6000
        full_size: true
        explanation: &far >-
          No whole cause was found. A nearer reference point, which the paper does not give, raises the ratio but not to the
          published one. We also take far fewer orders, and so miss the very worst.
      - says: The best order is typically 60 to 200 times as fast as the median one
        source: Paper 3, Section V-A
        reads: The best order is {} times as fast
        no_effect: 1
        measure: median / best
        over: median
        at_least: 60
        at_most: 200
        full_size: true
        explanation: *far
    options: {published_median: [60, 200], published_worst: [300, 6000]}

  p3_figure_7_near:
    <<: *order_matters
    title: "Paper 3, Figure 7 with a nearer reference point"
    records: near_orders
    reading_of: thesis/p3_figure_7
    reading: {kind: fitted, setting: a reference point 0.001 beyond the worst values}
    caption: >-
      The time to find the least contributor in 9 objectives over random orders of 30 points, as in Paper 3's Figure 7, but
      with the reference point 0.001 beyond the worst values, and not 1. That offset is fitted. The lower panels divide each
      time by that of the best order, and the grey bars are the paper's typical ratios.

  p3_figure_8:
    title: "Paper 3, Figure 8: the queue against two orderings in 5 objectives"
    <<: &comparison {build: time_curves, records: least_heuristics}
    where: {objectives: 5}
    caption: >-
      Paper 3, Figure 8. Mean time to find the least contributor in 5 objectives. A label gives the way of ordering the
      points, then that of ordering the objectives.
    claims:
      - says: In 5 objectives the queue loses slightly
        source: Paper 3, Section V-B
        reads: Ordering the points by rank takes {} of its time
        across: algorithm
        column: seconds
        from: {seconds: 0.001}
        measure: [rank_rank / queue_rank, rank_dominated / queue_dominated]
        over: min_of_means
        at_least: 0.5
        at_most: 1
        no_effect: 1
        explanation: >-
          The length of a turn in the queue decides it, as our reading with other lengths shows. The paper's formula for
          that is lost.

  p3_figure_9:
    title: "Paper 3, Figure 9: the queue against two orderings in 8 objectives"
    <<: *comparison
    where: {objectives: 8}
    caption: >-
      Paper 3, Figure 9. Mean time to find the least contributor in 8 objectives. A label gives the way of ordering the
      points, then that of ordering the objectives.
    claims: &queue_wins
      - says: The queue beats both orderings of the points
        source: Paper 3, Section V-B
        reads: An ordering takes at least {} times as long
        supports: queue
        # The paper's linear axes run to 1.5 s, so they say nothing of times that are mostly the cost of a call.
        <<: &times {across: algorithm, column: seconds, from: {seconds: 0.001}}
        measure: &against_queue
          - rank_rank / queue_rank
          - volume_rank / queue_rank
          - rank_dominated / queue_dominated
          - volume_dominated / queue_dominated
        over: min_of_means
        at_least: 1
      - says: In counted effort too, the queue beats both orderings of the points
        source: Paper 3, Section V-B
        reads: An ordering needs at least {} times the effort
        supports: queue
        central: true
        <<: *times
        column: effort
        measure: *against_queue
        over: min_of_means
        at_least: 1
      - says: On random and discontinuous fronts the queue with the rank heuristic is the best, or about level with it
        source: Paper 3, Section V-B
        reads: The next best takes {} times as long
        <<: *times
        where: {front: [random, discontinuous]}
        measure:
          - queue_dominated / queue_rank
          - rank_rank / queue_rank
          - rank_dominated / queue_rank
          - volume_rank / queue_rank
          - volume_dominated / queue_rank
        over: min_of_means
        at_least: 0.9
        each: front
      - says: On spherical fronts the dominated heuristic beats the rank heuristic
        source: Paper 3, Section V-B
        reads: The rank heuristic needs {} times the counted effort
        <<: *times
        column: effort # the better of the two takes under a millisecond
        from: {points: 10}
        where: {front: spherical}
        measure: queue_rank / queue_dominated
        over: geometric_mean
        at_least: 1

  p3_figure_10:
    title: "Paper 3, Figure 10: the queue against two orderings in 11 objectives"
    <<: *comparison
    where: {objectives: 11}
    caption: >-
      Paper 3, Figure 10. Mean time to find the least contributor in 11 objectives. A label gives the way of ordering the
      points, then that of ordering the objectives.
    claims: *queue_wins

  p3_figure_11:
    title: "Paper 3, Figure 11: how the time varies between fronts"
    build: time_distribution
    records: least_fronts
    options: {histogram: true}
    caption: >-
      Paper 3, Figure 11. The time of the queue with the rank heuristic over different fronts in 9 objectives, of which
      the paper takes 50,000.
    claims:
      - says: Some fronts take a disproportionate time, here at least 5 times the median
        source: Paper 3, Section V-C
        reads: The longest takes at least {} times the median
        no_effect: 1
        measure: worst / median
        over: min
        at_least: 5
        full_size: true

  p3_figure_12:
    title: "Paper 3, Figure 12: how the time depends on the reference point"
    build: time_by_offset
    records: least_offsets
    caption: >-
      Paper 3, Figure 12. Mean time of the queue with the rank heuristic in 9 objectives, against the distance of the
      reference point from the worst values.
    claims:
      - says: The reference point can change the time significantly, here at least twofold
        source: Paper 3, Section V-D
        reads: The longest time is {} times the shortest
        no_effect: 1
        measure: most / least
        over: geometric_mean
        at_least: 2
