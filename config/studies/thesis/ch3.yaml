# Chapter 3: the test fronts, and a summary of the papers.
experiments:
  domination:
    kind: domination
    runs: 20
    grid:
      front: [spherical, linear, degenerate, discontinuous, random]
      objectives: [6]
    settings: {points: 1000}
    special: &authors_front {pool: {where: {front: discontinuous}, settings: {sampled_as: discontinuous_thesis}}}

  front_samples:
    kind: front_sample
    runs: 3
    grid:
      front: [random, discontinuous, spherical, linear, degenerate]
      objectives: [3]
    settings: {points: 400} # the thesis does not say how many it drew
    special: *authors_front

tables:
  ch3_table_1:
    title: "Chapter 3, Table 1: points dominated once objectives are removed"
    build: domination
    records: domination
    caption: >-
      Chapter 3, Table 1. Percentage of a front's points that are dominated once some of its objectives are removed: the
      least, mean and most over all choices of those objectives, each averaged over the fronts. The paper's fronts have
      1,000 points.
    explanations:
      - reason: >-
          No cause was found. The rule takes the published value for a mean of 20 fronts, and it may describe a single one.
    claims:
      - says: Removing the best single objective leaves over 97% of a spherical, linear or degenerate front dominated
        source: Section 3.1
        reads: At least {}% of the points are dominated
        published: 97.9
        where: {front: [spherical, linear, degenerate], objectives_removed: 1}
        measure: dominated_percent_max
        over: min
        at_least: 97
        full_size: true
      - says: Random and discontinuous fronts vary less with the objective removed than the other three
        source: Section 3.1
        reads: Their range is at most {} of that of the others
        published: 0.42
        where: {objectives_removed: 1}
        across: front
        column: dominated_percent_range
        measure:
          - random / spherical
          - random / linear
          - random / degenerate
          - discontinuous / spherical
          - discontinuous / linear
          - discontinuous / degenerate
        over: max
        at_most: 1

  ch3_table_3:
    title: "Chapter 3, Table 3: the sizes that IIHSO and WFG handle"
    build: capacity
    records: capacity
    algorithms: [iihso, wfg]
    machine: Papers 6 and 7
    options: {published_s: 10}
    caption: >-
      Chapter 3, Table 3. The sizes of front that IIHSO and WFG handle in a given time, which in the paper is 10 s. Its
      105 for WFG on discontinuous fronts in 12 objectives is 85 in Paper 7.
    claims:
      - says: From 6 objectives WFG handles larger fronts than IIHSO
        source: Section 3.8
        reads: WFG's fronts are at least {} times as large
        supports: wfg
        full_size: true
        published: 2.59
        from: {objectives: 6}
        across: algorithm
        column: points
        measure: wfg / iihso
        over: min
        at_least: 1

figures:
  ch3_figure_9:
    title: "Chapter 3, Figure 9: the five types of front"
    build: sample_fronts
    records: front_samples
    caption: Chapter 3, Figure 9. Samples of the five types of front in three objectives, all minimised.

  ch3_figure_10:
    title: "Chapter 3, Figure 10: one step of IHSO"
    build: slicing_step
    options: {points: [[11, 4, 4], [9, 2, 7], [5, 8, 3], [3, 7, 10]], point: [7, 6, 6]}
    caption: >-
      Chapter 3, Figure 10. One step of IHSO for the exclusive volume of p, in orange. It skips the slices above p, and
      the one in which p is dominated. Hollow points are dominated in y and z. The points are ours.

  ch3_figure_11:
    title: "Chapter 3, Figure 11: a delta update"
    build: delta_update
    options: {points: [[11, 2, 2], [5, 4, 4], [4, 6, 3], [2, 8, 8]], updated: B, removed: C, steps: true}
    caption: >-
      Chapter 3, Figure 11. A delta update. When C is removed, B gains the contribution of BC, which has the worse of
      their values in each objective.

  ch3_figure_12:
    title: "Chapter 3, Figure 12: an exclusive volume by limiting"
    build: limit_set
    options: {points: [[1, 9], [3, 6], [5, 4], [8, 3], [10, 1]], point: [7, 7]}
    caption: >-
      Chapter 3, Figure 12. The exclusive volume of p is its own box less the hypervolume of the other points limited
      by it. The hollow one is dominated, and can be dropped. The points are ours.
