# Paper 4: greedy methods and local search, all with IHSO.
experiments:
  # A greedy method keeps the same points on every kernel, so its quality is found on the tuned one.
  greedy_quality:
    kind: subset_quality
    runs: 5
    algorithms: [reduction, addition, auto]
    cells: &sizes
      - {front: spherical, objectives: 5, points: 200}
      - {front: spherical, objectives: 6, points: 120}
      - {front: spherical, objectives: 7, points: 80}
      - {front: spherical, objectives: 8, points: 60}
      - {front: spherical, objectives: 9, points: 40}
      - {front: discontinuous, objectives: 5, points: 300}
      - {front: discontinuous, objectives: 6, points: 150}
      - {front: discontinuous, objectives: 7, points: 80}
      - {front: discontinuous, objectives: 8, points: 45}
      - {front: discontinuous, objectives: 9, points: 40}
      - {front: random, objectives: 5, points: 200}
      - {front: random, objectives: 6, points: 100}
      - {front: random, objectives: 7, points: 70}
      - {front: random, objectives: 8, points: 50}
      - {front: random, objectives: 9, points: 40}
    grid: &shares {kept_percent: [80, 50, 20]}
    settings: {offset: 1, points_share: 1, time_limit: 100}
    special: &authors_front {pool: {where: {front: discontinuous}, settings: {sampled_as: discontinuous_thesis}}}

  random_quality:
    kind: subset_quality
    runs: 5
    open: false
    algorithms: [random_selection]
    cells: *sizes
    grid: *shares
    settings: {offset: 1, points_share: 1, repeats: 100, time_limit: 100}
    special: *authors_front

  greedy_times:
    kind: subset_timing
    runs: 5
    at_least: {runs: 3}
    algorithms: [queue_reduction, ihso_addition, auto]
    cells: *sizes
    grid: *shares
    settings: {offset: 1, points_share: 1, time_limit: 300}
    special: *authors_front

  ihso_race:
    kind: search_race
    runs: 5
    at_least: {runs: 3}
    open: false
    algorithms: [ihso_search]
    cells: *sizes
    grid: *shares
    settings: {rival: {variant: queue}, searches: 5, length: 2, offset: 1, points_share: 1, search_share: 1}
    special: *authors_front

