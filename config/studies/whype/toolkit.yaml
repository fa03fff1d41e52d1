# Sections 2 to 7. Where the paper gives no values for a picture, the caption says so.
algorithms:
  spam: {use: spam, options: {bound: 5}, label: SPAM}
  rising:
    use: spam
    options: {weight: {kind: along_front, front: dtlz2, density: [1, 8]}}
    label: Rising toward f1
  two_peaks:
    use: spam
    options: {weight: {kind: along_front, front: dtlz2, density: [1, 3, 7, 3, 1, 1, 2, 5, 2, 1]}}
    label: Two peaks

experiments:
  plain_optimum:
    kind: final_population
    open: false
    runs: 1
    algorithms: [spam]
    grid: {problem: [dtlz2, dtlz7], objectives: [2]}
    settings: {variables: 2, population: 20, evaluations: 20000}
  desired_optimum:
    kind: final_population
    open: false
    runs: 1
    algorithms: [rising, two_peaks]
    grid: {problem: [dtlz2], objectives: [2]}
    settings: {variables: 2, population: 50, evaluations: 25000}

figures:
  figure_1:
    title: "Figure 1: the hypervolume and the weighted hypervolume"
    build: weighted_volume
    options:
      solid: [[0.1, 0.7, 0.6], [0.3, 0.3, 0.8], [0.4, 0.8, 0.15], [0.55, 0.45, 0.35], [0.8, 0.1, 0.55]]
      points:
        [[0.08, 0.9], [0.14, 0.72], [0.22, 0.58], [0.3, 0.47], [0.4, 0.37], [0.5, 0.29], [0.62, 0.21], [0.75, 0.14], [0.9, 0.08]]
      ref: 1
      weight: {kind: normal, mean: [0.45, 0.45], sd: 0.2}
    caption: >-
      Figure 1. The hypervolume of five points in 3 objectives, and the weighted hypervolume of nine in 2, which is the part of
      the weight that they dominate. The points and the weight are our choice.
  figure_2:
    title: "Figure 2: the predicted density of the best points"
    build: predicted_densities
    records: plain_optimum
    caption: >-
      Figure 2. Twenty points that SPAM finds for the plain hypervolume, and the density that equation (2) predicts. The
      problems have 2 variables.
    claims:
      - &follows
        says: The points follow the density that the theory predicts
        source: Section 2.4
        reads: The two cumulative distributions differ by at most {}
        supports: density
        measure: distance
        over: max
        at_most: 0.15
        full_size: true
  figure_3:
    title: "Figure 3: weights for a desired density"
    build: desired_densities
    records: desired_optimum
    caption: >-
      Figure 3. Fifty points that SPAM finds on DTLZ2 with the weights of equation (3) for two desired densities, which are our
      choice.
    claims: [{<<: *follows, says: The points come very close to the desired density, central: true}]
  figure_4:
    title: "Figure 4: two ways to sample a weight"
    build: two_samplings
    options:
      weight: {kind: normal, mean: [0.9, 0.8], sd: 0.12, direction: [1, 1], sd_along: 0.35}
      side: 2
      samples: 500
    caption: Figure 4. The samples behind equations (4) and (5), 500 of each. The weight is our choice.
  figure_5:
    title: "Figure 5: stressing one objective"
    build: weight_maps
    options:
      shown: {Stressing f1: {kind: exponential, objective: 0, mean: 0.3, lower: [0, 0], upper: [2, 1.3]}}
      window: &window [0, 2, 0, 2]
    caption: Figure 5. An exponential weight with mean 0.3 in the first objective, and uniform up to 1.3 in the second.
  figure_6:
    title: "Figure 6: a preference point"
    build: weight_maps
    options:
      shown: {A preference point: {kind: normal, mean: [0.9, 0.8], sd: 0.12, direction: [2, 1], sd_along: 0.4}}
      window: *window
    caption: Figure 6. A normal weight around (0.9, 0.8), stretched in the direction (2, 1). The values are our choice.
  figure_7:
    title: "Figure 7: a preference region"
    build: weight_maps
    options:
      shown: {A preference region: {kind: box, lower: [0.5, 0.4], upper: [1.4, 1]}}
      window: *window
    caption: Figure 7. A uniform weight on a box. The values are our choice.
  figure_8:
    title: "Figure 8: a ridge"
    build: weight_maps
    options:
      shown: {A ridge: {kind: ridge, start: [0.2, 0.4], end: [1.8, 1.5]}}
      window: *window
    caption: Figure 8. A ridge has all its weight on a line, so this shows its samples. The values are our choice.
  figure_9:
    title: "Figure 9: a preference built in steps"
    build: noise_example
    options: {size: 12}
    caption: >-
      Figure 9. A preference for a noise protection design, built in steps, with the points of the greatest weighted
      hypervolume at each. The front and all values but the region are our choice.
  figure_10:
    title: "Figure 10: the Tchebycheff approach as a weight"
    build: weight_maps
    options:
      shown:
        (a) The ridge: {kind: ridge, start: [0.2, 0.2], end: [1.8, 1.4], end_share: 0}
        (b) Smoothed: {kind: tchebycheff, ideal: [0.2, 0.2], weights: [3, 4], length: 2, sd: 0.08}
      window: *window
    caption: Figure 10. The Tchebycheff approach as a ridge from the ideal point that fades out. The values are our choice.
  figure_11:
    title: "Figure 11: desirability as a weight"
    build: weight_maps
    options:
      shown: {Desirability: {kind: desirability, target: [1.1, 0.8], steepness: [7, 5]}}
      window: *window
    caption: Figure 11. The weight that equals the desirability functions (21) with a = (1.1, 0.8) and b = (7, 5).
  figure_12:
    title: "Figure 12: the dominated space, in parts"
    build: partitions
    options: {points: [[1, 6], [3.5, 3.5], [6.5, 1]], ref: [9, 8]}
    caption: >-
      Figure 12. The space that three points dominate, in parts by the set of points that dominate it, and the parts of b by
      the size of that set. The points are our choice.
  figure_13:
    title: "Figure 13: the desirability function"
    build: desirability_curves
    options: {target: 0.7, steepness: [5, 10, 20]}
    caption: Figure 13. The desirability function (21), with each steepness that the experiments use.
