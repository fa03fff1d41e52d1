# Sections II and III. The paper gives no values for its examples.
figures:
  figure_1:
    title: "Figure 1: two ways to estimate a contribution"
    build: segments
    options: {points: [[1, 7], [3.5, 3.5], [7.5, 1]], ref: [10, 10], directions: 9}
    caption: >-
      Figure 1. The line segments of the R2 estimate of a contribution, and of the traditional one, which subtracts two
      estimates of the hypervolume. Both have nine directions and are scaled to areas. The points are our choice.
  figure_2:
    title: "Figure 2: the utility tensor"
    build: tensor
    options: {points: [[1, 7], [3.5, 3.5], [7.5, 1]], ref: [10, 10], names: [a1, a2, a3], shade: least}
    caption: >-
      Figure 2. The utility tensor of three points, with three directions. An entry is how far a ray runs from one point
      before another covers it. On the diagonal it runs to the box of the reference point.
  figure_3:
    title: "Figure 3: updating the tensor"
    build: tensor
    options: {points: [[1, 7], [4.5, 2.5], [7.5, 1]], ref: [10, 10], names: [a1, q, a3], shade: update}
    caption: Figure 3. The entries of the utility tensor that change when q = (4.5, 2.5) takes the place of the point a2.
  figure_4:
    title: "Figure 4: extracting the last front's entries"
    build: tensor
    options: {points: [[1, 7], [0.5, 0.5], [7.5, 1]], ref: [10, 10], names: [a1, a2, a3], shade: extraction}
    caption: >-
      Figure 4. The entries of the utility tensor that are extracted when a2, here at (0.5, 0.5), dominates the other two
      points.
