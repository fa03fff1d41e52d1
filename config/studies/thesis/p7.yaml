# Paper 7: While, Bradstreet and Barone, A Fast Way of Calculating Exact Hypervolumes.
experiments:
  capacity:
    kind: timing
    runs: 20
    # The authors' own program is about 5 times as fast today, so 2 s reach the sizes that took the paper 10 s.
    at_least: &published_sizes {runs: 3, budget: 2}
    algorithms: [wfg, iihso, auto]
    grid:
      front: [random, discontinuous, spherical]
      objectives: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
    settings: &ladder {start: 6, points: 10000, per_decade: 8, budget: 10, time_limit: 100}
    special: &authors_front {pool: {where: {front: discontinuous}, settings: {sampled_as: discontinuous_thesis}}}

  # With the one above, this gives the curves of Papers 6 and 7.
  rivals:
    kind: timing
    runs: 20
    at_least: *published_sizes
    open: false
    algorithms: [fpl_mww, hoy]
    grid:
      front: [random, discontinuous, spherical]
      objectives: [3, 4, 5, 7, 9, 10, 11, 13]
    settings: *ladder
    special: *authors_front

  degenerate:
    kind: timing
    runs: 20
    at_least: {runs: 3}
    algorithms: [wfg, iihso, fpl_mww, auto]
    grid:
      front: [degenerate]
      objectives: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
    settings: {points: 1000, time_limit: 10}

  pathological:
    kind: timing
    runs: 1 # there is only one such front
    algorithms: [wfg, iihso, fpl_mww, hoy, auto]
    grid:
      front: [wfg_worst]
      objectives: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
    settings: {points: 1000, time_limit: 10}

  limiting:
    kind: limiting
    runs: 20
    grid:
      front: [random, discontinuous, spherical, degenerate]
      objectives: [4, 6, 8, 10]
    settings: {start: 20, points: 1000, per_decade: 4}
    special: *authors_front

  wfg_variants:
    kind: timing
    runs: 20
    at_least: *published_sizes
    algorithms: [wfg_basic, wfg_sorted, wfg_sliced, wfg_sliced_3d, auto]
    grid:
      front: [random, discontinuous, spherical]
      objectives: [7]
    settings: {start: 10, points: 2000, per_decade: 6, budget: 10, time_limit: 100}
    special: *authors_front

  improvements:
    kind: timing
    runs: 3
    at_least: {runs: 3}
    open: false
    in_paper: false
    algorithms: [wfg, wfg_tuned, fpl_mww, fpl_tuned, hoy, hoy_tuned]
    cells:
      - {objectives: 4, points: 1000}
      - {objectives: 6, points: 200}
      - {objectives: 9, points: 25}
    grid:
      front: [random, spherical]
    settings: {points_share: 1, time_limit: 100}

tables:
  p7_table_1:
    title: "Paper 7, Table I: the sizes that WFG handles"
    build: capacity
    records: capacity
    algorithms: [wfg]
    machine: Papers 6 and 7
    options: {published_s: 10}
    caption: >-
      Paper 7, Table I. The size of front that WFG handles in a given time, which in the paper is 10 s on a 2.4 GHz Core
      2 Duo. Each run climbs a ladder of sizes, and its size at that time is read off the nearest rungs.

  extra_improvements:
    title: "Not in the papers: what our improvements gain"
    build: summary
    records: improvements
    options:
      down: [objectives, points, front]
      across: [algorithm]
      values: [{name: seconds, heading: "", style: .2g, timed: true}]
    caption: >-
      Not in the papers. Mean seconds of WFG, FPL and HOY with only their papers' steps, as in all comparisons here,
      and with our improvements, which are the library's defaults.

