# Paper 6: IIHSO. Its curves share the experiments `capacity` and `rivals` with Paper 7.
experiments:
  order_spread:
    kind: objective_orders
    runs: 1
    algorithms: [fpl, hoy, iihso_in_order, auto]
    grid:
      front: [random, discontinuous, spherical, degenerate]
      objectives: [6]
    settings: {points: 640, points_share: 1, orders: 720, order_share: 1, time_limit: 100}
    special: {pool: {where: {front: discontinuous}, settings: {sampled_as: discontinuous_thesis}}}

  degenerate_growth:
    kind: timing
    runs: 20
    at_least: {runs: 3, budget: 2}
    algorithms: [iihso, fpl_mww, hoy, auto]
    grid:
      front: [degenerate]
      objectives: [3, 4, 5, 7, 9, 11]
    settings: {start: 6, points: 1000, per_decade: 8, budget: 10, time_limit: 100}

tables:
  p6_table_1:
    title: "Paper 6, Table I: how the time varies with the order of the objectives"
    build: order_spread
    machine: Paper 6, Table I # its programs are not those of the curves
    records: order_spread
    published_names: {iihso_in_order: iihso}
    options: {factor: 1.5}
    caption: >-
      Paper 6, Table I. How the time varies with the order of the objectives, without heuristics. The paper takes all
      720 orders of one front of 640 points in 6 objectives.
    explanations:
      - where: {algorithm: hoy}
        reason: >-
          No cause was found. HOY's spread is small, this is one front, and a share of the orders misses the rare fast and slow ones.
      - where: {front: degenerate, algorithm: iihso}
        reason: The published least time is 8.000 ms, which suggests the step of its clock. Ours is about 0.1 ms.
      - where: {front: [random, spherical, degenerate], algorithm: [fpl, iihso]}
        reason: No cause was found. This is one front, and not the paper's. A share of the orders also misses the rare fast and slow ones.
    claims:
      - says: HOY's time varies least with the order
        source: Section 3.7 and Paper 6, Section IV-B
        reads: The others' spread is at least {} times HOY's
        published: 1.92
        from: {points: 50}
        across: algorithm
        column: std_over_mean
        measure: [fpl / hoy, iihso / hoy]
        over: min
        at_least: 1
      - says: The best order gains least for HOY
        source: Paper 6, Section IV-B
        reads: HOY's least time over its mean is at least {} times the others'
        published: 1.25
        from: {points: 50}
        across: algorithm
        column: min_over_mean
        measure: [hoy / fpl, hoy / iihso]
        over: min
        at_least: 1

  p6_table_2:
    title: "Paper 6, Table II: the sizes that IIHSO handles"
    build: capacity
    records: capacity
    algorithms: [iihso]
    machine: Papers 6 and 7
    options: {published_s: 10}
    caption: >-
      Paper 6, Table II. The size of front that IIHSO handles in a given time, which in the paper is 10 s on a 2.4 GHz
      Core 2 Duo.

  p6_table_3:
    title: "Paper 6, Table III: how the times grow"
    build: growth
    machine: Papers 6 and 7
    records: [capacity, rivals, degenerate_growth]
    algorithms: [iihso, fpl_mww, hoy]
    published_names: {fpl_mww: fpl}
    where: {objectives: [3, 4, 5, 7, 9, 11]}
    options: {logarithmic: [fpl], up_to: 10000, factor: 1.25}
    caption: >-
      Paper 6, Table III. Least-squares fits of log10 t = alpha log10 n + log10 c to the mean times, with t divided by
      log2 n for FPL, and the sizes at which each fit is the least of the paper's three. A fit takes the sizes whose time
      is within a factor of 100 of the longest.
    explanations:
      - where: {front: degenerate, objectives: [3, 4]}
        reason: These times are at most milliseconds, so the fixed cost of a call flattens the fit.
      - where: {front: degenerate, algorithm: iihso, objectives: [5, 7, 9, 11]}
        reason: These times are at most milliseconds, so the fixed cost of a call flattens the fit.
      - where: {front: [random, discontinuous, spherical], objectives: [3, 4, 5, 7]}
        reason: No cause was found. The slope rises with the size, and the paper does not say which sizes it fitted.
      - where: {front: [random, discontinuous, spherical], objectives: [9, 11]}
        reason: No cause was found. The fit spans only a few sizes.

