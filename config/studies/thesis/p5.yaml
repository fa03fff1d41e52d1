# Paper 5: updating contributions by deltas.
experiments:
  # Each cell is a ladder of sizes for Figures 9 to 13, whose top is a row of a table.
  updates:
    kind: subset_timing
    runs: 20
    at_least: {runs: 3}
    algorithms: [update, full, auto]
    cells:
      - {front: spherical, objectives: 4, points: 300}
      - {front: spherical, objectives: 5, points: 220}
      - {front: spherical, objectives: 6, points: 110}
      - {front: spherical, objectives: 7, points: 72}
      - {front: spherical, objectives: 8, points: 52}
      - {front: spherical, objectives: 9, points: 42}
      - {front: random, objectives: 4, points: 300}
      - {front: random, objectives: 5, points: 180}
      - {front: random, objectives: 6, points: 140}
      - {front: random, objectives: 7, points: 84}
      - {front: random, objectives: 8, points: 58}
      - {front: random, objectives: 9, points: 44}
      - {front: discontinuous, objectives: 4, points: 300}
      - {front: discontinuous, objectives: 5, points: 200}
      - {front: discontinuous, objectives: 6, points: 130}
      - {front: discontinuous, objectives: 7, points: 80}
      - {front: discontinuous, objectives: 8, points: 54}
      - {front: discontinuous, objectives: 9, points: 42}
      - {front: linear, objectives: 4, points: 300}
      - {front: linear, objectives: 5, points: 220}
      - {front: linear, objectives: 6, points: 120}
      - {front: linear, objectives: 7, points: 74}
      - {front: linear, objectives: 8, points: 54}
      - {front: linear, objectives: 9, points: 42}
      - {front: degenerate, objectives: 4, points: 300}
      - {front: degenerate, objectives: 5, points: 240}
      - {front: degenerate, objectives: 6, points: 110}
      - {front: degenerate, objectives: 7, points: 74}
      - {front: degenerate, objectives: 8, points: 60}
      - {front: degenerate, objectives: 9, points: 50}
    grid: {kept_percent: [50]}
    settings: {start: 6, per_decade: 6, points_share: 1, time_limit: 100}
    special: {pool: {where: {front: discontinuous}, settings: {sampled_as: discontinuous_thesis}}}

tables:
  p5_table_1:
    title: "Paper 5, Table I: updates against recalculation on spherical fronts"
    <<: &times {build: update_times, records: updates, machine: Paper 5}
    where: {front: spherical}
    caption: >-
      Paper 5, Table I. Time to remove half of a spherical front, after the first set of contributions. The
      time of auto includes that set. Where the time limit stopped a run, the time is a lower bound.
    claims: &savings
      - says: Updates save from 72% to 99% of the time
        central: true
        source: Paper 5, abstract and Section V-C
        reads: They save at least {}%
        supports: updates
        published: 72
        no_effect: 0
        measure: saved_percent
        over: min
        at_least: 72
        full_size: true
        on_subset: true
      - says: Updating is much quicker than recalculating
        source: Paper 5, Section V-C
        reads: It saves {}% of the time on average
        no_effect: 0
        measure: saved_percent
        over: mean
        at_least: 50

  p5_table_2:
    title: "Paper 5, Table II: updates against recalculation on random fronts"
    <<: *times
    where: {front: random}
    caption: >-
      Paper 5, Table II. Time to remove half of a random front, after the first set of contributions. The
      time of auto includes that set. Where the time limit stopped a run, the time is a lower bound.
    claims: *savings

  p5_table_3:
    title: "Paper 5, Table III: updates against recalculation on discontinuous fronts"
    <<: *times
    where: {front: discontinuous}
    caption: >-
      Paper 5, Table III. Time to remove half of a discontinuous front, after the first set of contributions. The
      time of auto includes that set. Where the time limit stopped a run, the time is a lower bound.
    claims: *savings

  p5_table_4:
    title: "Paper 5, Table IV: updates against recalculation on linear fronts"
    <<: *times
    where: {front: linear}
    caption: >-
      Paper 5, Table IV. Time to remove half of a linear front, after the first set of contributions. The
      time of auto includes that set. Where the time limit stopped a run, the time is a lower bound.
    claims: *savings

  p5_table_5:
    title: "Paper 5, Table V: updates against recalculation on degenerate fronts"
    <<: *times
    where: {front: degenerate}
    caption: >-
      Paper 5, Table V. Time to remove half of a degenerate front, after the first set of contributions. The
      time of auto includes that set. Where the time limit stopped a run, the time is a lower bound.
    claims: *savings

  extra_savings:
    title: "Paper 5, Tables I to V together: the savings by type of front"
    build: update_times
    records: updates
    caption: >-
      Paper 5, Tables I to V together. The time to remove half of a front by updating the contributions and by recalculating
      them, for each type of front.
    claims:
      - says: Random fronts benefit the most from updates
        source: Paper 5, Section V-C
        reads: Updates take at least {} times as large a share of the time on each other type
        across: front
        column: saved_percent
        measure:
          - (100 - spherical) / (100 - random)
          - (100 - discontinuous) / (100 - random)
          - (100 - linear) / (100 - random)
          - (100 - degenerate) / (100 - random)
        over: min_of_means
        at_least: 1
        full_size: true
        explanation: Degenerate fronts have one cell, since the time limit stops the others. Our own test leaves them out.
      - says: Random fronts benefit more than spherical, discontinuous and linear ones
        test_of_cause: true
        reads: Updates take at least {} times as large a share of the time on each of those
        across: front
        column: saved_percent
        measure:
          - (100 - spherical) / (100 - random)
          - (100 - discontinuous) / (100 - random)
          - (100 - linear) / (100 - random)
        over: min_of_means
        at_least: 1
        full_size: true
        explanation: The degenerate fronts are ruled out.

