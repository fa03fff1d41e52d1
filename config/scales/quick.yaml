# Minutes on a laptop. The large comparisons have fewer and shorter runs, and timings stop at smaller fronts.
job_seconds: 30
studies:
  r2hca:
    algorithms:
      gfm_moea: {options: {fitting_share: 0.5}}
    experiments:
      variants: {runs: 4}
      five: &rivals
        runs: 4
        settings: {evaluations: 1200, front_points: 1000, assessment_samples: 10000, checkpoints: 5, curve_samples: 2000}
        special: {hard: {settings: {evaluations: 1200}}}
      many: *rivals
      sizes: *rivals
      cost: {settings: {time_limit: 1}}
      three: {special: {hard: {settings: {evaluations: 30000}}}}
  beyond:
    experiments:
      exact_selection: {runs: 4, grid: {problem: [dtlz2, wfg4, minus_dtlz2, minus_wfg4]}, settings: {evaluations: 2000}}
  hvea:
    experiments:
      zdt_nsga2: &reading {runs: 3}
      zdt_clipping: *reading
      dtlz_nsga2: *reading
      dtlz_clipping: *reading
  hype:
    algorithms:
      shv: &fewer {options: {samples: 1000}}
      hype: *fewer
      hype_uniform: *fewer
      adaptive: {options: {samples: 2000}}
    experiments:
      greedy: {runs: 5}
      ranking: {runs: 3, grid: {samples: [10, 100, 1000, 10000, 100000, 1000000]}}
      sampled_removal: {runs: 3, grid: {samples: [100, 300, 1000, 3000, 10000, 30000, 100000]}}
      correlation: {runs: 6}
      comparison: {runs: 4, settings: &short {generations: 10, assessment_samples: 20000}}
      adaptive: {runs: 5, grid: {problem: [dtlz2, knapsack, wfg4]}, settings: *short}
      adaptive_trace: {runs: 3, settings: {generations: 110}}
      exact_or_sampled: {runs: 4, settings: {population: 16, generations: 40}}
      equal_time: {runs: 3, settings: {time_limit: 0.25}}
      released_matings: {runs: 1000}
      greedy_exchanged: {runs: 3, settings: {sets: 200}}
      released: {runs: 3, grid: {objectives: [2, 3], problem: [dtlz1, dtlz3]}, settings: *short}
      released_knapsack: {runs: 3, grid: {objectives: [7]}, settings: *short}
      released_mating: {runs: 3, settings: *short}
      fitted_mating: {runs: 3, settings: *short}
      adaptive_bounds: {runs: 3}
  hype_readings:
    algorithms: {shv: *fewer, hype: *fewer, hype_uniform: *fewer, hype_fast: *fewer}
    experiments:
      greedy: {runs: 2, settings: {sets: 200}}
      ranking: {runs: 3, grid: {samples: [10, 100, 1000, 10000, 100000]}}
      scalar: &few {runs: 4, grid: {objectives: [7], problem: [dtlz2, wfg4]}, settings: *short}
      vector: *few
      far: *few
      moving: *few
      full_mutation: *few
      fast: *few
  whype:
    experiments:
      two: {runs: 5}
      three: {runs: 5}
      seven: {runs: 5}
      two_polynomial: {runs: 3}
      three_polynomial: {runs: 3}
      seven_polynomial: {runs: 3}
      knapsack: {runs: 3, settings: {evaluations: 50025, shared_options: {samples: 500}}}
      # In a short run, a population that starts outside the weight may never drift into it.
      knapsack_shown: {settings: {shared_options: {samples: 1000}}}
  thesis:
    experiments:
      capacity: &ladder {runs: 3, settings: {per_decade: 6, budget: 0.015, time_limit: 5}}
      rivals: *ladder
      degenerate_growth: *ladder
      mww_capacity: *ladder
      mww_degenerate: *ladder
      degenerate: {runs: 3, settings: {time_limit: 1}}
      pathological: {settings: {points: 200, time_limit: 0.2}}
      limiting: {runs: 3, settings: {points: 500}}
      hso_orders: {runs: 3, settings: {points_share: 0.3, order_share: 0.08, time_limit: 5}}
      hso_heuristics: {runs: 3, settings: {points_share: 0.3, time_limit: 5}}
      order_spread: {settings: {points_share: 0.125, order_share: 0.08, time_limit: 5}}
      wfg_variants: {runs: 3, settings: {budget: 0.02, time_limit: 5}}
      improvements: {settings: {points_share: 0.5}}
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
      queue_turns: {runs: 3, settings: {fronts: 2, points_share: 0.3}}
      reduction_turns: {runs: 3, settings: {points_share: 0.35}}
      level_rivals: {runs: 3, settings: {points_share: 0.4}}
      four_objectives: {runs: 3, settings: {points_share: 0.5}}