figures:
  p7_figure_1:
    title: "Paper 7, Figure 1: exclusive and inclusive hypervolumes"
    build: exclusive_area
    options: {points: [[1, 9], [3, 6], [5, 4], [8, 3], [10, 1]], point: [7, 7]}
    caption: >-
      Paper 7, Figure 1. A hypervolume, divided as in equation (4), and the exclusive and inclusive hypervolumes of one
      more point. Both objectives are maximised from the origin. The points are ours.

  p7_figure_3:
    title: "Paper 7, Figure 3: the worst front for limiting"
    build: bounding_worst_case
    options: {points: 10, objectives: 5}
    caption: Paper 7, Figure 3. The pathological front for limiting, maximised, and what each point's limit set loses.
    claims:
      - says: In n objectives no point is dominated in the n - 2 largest sets
        source: Paper 7, Section III
        reads: "{} points are dominated"
        where: {point: [1, 2, 3]}
        measure: later - kept
        over: sum
        at_most: 0

  p7_figure_4:
    title: "Paper 7, Figure 4: points dominated after limiting by any point"
    build: lost_to_limiting
    records: limiting
    options: {by: each}
    caption: >-
      Paper 7, Figure 4. Share of a front's other points that are dominated, or equal to another, after limiting by one
      point. It is the mean over all its points and over the fronts.
    claims:
      - says: The great majority of sets in 4 to 10 objectives lose over half of their points
        source: Paper 7, Section III
        reads: A share of {} do
        no_effect: 0.5
        measure: by_each_percent > 50
        over: mean
        at_least: 0.8
        full_size: true
        explanation: The cause is our smallest fronts, as our own test shows. The paper's sizes are lost with its figure.
      - says: From 100 points, the great majority lose over half
        test_of_cause: true
        reads: A share of {} do
        no_effect: 0.5
        from: {points: 100}
        measure: by_each_percent > 50
        over: mean
        at_least: 0.8
        full_size: true
      - says: Most sets lose over 80% of their points
        source: Paper 7, Section III
        reads: A share of {} do
        measure: by_each_percent > 80
        over: mean
        at_least: 0.5
        full_size: true

  p7_figure_6:
    title: "Paper 7, Figure 6: points dominated after limiting by the worst point"
    build: lost_to_limiting
    records: limiting
    options: {by: worst}
    caption: >-
      Paper 7, Figure 6. Share of a front's other points that are dominated, or equal to another, after limiting by the
      point that is worst in the last objective. It is the mean over the fronts.
    claims:
      - says: Limiting by the worst point in the last objective dominates more
        source: Paper 7, Section IV-B
        reads: It dominates {} percentage points more
        measure: by_worst_percent - by_each_percent
        over: mean
        at_least: 0
      - says: Limited by its worst point, a degenerate front keeps a single point
        source: Paper 7, Figure 6
        reads: It keeps at most {} point
        published: 100%
        where: {front: degenerate}
        measure: (1 - by_worst_percent / 100) * (points - 1)
        over: max
        at_most: 1.001

  p7_figure_7:
    title: "Paper 7, Figure 7: what each optimisation of WFG gains"
    build: time_curves
    records: wfg_variants
    caption: Paper 7, Figure 7. Mean time of WFG with each of its optimisations.
    claims:
      - says: Sorting the points gives a substantial speed-up
        source: Paper 7, Section IV-C
        reads: It is {} times as fast
        no_effect: 1
        across: algorithm
        column: seconds
        from: {points: 100}
        measure: wfg_basic / wfg_sorted
        over: geometric_mean
        at_least: 2
      - says: Slicing gives a further speed-up
        source: Paper 7, Section IV-C
        reads: It is {} times as fast
        across: algorithm
        column: seconds
        from: {points: 100}
        measure: wfg_sorted / wfg_sliced
        over: geometric_mean
        at_least: 1
      - says: Sorting helps more than slicing does
        source: Paper 7, Section IV-C
        reads: Its speed-up is {} times that of slicing
        across: algorithm
        column: seconds
        from: {points: 100}
        measure: (wfg_basic / wfg_sorted) / (wfg_sorted / wfg_sliced)
        over: geometric_mean
        at_least: 1
      - says: On random and discontinuous fronts the two base cases almost coincide
        source: Paper 7, Section IV-C
        reads: The 2-D one takes {} times as long
        where: {front: [random, discontinuous]}
        across: algorithm
        column: seconds
        from: {points: 100}
        measure: wfg_sliced / wfg_sliced_3d
        over: geometric_mean
        at_least: 0.8
        at_most: 1.25
    options: {relative_to: wfg_sorted}

  p7_figure_8:
    title: "Paper 7, Figure 8: WFG and its rivals in 4 objectives"
    <<: &comparison {build: time_curves, records: [capacity, rivals]}
    where: {objectives: 4}
    caption: Paper 7, Figure 8. Mean time of WFG and its rivals in 4 objectives.
    claims:
      - says: In 4 objectives IIHSO beats WFG
        source: Paper 7, Section IV-C
        reads: WFG takes {} times as long
        across: algorithm
        column: seconds
        from: {points: 100}
        measure: wfg / iihso
        over: geometric_mean
        at_least: 1
      - says: In 4 objectives WFG beats FPL and HOY
        supports: wfg
        full_size: true
        source: Paper 7, Section IV-C
        reads: The faster of them takes {} times as long
        across: algorithm
        column: seconds
        from: {points: 100}
        measure: [fpl_mww / wfg, hoy / wfg]
        over: min_of_means
        at_least: 1
        explanation: >-
          No cause was found. WFG's base case and FPL's order of the objectives are ruled out, and neither has our
          improvements here.

  p7_figure_9:
    title: "Paper 7, Figure 9: WFG and its rivals in 5 objectives"
    <<: *comparison
    where: {objectives: 5}
    caption: Paper 7, Figure 9. Mean time of WFG and its rivals in 5 objectives.
    claims:
      - &wfg_wins
        says: WFG beats each of the earlier algorithms on every type of front
        central: true
        source: Paper 7, Section IV-C
        reads: The fastest of them takes at least {} times as long
        supports: wfg
        full_size: true
        across: algorithm
        column: seconds
        from: {points: 10}
        measure: [iihso / wfg, fpl_mww / wfg, hoy / wfg]
        over: min_of_means
        at_least: 1
        each: front

  p7_figure_10:
    title: "Paper 7, Figure 10: WFG and its rivals in 7 objectives"
    <<: *comparison
    where: {objectives: 7}
    caption: Paper 7, Figure 10. Mean time of WFG and its rivals in 7 objectives.
    claims: [*wfg_wins]

  p7_figure_11:
    title: "Paper 7, Figure 11: WFG and its rivals in 10 objectives"
    <<: *comparison
    where: {objectives: 10}
    caption: Paper 7, Figure 11. Mean time of WFG and its rivals in 10 objectives.
    claims: [*wfg_wins]

  p7_figure_12:
    title: "Paper 7, Figure 12: WFG and its rivals in 13 objectives"
    <<: *comparison
    where: {objectives: 13}
    caption: Paper 7, Figure 12. Mean time of WFG and its rivals in 13 objectives.
    claims: [*wfg_wins]

  p7_figure_13:
    title: "Paper 7, Figure 13: WFG and its rivals on degenerate fronts"
    build: time_curves
    records: degenerate
    options: {against: objectives}
    caption: Paper 7, Figure 13. Mean time on degenerate fronts, which in the paper have 1,000 points.
    claims:
      - says: On the degenerate front WFG is the fastest
        supports: wfg
        source: Paper 7, Section IV-C
        reads: The next takes at least {} times as long
        across: algorithm
        column: seconds
        measure: [iihso / wfg, fpl_mww / wfg]
        over: min
        at_least: 1
        full_size: true
        explanation: >-
          No cause was found. IIHSO is the faster, by a few milliseconds at most, and the paper too calls the differences
          minor.

  p7_figure_14:
    title: "Paper 7, Figure 14: WFG and its rivals on its worst front"
    build: time_curves
    records: pathological
    options: {against: objectives}
    caption: Paper 7, Figure 14. Time on the front that is worst for limiting, which in the paper has 1,000 points.
    claims:
      - says: The worst case for limiting poses no problem for WFG, whose time in 13 objectives is within 100 times that in 4
        source: Paper 7, Section IV-C
        reads: 13 objectives take {} times as long as 4
        where: {algorithm: wfg}
        across: objectives
        column: seconds
        measure: "`13` / `4`"
        over: max
        at_most: 100
        full_size: true
        explanation: >-
          The factor is ours, and the 3-D base case makes 4 objectives very quick. WFG still takes under a second in 13, so
          the paper's statement holds in substance.

  p7_figure_15:
    title: "Paper 7, Figure 15: what dominated points save WFG"
    build: recurrence
    options: {points: 100, percentages: [0, 5, 10, 20, 40, 60, 80]}
    caption: >-
      Paper 7, Figure 15. The recurrence (8) and (9) when every limited set loses the same share of its points. As
      printed it does not depend on the number of objectives. With 0% it is the worst case.
    claims:
      - says: Even a small share of dominated points makes a huge difference
        source: Paper 7, Section IV-D
        reads: With 10% dominated there are {} times fewer boxes
        across: percent
        column: boxes
        measure: "`0` / `10`"
        over: min
        at_least: 1000