figures:
  p5_figure_6:
    title: "Paper 5, Figure 6: updating the contribution of A"
    build: delta_update
    options: {points: &example [[11, 2, 2], [5, 4, 4], [4, 6, 3], [2, 8, 8]], updated: A, removed: C}
    caption: Paper 5, Figure 6. What A gains when C is removed is the contribution of AC to the other two points.
    claims:
      - says: AC contributes 0, which is the change in A
        source: Paper 5, Figure 6
        reads: Its truth value in the worked example is {}
        measure: (delta == 0) and (before + delta == after)
        over: min
        at_least: 1

  p5_figure_7:
    title: "Paper 5, Figure 7: updating the contribution of B"
    build: delta_update
    options: {points: *example, updated: B, removed: C}
    caption: Paper 5, Figure 7. What B gains when C is removed is the contribution of BC to the other two points.
    claims:
      - says: BC contributes 16, which is the change in B
        source: Paper 5, Figure 7
        reads: Its truth value in the worked example is {}
        measure: (delta == 16) and (before + delta == after)
        over: min
        at_least: 1

  p5_figure_8:
    title: "Paper 5, Figure 8: updating the contribution of D"
    build: delta_update
    options: {points: *example, updated: D, removed: C}
    caption: Paper 5, Figure 8. What D gains when C is removed is the contribution of DC to the other two points.
    claims:
      - says: The contribution of DC is the change in D
        source: Paper 5, Figure 8
        reads: Its truth value in the worked example is {}
        measure: before + delta == after
        over: min
        at_least: 1

  p5_figure_9:
    title: "Paper 5, Figure 9: the time saved on spherical fronts"
    <<: &curves {build: savings, records: updates}
    where: {front: spherical}
    caption: Paper 5, Figure 9. The time that updates save in removing half of a spherical front.
    claims: &growing
      - says: The saving grows with the size of the front
        source: Paper 5, Section V-C
        reads: It is at least {} percentage points more on the largest front than on the smallest
        measure: largest - smallest
        over: min
        at_least: 0
      - says: At the same size, the saving grows with the number of objectives
        source: Paper 5, Section V-C
        reads: It is {} percentage points more in 9 objectives than in 4
        across: objectives
        column: at_shared_size
        measure: "`9` - `4`"
        over: min
        at_least: 0
        full_size: true

  p5_figure_10:
    title: "Paper 5, Figure 10: the time saved on random fronts"
    <<: *curves
    where: {front: random}
    caption: Paper 5, Figure 10. The time that updates save in removing half of a random front.
    claims: *growing

  p5_figure_11:
    title: "Paper 5, Figure 11: the time saved on discontinuous fronts"
    <<: *curves
    where: {front: discontinuous}
    caption: Paper 5, Figure 11. The time that updates save in removing half of a discontinuous front.
    claims: *growing

  p5_figure_12:
    title: "Paper 5, Figure 12: the time saved on linear fronts"
    <<: *curves
    where: {front: linear}
    caption: Paper 5, Figure 12. The time that updates save in removing half of a linear front.
    claims: *growing

  p5_figure_13:
    title: "Paper 5, Figure 13: the time saved on degenerate fronts"
    <<: *curves
    where: {front: degenerate}
    caption: Paper 5, Figure 13. The time that updates save in removing half of a degenerate front.
    claims: *growing
