# Paper 7: While, Bradstreet and Barone, A Fast Way of Calculating Exact Hypervolumes.
experiments:
  capacity:
    kind: timing
    runs: 20
    algorithms: [wfg, auto]
    grid:
      front: [random, discontinuous, spherical]
      objectives: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
    settings: {start: 10, points: 10000, per_decade: 8, budget: 10, time_limit: 100}

  wfg_variants:
    kind: timing
    runs: 20
    algorithms: [wfg_basic, wfg_sorted, wfg_sliced, wfg_sliced_3d, auto]
    grid:
      front: [random, discontinuous, spherical]
      objectives: [7]
    settings: {start: 10, points: 2000, per_decade: 6, budget: 10, time_limit: 100}

tables:
  p7_table_1:
    build: capacity
    records: capacity
    algorithms: [wfg]
    caption: >-
      Paper 7, Table I. The size of front that WFG handles in a given time, which in the paper is 10 s on a 2.4 GHz Core
      2 Duo. Each run climbs a ladder of sizes, and its size at that time is read off the nearest rungs.
    claims:
      - says: From 9 objectives WFG handles larger spherical fronts than random ones, and larger random than discontinuous
        published: 1.43
        where: {objectives: [9, 10, 11, 12, 13]}
        across: front
        column: points
        measure: [spherical / random, random / discontinuous]
        over: min
        at_least: 1

figures:
  p7_figure_7:
    build: time_curves
    records: wfg_variants
    caption: Paper 7, Figure 7. Mean time of WFG with each of its optimisations.
    claims:
      - says: Sorting the points gives a substantial speed-up
        across: algorithm
        column: seconds
        from: {points: 100}
        measure: wfg_basic / wfg_sorted
        over: geometric_mean
        at_least: 2
      - says: Slicing gives a further speed-up
        across: algorithm
        column: seconds
        from: {points: 100}
        measure: wfg_sorted / wfg_sliced
        over: geometric_mean
        at_least: 1
      - says: Sorting helps more than slicing does
        across: algorithm
        column: seconds
        from: {points: 100}
        measure: (wfg_basic / wfg_sorted) / (wfg_sorted / wfg_sliced)
        over: geometric_mean
        at_least: 1
      - says: On random and discontinuous fronts the two base cases almost coincide
        where: {front: [random, discontinuous]}
        across: algorithm
        column: seconds
        from: {points: 100}
        measure: wfg_sliced / wfg_sliced_3d
        over: geometric_mean
        at_least: 0.8
        at_most: 1.25
