# Minutes on a laptop. Optimisers keep their published budgets, with fewer runs; timings stop at smaller fronts.
job_seconds: 30
studies:
  r2hca:
    experiments:
      variants: {runs: 5}
  thesis:
    experiments:
      capacity: &ladder {runs: 3, settings: {per_decade: 6, budget: 0.015, time_limit: 5}}
      rivals: *ladder
      degenerate_growth: *ladder
      mww_capacity: *ladder
      mww_degenerate: *ladder
      degenerate: {runs: 3, settings: {time_limit: 1}}
      pathological: {settings: {points: 200, time_limit: 0.2}}
      limiting: {runs: 3}
      hso_orders: {runs: 3, settings: {points_share: 0.3, order_share: 0.08, time_limit: 5}}
      hso_heuristics: {runs: 3, settings: {points_share: 0.3, time_limit: 5}}
      order_spread: {settings: {points_share: 0.125, order_share: 0.08, time_limit: 5}}
      wfg_variants: {runs: 3, settings: {budget: 0.05, time_limit: 5}}
      hso_race: {runs: 3, settings: {points_share: 0.3, searches: 1, limits: [0.01, 0.001]}}
      hso_traces: {settings: {points_share: 0.25, searches: 3}}
      least_capacity: &least {runs: 3, settings: {fronts: 2, per_decade: 5, budget: 0.007, time_limit: 5}}
      least_heuristics: *least
      point_orders: {settings: {points_share: 0.4, sample_share: 0.002, time_limit: 5}}
      least_fronts: {settings: {points_share: 0.3, sample_share: 0.004, time_limit: 5}}
      least_offsets: {runs: 3, settings: {fronts: 2, points_share: 0.3, time_limit: 5}}
      greedy_times: {runs: 3, settings: {points_share: 0.35, time_limit: 10}}
      ihso_race: {runs: 3, settings: {points_share: 0.35, searches: 1}}
      updates: {runs: 3, settings: {points_share: 0.25, per_decade: 4, time_limit: 10}}
