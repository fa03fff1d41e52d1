# Sections III and IV, and the appendix: the fitness and its estimate.
# The paper gives a reference point only for Figure 6. The other trials on the simplex take that one.
experiments:
  mating:
    kind: mating
    runs: 100
    grid: {problem: [wfg1], objectives: [2]}
    settings: {population: 50, generations: 100, variables: 24, problem_options: {position: 4}, reference: scalar}

  greedy:
    kind: greedy_removal
    runs: 100
    grid: {objectives: [3], reference: [2]}
    settings: {points: 10, removed: 5, sets: 1000}

  ranking:
    kind: ranking
    runs: 50
    grid: {objectives: [3], reference: [2], samples: [10, 100, 1000, 10000, 100000, 1000000, 10000000]}
    settings: {points: 10, sets: 20} # the paper does not say how many sets it drew

  sampled_removal:
    kind: sampled_removal
    runs: 20
    grid: {objectives: [3], samples: [100, 300, 1000, 3000, 10000, 30000, 100000, 300000, 1000000]}
    settings: {points: 20, removed: 10, reference: 2, confidence: 0.99, sets: 10}

  correlation:
    kind: correlation
    runs: 20
    grid: {objectives: [3]}
    settings: {points: 10, removed: 5, reference: 2, samples: 2000, repeats: 1000}

tables:
  table_1:
    title: "Table I: three ways of mating"
    build: mating_wins
    records: mating
    caption: >-
      Table I. How often the offspring of one mating scheme have a greater hypervolume than those of another, from the same
      population of WFG1. The schemes are constant fitness, the standard one (fronts, then contributions) and HypE's new
      one. The p-values are from Quade's test and its pairwise comparisons.
    claims:
      - says: The three schemes differ, by Quade's test at 0.01
        source: Section III-A
        reads: The test gives p = {}
        published: Quade's statistic is 12.2
        measure: quade_p_value
        over: max
        at_most: 0.01
        runs: 100
        full_size: true
      - says: The new scheme is significantly better than both others
        source: Section III-A
        reads: It beats {} of the 2
        supports: mating
        central: true
        published: 2
        where: {scheme: new}
        by: []
        measure: (rank_lead > 0) & (p_value < 0.01)
        over: sum
        at_least: 2
        no_effect: 0
        runs: 100
        full_size: true
        explanation: >-
          The cause is the mutation rate. With ten times the runs the new scheme is still level with the standard one, and
          with the mutation that the authors ship it leads.
      - says: The standard scheme is significantly better than constant fitness
        source: Section III-A
        reads: "{} of 1 comparison is significant"
        where: {scheme: standard, versus: constant}
        measure: (rank_lead > 0) & (p_value < 0.01)
        over: sum
        at_least: 1
        runs: 100
        full_size: true
        explanation: The cause is too few runs. In the reading with ten times as many, it is significant.

  table_2:
    title: "Table II: greedy removal against the optimum"
    build: greedy_strategies
    records: greedy
    caption: >-
      Table II. Greedy removal of 5 of 10 points of the unit simplex, by HypE's fitness I_h^k and by the plain contribution
      I_h^1, against the optimum. The distance is the mean loss of hypervolume. Better and equal compare the two fitnesses
      within a strategy. The reference point is (2, 2, 2).
    explanations:
      - reason: &table_2 >-
          Three reference points in 3 objectives are ruled out. The published values are those of 2 objectives with the rows
          of the two fitnesses exchanged, as a reading that was fitted to them shows.
    claims:
      - says: Removing one point at a time, HypE's fitness finds the best subset more often than the plain contribution
        central: true
        source: Section III-B
        reads: It does so {} times as often
        supports: removal
        published: 1.34
        across: fitness
        column: optimum_found_percent
        measure: i_h_k / i_h_1
        over: min
        at_least: 1
        explanation: *table_2
        where: {strategy: iterative}
      - says: Removing all points at once, HypE's fitness finds the best subset more often than the plain contribution
        source: Section III-B
        reads: It does so {} times as often
        supports: removal
        published: 4.97
        where: {strategy: one_shot}
        across: fitness
        column: optimum_found_percent
        measure: i_h_k / i_h_1
        over: min
        at_least: 1
        explanation: *table_2
      - says: HypE's fitness loses less hypervolume against the best subset, with either strategy
        source: Section III-B
        reads: It loses at most {} times as much
        supports: removal
        published: 0.56
        across: fitness
        column: distance
        measure: i_h_k / i_h_1
        over: max
        at_most: 1
        explanation: *table_2

  table_3:
    title: "Table III: how well samples rank the points"
    build: ranking_accuracy
    records: ranking
    caption: >-
      Table III. The share of pairs, among 10 points of the unit simplex, that the estimate of I_h puts in the exact order.
      A tie counts half. The reference point is (2, 2, 2).
    claims:
      - says: 10,000 samples put less than 5% of the pairs in the wrong order
        central: true
        source: Section IV-A
        reads: "{}% are in the wrong order"
        supports: sampling
        published: 3.1
        where: {samples: 10000}
        measure: 100 - accuracy_percent
        over: max
        at_most: 5
      - says: More samples rank the points more accurately
        source: Section IV-A
        reads: Each tenfold step from 10 to a million adds at least {} percentage points
        supports: sampling
        published: 0.6
        across: samples
        column: accuracy_percent
        by: []
        measure: ["`100` - `10`", "`1000` - `100`", "`10000` - `1000`", "`100000` - `10000`", "`1000000` - `100000`"]
        over: min
        at_least: 0

