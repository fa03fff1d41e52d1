# The least that exercises every rule. It shows that results regenerate, and decides no verdict.
archive_figures: false
studies:
  r2hca:
    experiments:
      variants:
        runs: 2
        settings: {evaluations: 1000}
        special: {hard: {settings: {evaluations: 2000}}}
  thesis:
    experiments:
      domination: {runs: 2, settings: {points: 200}}
      front_samples: {runs: 1, settings: {points: 30}}
      capacity: &ladder {runs: 1, settings: {per_decade: 4, points: 300, budget: 0.001, time_limit: 10}}
      rivals: *ladder
      degenerate_growth: *ladder
      mww_capacity: *ladder
      mww_degenerate: *ladder
      degenerate: {runs: 1, grid: {objectives: [4, 8, 13]}, settings: {points: 30}}
      pathological: {grid: {objectives: [4, 7, 10]}, settings: {points: 14}}
      limiting: {runs: 1, grid: {objectives: [4, 10]}, settings: {points: 32}}
      hso_orders: {runs: 1, settings: {start: 6, per_decade: 2, points_share: 0.08, order_share: 0.02, time_limit: 10}}
      hso_heuristics: {runs: 1, settings: {start: 6, per_decade: 2, points_share: 0.08, time_limit: 10}}
      order_spread: {settings: {points_share: 0.03, order_share: 0.01, time_limit: 10}}
      wfg_variants: {runs: 1, settings: {per_decade: 3, budget: 0.005}}
