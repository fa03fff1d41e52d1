# Minutes on a laptop. Optimisers keep their published budgets, with fewer runs; timings stop at smaller fronts.
job_seconds: 30
studies:
  r2hca:
    experiments:
      variants: {runs: 5}
  thesis:
    experiments:
      capacity: &ladder {runs: 3, settings: {per_decade: 6, budget: 0.03, time_limit: 5}}
      rivals: *ladder
      degenerate_growth: *ladder
      mww_capacity: *ladder
      mww_degenerate: *ladder
      degenerate: {runs: 3, settings: {time_limit: 1}}
      pathological: {settings: {points: 300, time_limit: 0.5}}
      limiting: {runs: 3}
      hso_orders: {runs: 3, settings: {points_share: 0.3, order_share: 0.15, time_limit: 5}}
      hso_heuristics: {runs: 3, settings: {points_share: 0.3, time_limit: 5}}
      order_spread: {settings: {points_share: 0.125, order_share: 0.15, time_limit: 5}}
      wfg_variants: {runs: 3, settings: {budget: 0.05, time_limit: 5}}
