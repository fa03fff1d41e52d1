# The experiments, tables and figures are in the folder of the same name, chapter by chapter.
title: Hypervolume calculation and use
paper: Bradstreet's PhD thesis (The University of Western Australia) and its seven papers

answers:
  wfg:
    says: WFG is faster than the earlier exact algorithms
    source: Abstract, Section 5.1 and Paper 7
    reads: >-
      From 5 to 13 objectives, on the type of front that suits WFG least, the fastest earlier algorithm takes {} times as
      long
    digits: 2
    published: a significant margin
    opposite:
      - {where: {algorithm: wfg}, times: {seconds: 1000}}
  iihso_hoy:
    says: IIHSO always beats HOY from 4 objectives
    source: Paper 6, Section V
    reads: From 4 to 11 objectives, on the front that suits it best, HOY takes {} times as long as IIHSO
    digits: 2
    published: usually a substantial amount
    opposite:
      - {where: {algorithm: iihso}, times: {seconds: 10000}}
  iihso_fpl:
    says: IIHSO usually beats FPL in many objectives
    source: Paper 6, abstract and Section V
    reads: On random fronts in 5 to 11 objectives, FPL takes {} times as long
    digits: 2
    published: usually a substantial amount
    opposite:
      - {where: {algorithm: iihso}, times: {seconds: 30}}
  two_more:
    says: In the same time, IIHSO handles about two more objectives than HSO
    source: Section 5.1
    reads: On one machine, the number of objectives that IIHSO gains is {} on average
    digits: 2
    published: 1.9
    note: IIHSO is always the faster. The published figure follows from two tables that were timed on different machines.
    opposite:
      - {where: {algorithm: iihso}, times: {seconds: 100}}
  ordering:
    says: Choosing the order of the objectives makes HSO much faster
    source: Section 5.1 and Paper 1, abstract
    reads: Over all types of front, the heuristic MWW makes HSO {} times as fast as in an average order
    digits: 2
    published: 8.2
    note: "In counted work, which leaves out the heuristic's own cost, MWW always saves a quarter."
    opposite:
      - {where: {algorithm: [hso_mww, hso_mdp]}, times: {seconds: 100}}
  worst_order:
    says: The heuristics reliably avoid the worst order of the objectives
    source: Paper 1, abstract
    reads: In {}% of the cases, a heuristic's longest time is below that of the worst order
    published: all 40
    opposite:
      - {where: {algorithm: [hso_mww, hso_mdp]}, times: {seconds: 100}}
  queue:
    says: A best-first queue finds the least contributor faster than an ordering of the points
    source: Section 5.1 and Paper 3, Section VI
    reads: In 8 and 11 objectives, the best ordering needs {} times the counted effort of the queue
    digits: 2
    published: the queue is superior
    opposite:
      - {where: {algorithm: [queue_rank, queue_dominated]}, times: {seconds: 30, effort: 30}}
  updates:
    says: Updating the contributions saves 72% to 99% of the time of recalculating them
    source: Section 5.1 and Paper 5, abstract
    reads: On the largest fronts of each of five types, the least saving is {}%
    digits: 2
    published: 72% to 99%
    opposite:
      - {where: {algorithm: update}, times: {"seconds*": 100}}
  search:
    says: When most points are removed, local search beats the naive greedy reduction
    source: Paper 2, Section V
    reads: In the slowest case of each type of front, local search needs {}% of greedy's time to match it
    digits: 2
    published: up to 52%
    note: With the reference point of Papers 4 and 5, in place of the one that Paper 2 states, it is within that on all fronts.
    opposite:
      - {where: {kept_percent: 20}, times: {ratio_equal: 0.9, seconds_to_match: 100}}
      - {where: {search: [1, 2, 3, 4, 5]}, times: {ratio: 0.9}}
  greedy:
    says: With IHSO, the greedy methods generally beat local search
    source: Paper 4, abstract
    reads: >-
      With 80% or 50% of the points kept, local search reaches {} times the greedy reduction's hypervolume in equal time
    digits: 5
    published: 0.83 to 0.999
    note: The paper's own tables have that exception too.
    opposite:
      - {where: {algorithm: ihso_search}, times: {ratio_rival: 0.5}}
  addition:
    says: When few points are kept, adding them is much faster than removing the others
    source: Chapter 5 and Paper 4, Section V
    reads: With 20% kept, on the least favourable front of each type, addition takes {} of the time of reduction
    digits: 2
    published: 0.027 to 0.34
    opposite:
      - {where: {algorithm: addition}, times: {seconds: 1000}}
  alike:
    says: Adding points and removing them give subsets of nearly the same hypervolume
    source: Paper 4, Section V
    reads: In the least favourable row of each table, addition loses {} times the hypervolume that reduction loses
    published: up to 1.03
    opposite:
      - {where: {algorithm: addition}, times: {ratio: 0.99}}