tables:
  p4_table_1:
    title: "Paper 4, Table I: subsets of spherical fronts, 80% kept"
    <<: &methods
      build: selection_methods
      machine: Paper 4
      records: [greedy_quality, random_quality, greedy_times, ihso_race]
      published_names: {queue_reduction: reduction, ihso_addition: addition}
      explanations:
        - columns: [reduction_hv_ratio, addition_hv_ratio]
          reason: No cause was found. The fronts are not the paper's, and a few of them give only a rough sd.
      options: {quality: [greedy_quality, random_quality], times: greedy_times, race: ihso_race}
    where: {front: spherical, kept_percent: 80}
    caption: >-
      Paper 4, Table I. Greedy, searched and random subsets of spherical fronts, with 80% kept.
      Ratios are to the whole front's hypervolume. The times and the searches are on fronts of their own, of the timed
      size. A search gets the effort that the reduction took, and is also shown over the reduction of the same front.
    claims: &most_kept
      - &search_loses
        says: In equal time, local search does worse than greedy reduction
        central: true
        source: Paper 4, Sections IV-A and IV-B
        reads: Its hypervolume is {} times reduction's
        supports: greedy
        digits: 5
        measure: search_over_reduction_equal
        over: mean
        at_most: 1
      - &alike
        says: Addition and reduction keep nearly the same hypervolume
        central: true
        source: Paper 4, Sections IV and V
        reads: In the least favourable row, addition loses {} times the hypervolume that reduction loses
        supports: alike
        measure: (1.000000001 - addition_hv_ratio) / (1.000000001 - reduction_hv_ratio) # either loss can be 0
        rests_on: greedy_quality
        over: mean
        at_least: 0.9
        at_most: 1.1
        each: objectives
      - says: With most points kept, addition takes longer than reduction
        source: Paper 4, Section IV-A
        reads: Addition takes {} times as long
        measure: addition_time_s / reduction_time_s
        over: geometric_mean
        at_least: 1

  p4_table_2:
    title: "Paper 4, Table II: subsets of discontinuous fronts, 80% kept"
    <<: *methods
    where: {front: discontinuous, kept_percent: 80}
    caption: >-
      Paper 4, Table II. Greedy, searched and random subsets of discontinuous fronts, with 80% kept. Ratios are to the whole
      front's hypervolume. A search gets the effort that the reduction took, or twice that, and is also shown over the
      reduction of the same front.
    claims: *most_kept

  p4_table_3:
    title: "Paper 4, Table III: subsets of random fronts, 80% kept"
    <<: *methods
    where: {front: random, kept_percent: 80}
    caption: >-
      Paper 4, Table III. Greedy, searched and random subsets of random fronts, with 80% kept. Ratios are to the whole
      front's hypervolume. A search gets the effort that the reduction took, or twice that, and is also shown over the
      reduction of the same front.
    claims: *most_kept

  p4_table_4:
    title: "Paper 4, Table IV: subsets of spherical fronts, 50% kept"
    <<: *methods
    where: {front: spherical, kept_percent: 50}
    caption: >-
      Paper 4, Table IV. Greedy, searched and random subsets of spherical fronts, with 50% kept. Ratios are to the whole
      front's hypervolume. A search gets the effort that the reduction took, or twice that, and is also shown over the
      reduction of the same front.
    claims:
      - *search_loses
      - *alike
      - &loses_in_twice
        says: Local search does worse even in twice the time
        supports: greedy
        source: Paper 4, Section IV-B
        reads: Its hypervolume is {} times reduction's
        digits: 5
        measure: search_over_reduction_twice
        over: mean
        at_most: 1
      - says: With half kept, addition is the faster on spherical fronts
        <<: &by_front
          source: Paper 4, Section IV-B
          reads: Addition takes {} times as long
          measure: addition_time_s / reduction_time_s
          over: geometric_mean
          full_size: true
        at_most: 1

  p4_table_5:
    title: "Paper 4, Table V: subsets of discontinuous fronts, 50% kept"
    <<: *methods
    where: {front: discontinuous, kept_percent: 50}
    caption: >-
      Paper 4, Table V. Greedy, searched and random subsets of discontinuous fronts, with 50% kept. Ratios are to the whole
      front's hypervolume. A search gets the effort that the reduction took, or twice that, and is also shown over the
      reduction of the same front.
    claims: [*search_loses, *alike, *loses_in_twice]

  p4_table_6:
    title: "Paper 4, Table VI: subsets of random fronts, 50% kept"
    <<: *methods
    where: {front: random, kept_percent: 50}
    caption: >-
      Paper 4, Table VI. Greedy, searched and random subsets of random fronts, with 50% kept. Ratios are to the whole
      front's hypervolume. A search gets the effort that the reduction took, or twice that, and is also shown over the
      reduction of the same front.
    claims:
      - *search_loses
      - *alike
      - *loses_in_twice
      - {<<: *by_front, says: "With half kept, reduction is the faster on random fronts", at_least: 1}

  p4_table_7:
    title: "Paper 4, Table VII: subsets of spherical fronts, 20% kept"
    <<: *methods
    where: {front: spherical, kept_percent: 20}
    caption: >-
      Paper 4, Table VII. Greedy, searched and random subsets of spherical fronts, with 20% kept. Ratios are to the whole
      front's hypervolume. A search gets the effort that the reduction took, or twice that, and is also shown over the
      reduction of the same front.
    claims: &few_kept
      - says: With few points kept, local search is always worse than greedy reduction in equal time
        supports: greedy
        source: Paper 4, Section IV-C
        reads: Its hypervolume is at most {} times reduction's
        digits: 7
        measure: search_over_reduction_equal
        over: max
        at_most: 0.9999999
        explanation: The paper's own Tables VII and VIII also have the search ahead, in four rows.
        by: []
      - *alike
      - says: With few points kept, addition is faster than reduction
        central: true
        supports: addition
        source: Paper 4, Section IV-C
        reads: Addition takes at most {} times as long
        measure: addition_time_s / reduction_time_s
        over: max
        at_most: 1
      - says: With few points kept, addition saves 63.6% to 99.96% of the time
        supports: addition
        source: Paper 4, Section IV-C
        reads: It saves at least {}%
        published: 63.6
        measure: 100 * (1 - addition_time_s / reduction_time_s)
        over: min
        at_least: 63.6
        no_effect: 0
        full_size: true
        on_subset: true
        explanation: >-
          The saving depends on the length of a turn in the reduction's queue, for which the paper's formula is lost. Our
          reading with other lengths shows that, and rules out the small number of fronts.

  p4_table_8:
    title: "Paper 4, Table VIII: subsets of discontinuous fronts, 20% kept"
    <<: *methods
    where: {front: discontinuous, kept_percent: 20}
    caption: >-
      Paper 4, Table VIII. Greedy, searched and random subsets of discontinuous fronts, with 20% kept. Ratios are to the
      whole front's hypervolume. A search gets the effort that the reduction took, or twice that, and is also shown over the
      reduction of the same front.
    claims: *few_kept

  p4_table_9:
    title: "Paper 4, Table IX: subsets of random fronts, 20% kept"
    <<: *methods
    where: {front: random, kept_percent: 20}
    caption: >-
      Paper 4, Table IX. Greedy, searched and random subsets of random fronts, with 20% kept. Ratios are to the whole
      front's hypervolume. A search gets the effort that the reduction took, or twice that, and is also shown over the
      reduction of the same front.
    claims: *few_kept