figures:
  figure_1:
    title: "Figure 1: the dominated space, in parts"
    build: partitions
    options: &four {points: [[1, 7], [3, 5], [5.5, 3], [7.5, 1]], ref: [10, 9]}
    caption: >-
      Figure 1. The space between four points and a reference point, in parts by the set S of points that dominate it, and
      the parts of b by the size of S. The points are our choice.
  figure_2:
    title: "Figure 2: the basic fitness shares each part"
    build: shares
    options: *four
    caption: Figure 2. The basic fitness I_h shares each part equally among the points that dominate it.
  figure_3:
    title: "Figure 3: the chances of selection"
    build: selection_chances
    options:
      points: [[1, 7], [3, 5], [5.5, 3], [7.5, 1]]
      ref: [10, 9]
      added: [[4.2, 7.4], [5.2, 6.1], [7.8, 6.6]]
    caption: >-
      Figure 3. Chances of selection in proportion to I_h, shown by the points' sizes. Dominated points take a part of
      their dominators' chances, but the chance that an area carries stays the same. The points are our choice.
  figure_4:
    title: "Figure 4: the chance that a part is lost"
    build: loss_chances
    options: {points: [[1, 7], [3, 5], [5.5, 3], [7.5, 1]], ref: [10, 9], k: 2}
    caption: >-
      Figure 4. The space that stays dominated whichever two of the four points go, and the chance p that each part of a
      is lost when a goes with one other.
  figure_5:
    title: "Figure 5: the exact fitness, slice by slice"
    build: slices
    options:
      points: [[-10, -3, -2], [-8, -1, -8], [-6, -8, -10], [-4, -5, -11]]
      refs: [[-2, 0, 0], [0, -3, -4]]
      k: 2
    caption: >-
      Figure 5. Example III.8 in its five slices, with each cell marked by the points that dominate it, and the fitness
      that they add up to. Dominated points are carried along.

  figure_6:
    title: "Figure 6: constant against adaptive sampling"
    build: removal_accuracy
    records: sampled_removal
    caption: >-
      Figure 6. Removing 10 of 20 points of the unit simplex by sampled I_h^k, with a constant number of samples, and
      adaptively with that number as the most and a confidence of 0.99. An arrow joins the two where adaptive sampling
      draws clearly fewer.
    claims:
      - says: With a high limit, adaptive sampling draws about half of the samples
        source: Section IV-B
        reads: At a limit of a million it draws a share of {}
        no_effect: 1
        published: 0.5
        from: {samples: 1000000}
        across: sampling
        column: samples_drawn
        measure: adaptive / constant
        over: min
        at_most: 0.625
        explanation: >-
          No cause was found. The share is still falling at our highest limit, and the paper's limits are lost with its
          figure.
        at_least: 0.4 # a factor of 1.25 either way
      - says: Where it stops early, adaptive sampling loses hardly any accuracy
        source: Section IV-B
        reads: It loses at most {} percentage points
        across: sampling
        column: accuracy_percent
        measure: constant - adaptive
        over: max
        at_most: 2
        from: {samples: 100000}

  figure_12:
    title: "Figure 12: the sets in the proof of Theorem III.7"
    build: nested_sets
    options: {size: 7, k: 4, i: 2}
    caption: >-
      Figure 12. The sets in the proof of Theorem III.7. A part that just the points of T dominate is lost if the removed
      set S holds all of T. The sizes are our choice.
  figure_13:
    title: "Figure 13: how two points' estimates correlate"
    build: correlations
    records: correlation
    caption: >-
      Figure 13. The correlation between repeated estimates of I_h^k for two of 10 points of the unit simplex, against
      their distance.
    claims:
      - says: The closer two points are, the more their estimates correlate
        source: Appendix B, Figure 13
        reads: The rank correlation with their distance is {}
        no_effect: 0
        measure: trend
        over: max
        at_most: -0.3
      - says: The estimates of distant points can correlate negatively
        source: Appendix B, Figure 13
        reads: The least correlation is {}
        measure: least
        over: min
        at_most: 0
  figure_14:
    title: "Figure 14: the confidence in the order of a pair"
    build: pair_confidence
    records: correlation
    caption: >-
      Figure 14. The confidence that two points are in the right order, with the correlation of their estimates and by the
      bound that does without it. Each colour is one pair from 10 points of the unit simplex.
    claims:
      - says: The bound (33) is never above the confidence
        source: Appendix B, Figure 14
        reads: It is at most {} above it
        measure: excess
        over: max
        at_most: 0
  figure_15:
    title: "Figure 15: the thresholds behind the confidence bounds"
    build: confidence_thresholds
    options: {points: [[1, 7], [3, 5], [5.5, 3], [7.5, 1]], ref: [10, 9], samples: 1500, worst: 2, confidence: 0.9}
    caption: >-
      Figure 15. Estimates of I_h for four points in 2 objectives, from 1,500 samples, as normal curves, with the
      thresholds behind the three bounds. That for the worst point is at the level 0.9.
