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
    build: mating_wins
    records: mating
    caption: >-
      Table I. How often the offspring of one mating scheme have a greater hypervolume than those of another, from the
      same population of WFG1. The schemes are constant fitness, the standard one (fronts, then contributions) and the new
      I_h. The p-values are from Quade's test and its pairwise comparisons.
    claims:
      - says: The three schemes differ, by Quade's test at 0.01
        reads: The test gives p = {}
        published: Quade's T3 is 12.2
        measure: quade_p_value
        over: max
        at_most: 0.01
        runs: 100
        full_size: true
      - says: The new scheme is significantly better than both others
        reads: It beats {} of the 2
        supports: mating
        published: 2
        where: {scheme: new}
        measure: (rank_lead > 0) & (p_value < 0.01)
        over: sum
        at_least: 2
        runs: 100
        full_size: true
        explanation: Too few runs are ruled out. With 1,000, in table_1_more_runs, it is still level with the standard scheme.
      - says: The standard scheme is significantly better than constant fitness
        reads: "{} of 1 comparison is significant"
        where: {scheme: standard, versus: constant}
        measure: (rank_lead > 0) & (p_value < 0.01)
        over: sum
        at_least: 1
        runs: 100
        full_size: true
        explanation: The cause is too few runs. With 1,000, in table_1_more_runs, it is significant.

  table_2:
    build: greedy_strategies
    records: greedy
    caption: >-
      Table II. Greedy removal of 5 of 10 points of the unit simplex, by I_h^k and by the contribution I_h^1, against the
      optimum. The distance is the mean loss of hypervolume. Better and equal compare the two fitnesses within a strategy.
      The reference point is (2, 2, 2).
    explanations:
      - reason: &table_2 >-
          hype_readings/table_2 rules out three reference points in 3 objectives. The published values are those
          of 2 objectives with the rows of I_h^k and I_h^1 exchanged: see table_2_exchanged, a reading fitted to them.
    claims:
      - says: I_h^k finds the optimum more often than I_h^1, with either strategy
        reads: It does so at least {} times as often
        supports: removal
        published: 1.34
        across: fitness
        column: optimum_found_percent
        measure: i_h_k / i_h_1
        over: min
        at_least: 1
        explanation: *table_2
      - says: Iterative removal comes closer to the optimum than one-shot removal, with either fitness
        reads: Its distance is at most {} of the other's
        published: 0.037
        across: strategy
        column: distance
        measure: iterative / one_shot
        over: max
        at_most: 1

  table_3:
    build: ranking_accuracy
    records: ranking
    caption: >-
      Table III. The share of pairs, among 10 points of the unit simplex, that the estimate of I_h puts in the exact order.
      A tie counts half. The reference point is (2, 2, 2).
    claims:
      - says: 10,000 samples put less than 5% of the pairs in the wrong order
        reads: "{}% are in the wrong order"
        supports: sampling
        published: 3.1
        where: {samples: 10000}
        measure: 100 - accuracy_percent
        over: max
        at_most: 5

figures:
  figure_1:
    build: partitions
    options: &four {points: [[1, 7], [3, 5], [5.5, 3], [7.5, 1]], ref: [10, 9]}
    caption: >-
      Figure 1. The space between four points and a reference point, in parts by the set S of points that dominate it, and
      the parts of b by the size of S. The points are our choice.
  figure_2:
    build: shares
    options: *four
    caption: Figure 2. The basic fitness I_h shares each part equally among the points that dominate it.
  figure_3:
    build: selection_chances
    options:
      points: [[1, 7], [3, 5], [5.5, 3], [7.5, 1]]
      ref: [10, 9]
      added: [[4.2, 7.4], [5.2, 6.1], [7.8, 6.6]]
    caption: >-
      Figure 3. Chances of selection in proportion to I_h, shown by the points' sizes. Dominated points take a part of
      their dominators' chances, but the chance that an area carries stays the same. The points are our choice.
  figure_4:
    build: loss_chances
    options: {points: [[1, 7], [3, 5], [5.5, 3], [7.5, 1]], ref: [10, 9], k: 2}
    caption: >-
      Figure 4. The space that stays dominated whichever two of the four points go, and the chance p that each part of a
      is lost when a goes with one other.
  figure_5:
    build: slices
    options:
      points: [[-10, -3, -2], [-8, -1, -8], [-6, -8, -10], [-4, -5, -11]]
      refs: [[-2, 0, 0], [0, -3, -4]]
      k: 2
    caption: >-
      Figure 5. Example III.8 in its five slices, with each cell marked by the points that dominate it, and the fitness
      that they add up to. Dominated points are carried along.

  figure_6:
    build: removal_accuracy
    records: sampled_removal
    caption: >-
      Figure 6. Removing 10 of 20 points of the unit simplex by sampled I_h^k, with a constant number of samples, and
      adaptively with that number as the most and a confidence of 0.99. An arrow joins the two where adaptive sampling
      draws clearly fewer.
    claims:
      - says: With a high limit, adaptive sampling draws about half of the samples
        reads: It draws a share of {}
        no_effect: 1
        published: 0.5
        from: {samples: 100000}
        across: sampling
        column: samples_drawn
        measure: adaptive / constant
        over: min
        at_most: 0.75
        explanation: Our bounds keep their stated coverage in simulation, and are seldom reached before the limit.
      - says: Adaptive sampling loses hardly any accuracy
        reads: It loses {} percentage points
        supports: sampling
        across: sampling
        column: accuracy_percent
        measure: constant - adaptive
        over: mean
        at_most: 2

  figure_12:
    build: nested_sets
    options: {size: 7, k: 4, i: 2}
    caption: >-
      Figure 12. The sets in the proof of Theorem III.7. A part that just the points of T dominate is lost if the removed
      set S holds all of T. The sizes are our choice.
  figure_13:
    build: correlations
    records: correlation
    caption: >-
      Figure 13. The correlation between repeated estimates of I_h^k for two points of a set as in Table II, against their
      distance.
    claims:
      - says: The closer two points are, the more their estimates correlate
        reads: The rank correlation with their distance is {}
        no_effect: 0
        measure: trend
        over: max
        at_most: -0.3
      - says: The estimates of distant points can correlate negatively
        reads: The least correlation is {}
        measure: least
        over: min
        at_most: 0
  figure_14:
    build: pair_confidence
    records: correlation
    caption: >-
      Figure 14. The confidence that two points are in the right order, with the correlation of their estimates and by the
      bound that does without it. Each colour is one pair from a set as in Table II.
    claims:
      - says: The bound (33) is never above the confidence
        reads: It is at most {} above it
        measure: excess
        over: max
        at_most: 0
  figure_15:
    build: confidence_thresholds
    options: {points: [[1, 7], [3, 5], [5.5, 3], [7.5, 1]], ref: [10, 9], samples: 1500, worst: 2, confidence: 0.9}
    caption: >-
      Figure 15. Estimates of I_h for the points of Figure 1 from 1,500 samples, as normal curves, with the thresholds
      behind the three bounds. That for the worst point is at the level 0.9.
