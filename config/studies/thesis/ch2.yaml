# Chapter 2: the earlier algorithms.
figures:
  ch2_figure_1:
    title: "Chapter 2, Figure 1: the hypervolume of four points"
    build: dominated_solid
    options: {points: [[11, 4, 4], [9, 2, 5], [5, 6, 7], [3, 3, 10]]}
    caption: >-
      Chapter 2, Figure 1. The hypervolume of four points, maximised from the origin. The points are those of Figure 5.

  ch2_figure_3:
    title: "Chapter 2, Figure 3: one step of LebMeasure"
    build: spawning
    options: {points: [[6, 9, 4], [9, 7, 5], [1, 12, 3], [4, 2, 9]]}
    caption: >-
      Chapter 2, Figure 3. LebMeasure lops off the largest box that A alone dominates, and replaces A by its spawns.
    claims:
      - says: A is replaced by A1 and A3, since B dominates A2
        source: Section 2.4.2
        reads: Its truth value in the worked example is {}
        measure: kept == (spawn != 2)
        over: min
        at_least: 1

  ch2_figure_5:
    title: "Chapter 2, Figure 5: one step of HSO"
    build: slicing_step
    options: {points: [[11, 4, 4], [9, 2, 5], [5, 6, 7], [3, 3, 10]]}
    caption: >-
      Chapter 2, Figure 5. One step of HSO: slicing x leaves four shapes in y and z. Hollow points are dominated there.
