# Paper 2: local search against a naive greedy reduction.
experiments:
  hso_race: &racing
    kind: search_race
    runs: 5
    at_least: {runs: 3}
    open: false
    algorithms: [hso_search]
    cells:
      - {front: spherical, kept_percent: 20, objectives: 5, points: 200}
      - {front: spherical, kept_percent: 20, objectives: 6, points: 150}
      - {front: spherical, kept_percent: 20, objectives: 7, points: 150}
      - {front: spherical, kept_percent: 20, objectives: 8, points: 100}
      - {front: spherical, kept_percent: 20, objectives: 9, points: 90}
      - {front: discontinuous, kept_percent: 20, objectives: 5, points: 300}
      - {front: discontinuous, kept_percent: 20, objectives: 6, points: 150}
      - {front: discontinuous, kept_percent: 20, objectives: 7, points: 80}
      - {front: discontinuous, kept_percent: 20, objectives: 8, points: 45}
      - {front: discontinuous, kept_percent: 20, objectives: 9, points: 40}
      - {front: random, kept_percent: 20, objectives: 5, points: 200}
      - {front: random, kept_percent: 20, objectives: 6, points: 100}
      - {front: random, kept_percent: 20, objectives: 7, points: 80}
      - {front: random, kept_percent: 20, objectives: 8, points: 45}
      - {front: random, kept_percent: 20, objectives: 9, points: 40}
      - {front: spherical, kept_percent: 50, objectives: 5, points: 200}
      - {front: spherical, kept_percent: 50, objectives: 6, points: 150}
      - {front: spherical, kept_percent: 50, objectives: 7, points: 150}
      - {front: spherical, kept_percent: 50, objectives: 8, points: 100}
      - {front: spherical, kept_percent: 50, objectives: 9, points: 90}
      - {front: discontinuous, kept_percent: 50, objectives: 5, points: 300}
      - {front: discontinuous, kept_percent: 50, objectives: 6, points: 150}
      - {front: discontinuous, kept_percent: 50, objectives: 7, points: 80}
      - {front: discontinuous, kept_percent: 50, objectives: 8, points: 45}
      - {front: discontinuous, kept_percent: 50, objectives: 9, points: 40}
      - {front: random, kept_percent: 50, objectives: 5, points: 200}
      - {front: random, kept_percent: 50, objectives: 6, points: 100}
      - {front: random, kept_percent: 50, objectives: 7, points: 70}
      - {front: random, kept_percent: 50, objectives: 8, points: 50}
      - {front: random, kept_percent: 50, objectives: 9, points: 40}
      - {front: spherical, kept_percent: 80, objectives: 5, points: 200}
      - {front: spherical, kept_percent: 80, objectives: 6, points: 200}
      - {front: spherical, kept_percent: 80, objectives: 7, points: 150}
      - {front: spherical, kept_percent: 80, objectives: 8, points: 100}
      - {front: spherical, kept_percent: 80, objectives: 9, points: 90}
      - {front: discontinuous, kept_percent: 80, objectives: 5, points: 300}
      - {front: discontinuous, kept_percent: 80, objectives: 6, points: 150}
      - {front: discontinuous, kept_percent: 80, objectives: 7, points: 80}
      - {front: discontinuous, kept_percent: 80, objectives: 8, points: 45}
      - {front: discontinuous, kept_percent: 80, objectives: 9, points: 40}
      - {front: random, kept_percent: 80, objectives: 5, points: 200}
      - {front: random, kept_percent: 80, objectives: 6, points: 100}
      - {front: random, kept_percent: 80, objectives: 7, points: 70}
      - {front: random, kept_percent: 80, objectives: 8, points: 45}
      - {front: random, kept_percent: 80, objectives: 9, points: 40}
    settings: &terms
      rival: {variant: naive, rounds: 1}
      searches: 5
      length: 4
      # Greedy's effort shows that a second of the paper's processor is worth about 0.05 of ours.
      limits: [0.5, 0.05]
      slack: 2
      # The paper's reference point has the front's worst values. At exactly 0, the extreme points would be dropped for free.
      offset: 1.0e-9
      points_share: 1
      search_share: 1
    special: {pool: {where: {front: discontinuous}, settings: {sampled_as: discontinuous_thesis}}}

  # This and the illustrations have the reference point of Papers 4 and 5, and a pool that is drawn afresh for each front.
  far_race:
    <<: *racing
    cells:
      - {front: spherical, kept_percent: 20, objectives: 5, points: 200}
      - {front: spherical, kept_percent: 20, objectives: 6, points: 150}
      - {front: spherical, kept_percent: 20, objectives: 7, points: 150}
      - {front: spherical, kept_percent: 20, objectives: 8, points: 100}
      - {front: spherical, kept_percent: 20, objectives: 9, points: 90}
      - {front: discontinuous, kept_percent: 20, objectives: 5, points: 300}
      - {front: discontinuous, kept_percent: 20, objectives: 6, points: 150}
      - {front: discontinuous, kept_percent: 20, objectives: 7, points: 80}
      - {front: discontinuous, kept_percent: 20, objectives: 8, points: 45}
      - {front: discontinuous, kept_percent: 20, objectives: 9, points: 40}
      - {front: random, kept_percent: 20, objectives: 5, points: 200}
      - {front: random, kept_percent: 20, objectives: 6, points: 100}
      - {front: random, kept_percent: 20, objectives: 7, points: 80}
      - {front: random, kept_percent: 20, objectives: 8, points: 45}
      - {front: random, kept_percent: 20, objectives: 9, points: 40}
    settings: {<<: *terms, offset: 1}
    special: &fresh_pool {pool: {where: {front: discontinuous}, settings: {sampled_as: discontinuous_pool}}}

  hso_traces:
    kind: search_traces
    runs: 1
    open: false
    algorithms: [hso_search]
    cells:
      - {front: discontinuous, points: 150}
      - {front: spherical, points: 200}
      - {front: random, points: 100}
    grid: {objectives: [6], kept_percent: [20, 50, 80]}
    settings: {rival: {variant: naive}, searches: 5, length: 10, offset: 1, points_share: 1}
    special: *fresh_pool

