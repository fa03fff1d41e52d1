# Chapter 3: the test fronts, and a summary of the papers.
experiments:
  domination:
    kind: domination
    runs: 20
    grid:
      front: [spherical, linear, degenerate, discontinuous, random]
      objectives: [6]
    settings: {points: 1000}

  front_samples:
    kind: front_sample
    runs: 3
    grid:
      front: [random, discontinuous, spherical, linear, degenerate]
      objectives: [3]
    settings: {points: 400} # the thesis does not say how many it drew

tables:
  ch3_table_1:
    build: domination
    records: domination
    caption: >-
      Chapter 3, Table 1. Percentage of a front's points that are dominated once some of its objectives are removed: the
      least, mean and most over all choices of those objectives, each averaged over the fronts. The paper's fronts have
      1,000 points.
    explanations:
      - reason: >-
          The published values scatter around our means as widely as single fronts do, and not as means of 20 would.
          They may describe one front of each type.
    claims:
      - says: Removing the best single objective leaves over 97% of a spherical, linear or degenerate front dominated
        published: 97.9
        where: {front: [spherical, linear, degenerate], objectives_removed: 1}
        measure: dominated_percent_max
        over: min
        at_least: 97
        full_size: true
      - says: Random and discontinuous fronts vary less with the objective removed than the other three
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

figures:
  ch3_figure_9:
    build: sample_fronts
    records: front_samples
    caption: Chapter 3, Figure 9. Samples of the five types of front in three objectives, all minimised.