figures:
  p6_figure_1:
    title: "Paper 6, Figure 1: IIHSO adds one point at a time"
    build: exclusive_sum
    options: {points: [[17, 4, 2], [9, 2, 9], [5, 5, 12], [4, 9, 18]]}
    caption: >-
      Paper 6, Figure 1. IIHSO adds the points in order of x. Each adds its exclusive area in y and z, against those
      before it, times its x.

  p6_figure_3:
    title: "Paper 6, Figure 3: IIHSO, FPL and HOY in 3 objectives"
    <<: &comparison
      build: time_curves
      records: [capacity, rivals]
      algorithms: [iihso, fpl_mww, hoy]
      options: {up_to: 1000}
    where: {objectives: 3}
    caption: Paper 6, Figure 3. Mean time of IIHSO, FPL and HOY in 3 objectives.
    claims:
      - says: In 3 objectives IIHSO and FPL take under 0.01 s
        source: Paper 6, Section IV-C
        reads: They take at most {} s, on a faster machine
        where: {algorithm: [iihso, fpl_mww]}
        measure: seconds
        over: max
        at_most: 0.01
        full_size: true

  p6_figure_4:
    title: "Paper 6, Figure 4: IIHSO, FPL and HOY in 4 objectives"
    <<: *comparison
    where: {objectives: 4}
    caption: Paper 6, Figure 4. Mean time of IIHSO, FPL and HOY in 4 objectives.
    claims:
      - &hoy_loses
        says: IIHSO always beats HOY
        central: true
        source: Paper 6, Section IV-C
        reads: HOY takes at least {} times as long
        supports: iihso_hoy
        <<: &times {across: algorithm, column: seconds, from: {points: 10}}
        measure: hoy / iihso
        over: min
        at_least: 1
      - &hoy_loses_to_fpl
        says: FPL always beats HOY
        source: Paper 6, Section IV-C
        reads: HOY takes at least {} times as long
        <<: *times
        measure: hoy / fpl_mww
        over: min
        at_least: 1

  p6_figure_5:
    title: "Paper 6, Figure 5: IIHSO, FPL and HOY in 5 objectives"
    <<: *comparison
    where: {objectives: 5}
    caption: Paper 6, Figure 5. Mean time of IIHSO, FPL and HOY in 5 objectives.
    claims:
      - *hoy_loses
      - *hoy_loses_to_fpl
      - &iihso_wins_random
        says: IIHSO beats FPL on random fronts
        central: true
        source: Paper 6, Section IV-C
        reads: FPL takes {} times as long
        supports: iihso_fpl
        full_size: true
        <<: *times
        where: {front: random}
        measure: fpl_mww / iihso
        over: geometric_mean
        at_least: 1
      - &iihso_wins_discontinuous
        <<: *iihso_wins_random
        says: IIHSO beats FPL on discontinuous fronts
        central: false
        where: {front: discontinuous}
        explanation: >-
          No cause was found. The fronts are drawn as the authors drew theirs.

  p6_figure_6:
    title: "Paper 6, Figure 6: IIHSO, FPL and HOY in 7 objectives"
    <<: *comparison
    where: {objectives: 7}
    caption: Paper 6, Figure 6. Mean time of IIHSO, FPL and HOY in 7 objectives.
    claims: [*hoy_loses, *hoy_loses_to_fpl, *iihso_wins_random, *iihso_wins_discontinuous]

  p6_figure_7:
    title: "Paper 6, Figure 7: IIHSO, FPL and HOY in 9 objectives"
    <<: *comparison
    where: {objectives: 9}
    caption: Paper 6, Figure 7. Mean time of IIHSO, FPL and HOY in 9 objectives.
    claims: &many_objectives
      - *hoy_loses
      - *hoy_loses_to_fpl
      - *iihso_wins_random
      - *iihso_wins_discontinuous
      - says: FPL beats IIHSO on spherical fronts
        source: Paper 6, Section IV-C
        reads: IIHSO takes {} times as long
        <<: *times
        where: {front: spherical}
        measure: iihso / fpl_mww
        over: geometric_mean
        at_least: 1

  p6_figure_8:
    title: "Paper 6, Figure 8: IIHSO, FPL and HOY in 11 objectives"
    <<: *comparison
    where: {objectives: 11}
    caption: Paper 6, Figure 8. Mean time of IIHSO, FPL and HOY in 11 objectives.
    claims: *many_objectives