tables:
  p2_table_1:
    title: "Paper 2, Table I: search against greedy, spherical fronts, 80% removed"
    <<: &race
      build: search_against_greedy
      records: hso_race
      machine: Paper 2
      explanations:
        - reason: >-
            No cause was found. We follow the paper's reference point, the front's worst values. Its Tables I to III agree better
            with our reading that adds 1 to those, as Papers 4 and 5 do.
    where: {front: spherical, kept_percent: 20}
    caption: >-
      Paper 2, Table I. Local search against greedy reduction on spherical fronts, with 80% removed.
      Ratios are of the search's hypervolume to that of one greedy round and its shortcut. Times are counted in
      effort; the last column is the search's equal time over greedy's, in seconds. To match, a search may take 4 times as
      long, or the longer limit if that is more. Each run has one front, which counts if half of its searches match, and where none does, the
      time that they had is a lower bound. The limits are fitted to greedy's published times, so a ratio in such a time is
      judged by the range from half of it to twice.
    claims: &most_removed
      - says: With most points removed, local search always does at least as well as greedy in equal time
        source: Paper 2, Section IV-A
        reads: Its hypervolume is at least {} times greedy's
        supports: search
        full_size: true
        on_subset: true
        digits: 5
        measure: hv_ratio_equal_time
        over: min
        at_least: 1
      - says: With most points removed, local search matches greedy in 0.2% to 52% of greedy's time
        central: true
        supports: search
        source: Paper 2, Section IV-A
        reads: It needs at most {}% of that time
        published: 52
        measure: 100 * time_to_match_s / greedy_time_s
        over: max
        at_most: 52
        no_effect: 100
        full_size: true
        on_subset: true

  p2_table_2:
    title: "Paper 2, Table II: search against greedy, discontinuous fronts, 80% removed"
    <<: *race
    where: {front: discontinuous, kept_percent: 20}
    caption: >-
      Paper 2, Table II. Local search against greedy reduction on discontinuous fronts, with 80% removed. Ratios are of the
      search's hypervolume to that of one greedy round and its shortcut. Equal time means equal counted effort, and the last
      column gives its ratio by the clock. A front counts as matched if half of its searches reach greedy's hypervolume.
    claims: *most_removed

  p2_table_3:
    title: "Paper 2, Table III: search against greedy, random fronts, 80% removed"
    <<: *race
    where: {front: random, kept_percent: 20}
    caption: >-
      Paper 2, Table III. Local search against greedy reduction on random fronts, with 80% removed. Ratios are of the
      search's hypervolume to that of one greedy round and its shortcut. Equal time means equal counted effort, and the last
      column gives its ratio by the clock. A front counts as matched if half of its searches reach greedy's hypervolume.
    claims: *most_removed

  p2_table_4:
    title: "Paper 2, Table IV: search against greedy, spherical fronts, 50% removed"
    <<: *race
    where: {front: spherical, kept_percent: 50}
    caption: >-
      Paper 2, Table IV. Local search against greedy reduction on spherical fronts, with 50% removed. Ratios are of the
      search's hypervolume to that of one greedy round and its shortcut. Equal time means equal counted effort, and the last
      column gives its ratio by the clock. A front counts as matched if half of its searches reach greedy's hypervolume.
    claims: &half_removed
      - says: With half removed, the two give similar results in equal time
        source: Paper 2, Section IV-B
        reads: In the least favourable row, the search's hypervolume is {} times greedy's
        digits: 5
        measure: hv_ratio_equal_time
        over: mean
        at_least: 0.995
        at_most: 1.005
        each: objectives

  p2_table_5:
    title: "Paper 2, Table V: search against greedy, discontinuous fronts, 50% removed"
    <<: *race
    where: {front: discontinuous, kept_percent: 50}
    caption: >-
      Paper 2, Table V. Local search against greedy reduction on discontinuous fronts, with 50% removed. Ratios are of the
      search's hypervolume to that of one greedy round and its shortcut. Equal time means equal counted effort, and the last
      column gives its ratio by the clock. A front counts as matched if half of its searches reach greedy's hypervolume.
    claims: *half_removed

  p2_table_6:
    title: "Paper 2, Table VI: search against greedy, random fronts, 50% removed"
    <<: *race
    where: {front: random, kept_percent: 50}
    caption: >-
      Paper 2, Table VI. Local search against greedy reduction on random fronts, with 50% removed. Ratios are of the
      search's hypervolume to that of one greedy round and its shortcut. Equal time means equal counted effort, and the last
      column gives its ratio by the clock. A front counts as matched if half of its searches reach greedy's hypervolume.
    claims: *half_removed

  p2_table_7:
    title: "Paper 2, Table VII: search against greedy, spherical fronts, 20% removed"
    <<: *race
    where: {front: spherical, kept_percent: 80}
    caption: >-
      Paper 2, Table VII. Local search against greedy reduction on spherical fronts, with 20% removed. Ratios are of the
      search's hypervolume to that of one greedy round and its shortcut. Equal time means equal counted effort, and the last
      column gives its ratio by the clock. A front counts as matched if half of its searches reach greedy's hypervolume.
    claims: &few_removed
      - says: With few points removed, local search does no better than greedy in equal time
        source: Paper 2, Section IV-C
        reads: Its hypervolume is at most {} times greedy's
        digits: 5
        measure: hv_ratio_equal_time
        over: max
        at_most: 1.00005

  p2_table_8:
    title: "Paper 2, Table VIII: search against greedy, discontinuous fronts, 20% removed"
    <<: *race
    where: {front: discontinuous, kept_percent: 80}
    caption: >-
      Paper 2, Table VIII. Local search against greedy reduction on discontinuous fronts, with 20% removed. Ratios are of
      the search's hypervolume to that of one greedy round and its shortcut. Equal time means equal counted effort, and the
      last column gives its ratio by the clock. A front counts as matched if half of its searches reach greedy's
      hypervolume.
    claims: *few_removed

  p2_table_9:
    title: "Paper 2, Table IX: search against greedy, random fronts, 20% removed"
    <<: *race
    where: {front: random, kept_percent: 80}
    caption: >-
      Paper 2, Table IX. Local search against greedy reduction on random fronts, with 20% removed. Ratios are of the
      search's hypervolume to that of one greedy round and its shortcut. Equal time means equal counted effort, and the last
      column gives its ratio by the clock. A front counts as matched if half of its searches reach greedy's hypervolume.
    claims: *few_removed

  p2_table_1_far:
    title: "Paper 2, Table I with the reference point of Papers 4 and 5"
    <<: &far
      build: search_against_greedy
      records: far_race
      machine: Paper 2, with a further reference point
      reading: {kind: fitted, setting: a reference point 1 beyond the worst values}
      claims: *most_removed
    reading_of: thesis/p2_table_1
    where: {front: spherical}
    caption: >-
      Local search against greedy reduction on spherical fronts with 80% removed, as in Paper 2's Table I, but with the
      reference point 1 beyond the worst values. Ratios are of the search's hypervolume to greedy's, in equal counted effort.

  p2_table_2_far:
    title: "Paper 2, Table II with the reference point of Papers 4 and 5"
    <<: *far
    reading_of: thesis/p2_table_2
    where: {front: discontinuous}
    caption: >-
      Local search against greedy reduction on discontinuous fronts with 80% removed, as in Paper 2's Table II, but with the
      reference point 1 beyond the worst values. Ratios are of the search's hypervolume to greedy's, in equal counted effort.

  p2_table_3_far:
    title: "Paper 2, Table III with the reference point of Papers 4 and 5"
    <<: *far
    reading_of: thesis/p2_table_3
    where: {front: random}
    caption: >-
      Local search against greedy reduction on random fronts with 80% removed, as in Paper 2's Table III, but with the
      reference point 1 beyond the worst values. Ratios are of the search's hypervolume to greedy's, in equal counted effort.