algorithms:
  auto: {use: auto, label: auto, extra: true}
  hso: {use: hso, label: HSO}
  hso_mdp: {use: hso_mdp, label: HSO+MDP}
  hso_mww: {use: hso_mww, label: HSO+MWW}
  fpl: {use: fpl, options: {whole_base: true}, label: FPL}
  fpl_mww: {use: fpl_mww, options: {whole_base: true}, label: FPL+MWW}
  hoy: {use: hoy, options: {shortcuts: false}, label: HOY}
  iihso: {use: iihso, label: IIHSO}
  iihso_in_order: {use: iihso, options: {mww: false, rank: false}, label: IIHSO}
  wfg: {use: wfg, options: {shortcuts: false}, label: WFG}
  wfg_basic: {use: wfg, options: {variant: basic, shortcuts: false}, label: Basic}
  wfg_sorted: {use: wfg, options: {variant: sorted, shortcuts: false}, label: Sorted}
  wfg_sliced: {use: wfg, options: {variant: sliced, shortcuts: false}, label: Sliced to 2-D}
  wfg_sliced_3d: {use: wfg, options: {variant: sliced_3d, shortcuts: false}, label: Sliced to 3-D}

  # Those above do only their papers' steps. These have our improvements.
  wfg_tuned: {use: wfg, label: WFG improved, extra: true}
  fpl_tuned: {use: fpl_mww, label: FPL+MWW improved, extra: true}
  hoy_tuned: {use: hoy, label: HOY improved, extra: true}

  # The least contributor: a way to order the points, then one to order the objectives.
  queue_rank: {use: ihso, options: {scheme: queue, heuristic: rank}, label: Queue / rank}
  queue_dominated: {use: ihso, options: {scheme: queue, heuristic: dominated}, label: Queue / dominated}
  rank_rank: {use: ihso, options: {scheme: rank, heuristic: rank}, label: Rank / rank}
  rank_dominated: {use: ihso, options: {scheme: rank, heuristic: dominated}, label: Rank / dominated}
  volume_rank: {use: ihso, options: {scheme: volume, heuristic: rank}, label: Volume / rank}
  volume_dominated: {use: ihso, options: {scheme: volume, heuristic: dominated}, label: Volume / dominated}
  as_given: {use: ihso, options: {scheme: given, heuristic: none}, label: No heuristics}

  # Subsets.
  reduction: {use: greedy_reduction, label: Reduction}
  addition: {use: greedy_addition, label: Addition}
  random_selection: {use: random, label: Random}
  queue_reduction: {use: greedy_reduction, options: {variant: queue}, label: Reduction}
  ihso_addition: {use: greedy_addition, options: {variant: ihso}, label: Addition}
  update: {use: greedy_reduction, options: {variant: delta}, label: Updates}
  full: {use: greedy_reduction, options: {variant: recalculate}, label: Recalculation}
  hso_search: {use: local_search, options: {variant: hso}, label: Local search}
  ihso_search: {use: local_search, options: {variant: ihso}, label: Local search}
