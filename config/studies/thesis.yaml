# The experiments, tables and figures are in the folder of the same name, chapter by chapter.
title: Hypervolume calculation and use
paper: Bradstreet's PhD thesis (The University of Western Australia) and its seven papers

answers:
  wfg: WFG is the fastest exact algorithm from 5 objectives
  fronts: The test fronts differ widely in how many points become dominated when an objective is dropped
  ordering: Choosing the order of the objectives makes HSO much faster
  subsets: Greedy methods choose subsets about as well as each other, and local search pays only when most points go
  least: The queue and delta updates make the least contributor much cheaper
  iihso: IIHSO and FPL beat HOY, and IIHSO leads on random and discontinuous fronts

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
