# The experiments, tables and figures are in the folder of the same name, chapter by chapter.
title: Hypervolume calculation and use
paper: Bradstreet's PhD thesis (University of Western Australia) and its seven papers

algorithms:
  auto: {use: auto, label: auto, extra: true}
  hso: {use: hso, label: HSO}
  hso_mdp: {use: hso_mdp, label: HSO+MDP}
  hso_mww: {use: hso_mww, label: HSO+MWW}
  fpl: {use: fpl, label: FPL}
  fpl_mww: {use: fpl_mww, label: FPL+MWW}
  hoy: {use: hoy, label: HOY}
  iihso: {use: iihso, label: IIHSO}
  iihso_in_order: {use: iihso, options: {mww: false, rank: false}, label: IIHSO}
  wfg: {use: wfg, label: WFG}
  wfg_basic: {use: wfg, options: {variant: basic}, label: Basic}
  wfg_sorted: {use: wfg, options: {variant: sorted}, label: Sorted}
  wfg_sliced: {use: wfg, options: {variant: sliced}, label: Sliced to 2-D}
  wfg_sliced_3d: {use: wfg, options: {variant: sliced_3d}, label: Sliced to 3-D}