figures:
  p2_figure_1:
    title: "Paper 2, Figure 1: where greedy reduction misses the best subset"
    build: greedy_misses
    options: {points: [[4, 16, 2], [3, 16, 3], [2, 16, 4], [8, 4, 4], [6, 4, 6], [4, 4, 8]], keep: 2}
    caption: >-
      Paper 2, Figure 1. Six points of which greedy reduction does not keep the best two. Ties decide which two it
      keeps; the paper's a and f have the same hypervolume.
    claims:
      - says: Greedy reduction keeps 224, and the best two points have 252
        source: Paper 2, Figure 1
        reads: Its truth value in the worked example is {}
        measure: (greedy_reduction == 224) and (optimal == 252)
        over: min
        at_least: 1

  p2_figure_2:
    title: "Paper 2, Figure 2: progress on a discontinuous front, 80% removed"
    <<: &traces {build: progress, records: hso_traces}
    where: {front: discontinuous, kept_percent: 20}
    caption: >-
      Paper 2, Figure 2. Progress on a discontinuous front in 6 objectives, with 80% removed.
      The lines are greedy reduction and five local searches.
      A search gets ten times the effort of greedy's first round, so it may stop before greedy does. The reference point is
      the worst values plus 1, where the paper has the worst values.
    claims: &search_wins
      - says: With most points removed, local search ends at least as high as greedy
        supports: search
        source: Paper 2, Section IV-A
        reads: It ends at {} times greedy's hypervolume
        digits: 5
        measure: search_end / greedy_end
        over: min
        at_least: 0.999999
        full_size: true

  p2_figure_3:
    title: "Paper 2, Figure 3: progress on a spherical front, 80% removed"
    <<: *traces
    where: {front: spherical, kept_percent: 20}
    caption: >-
      Paper 2, Figure 3. Progress on a spherical front in 6 objectives, with 80% removed.
      The lines are greedy reduction and five local searches.
      A search gets ten times the effort of greedy's first round, so it may stop before greedy does. The reference point is
      the worst values plus 1, where the paper has the worst values.
    claims: *search_wins

  p2_figure_4:
    title: "Paper 2, Figure 4: progress on a random front, 80% removed"
    <<: *traces
    where: {front: random, kept_percent: 20}
    caption: >-
      Paper 2, Figure 4. Progress on a random front in 6 objectives, with 80% removed.
      The lines are greedy reduction and five local searches.
      A search gets ten times the effort of greedy's first round, so it may stop before greedy does. The reference point is
      the worst values plus 1, where the paper has the worst values.
    claims: *search_wins

  p2_figure_5:
    title: "Paper 2, Figure 5: progress on a discontinuous front, 50% removed"
    <<: *traces
    where: {front: discontinuous, kept_percent: 50}
    caption: >-
      Paper 2, Figure 5. Progress on a discontinuous front in 6 objectives, with 50% removed.
      The lines are greedy reduction and five local searches.
      A search gets ten times the effort of greedy's first round, so it may stop before greedy does. The reference point is
      the worst values plus 1, where the paper has the worst values.

  p2_figure_6:
    title: "Paper 2, Figure 6: progress on a spherical front, 50% removed"
    <<: *traces
    where: {front: spherical, kept_percent: 50}
    caption: >-
      Paper 2, Figure 6. Progress on a spherical front in 6 objectives, with 50% removed.
      The lines are greedy reduction and five local searches.
      A search gets ten times the effort of greedy's first round, so it may stop before greedy does. The reference point is
      the worst values plus 1, where the paper has the worst values.

  p2_figure_7:
    title: "Paper 2, Figure 7: progress on a random front, 50% removed"
    <<: *traces
    where: {front: random, kept_percent: 50}
    caption: >-
      Paper 2, Figure 7. Progress on a random front in 6 objectives, with 50% removed.
      The lines are greedy reduction and five local searches.
      A search gets ten times the effort of greedy's first round, so it may stop before greedy does. The reference point is
      the worst values plus 1, where the paper has the worst values.

  p2_figure_8:
    title: "Paper 2, Figure 8: progress on a discontinuous front, 20% removed"
    <<: *traces
    where: {front: discontinuous, kept_percent: 80}
    caption: >-
      Paper 2, Figure 8. Progress on a discontinuous front in 6 objectives, with 20% removed.
      The lines are greedy reduction and five local searches.
      A search gets ten times the effort of greedy's first round, so it may stop before greedy does. The reference point is
      the worst values plus 1, where the paper has the worst values.

  p2_figure_9:
    title: "Paper 2, Figure 9: progress on a spherical front, 20% removed"
    <<: *traces
    where: {front: spherical, kept_percent: 80}
    caption: >-
      Paper 2, Figure 9. Progress on a spherical front in 6 objectives, with 20% removed.
      The lines are greedy reduction and five local searches.
      A search gets ten times the effort of greedy's first round, so it may stop before greedy does. The reference point is
      the worst values plus 1, where the paper has the worst values.

  p2_figure_10:
    title: "Paper 2, Figure 10: progress on a random front, 20% removed"
    <<: *traces
    where: {front: random, kept_percent: 80}
    caption: >-
      Paper 2, Figure 10. Progress on a random front in 6 objectives, with 20% removed.
      The lines are greedy reduction and five local searches.
      A search gets ten times the effort of greedy's first round, so it may stop before greedy does. The reference point is
      the worst values plus 1, where the paper has the worst values.
