# The least that exercises every rule. It shows that results regenerate, and decides hardly any verdict.
archive_figures: false
studies:
  r2hca:
    experiments:
      variants:
        runs: 2
        settings: {evaluations: 1000}
        special: {hard: {settings: {evaluations: 2000}}}
      five: &rivals
        runs: 4
        grid: {population: [20], problem: [dtlz2, minus_wfg4]}
        settings: {evaluations: 200, front_points: 100, assessment_samples: 1000, checkpoints: 3, curve_samples: 500}
      many: *rivals
      sizes: {<<: *rivals, grid: {population: [10, 16], problem: [wfg4]}}
      cost: {settings: &brief {population: 8, evaluations: 40, time_limit: 10}}
      cost_repeated: {runs: 2, settings: *brief}
      three: {grid: {problem: [dtlz2]}, settings: {population: 20, evaluations: 400}}
  beyond:
    experiments:
      exact_selection: {runs: 2, grid: {problem: [dtlz2, minus_wfg4]}, settings: &small {population: 20, evaluations: 200}}
      presets: {runs: 2, settings: *small}
  hvea:
    experiments:
      zdt: &zdt {runs: 3, settings: {population: 20, evaluations: 1000}}
      dtlz: &dtlz {runs: 3, grid: {problem: [dtlz1, dtlz2]}, settings: {population: 20, evaluations: 1000}}
      zdt_nsga2: *zdt
      dtlz_nsga2: *dtlz
      zdt_clipping: *zdt
      dtlz_clipping: *dtlz
      zdt_ordered: *zdt
      dtlz_ordered: *dtlz
  hype:
    experiments:
      mating: {runs: 4, settings: {generations: 5}}
      greedy: &greedy {runs: 2, settings: {sets: 10}}
      ranking: &ranking {runs: 2, grid: {samples: [10, 1000]}, settings: {sets: 3}}
      sampled_removal: {runs: 1, grid: {samples: [100, 3000]}, settings: {sets: 2}}
      correlation: {runs: 1, settings: {repeats: 30}}
      comparison:
        runs: 3
        grid: {objectives: [2, 3, 7, 50], problem: [dtlz2, knapsack, wfg9]}
        settings: &short {population: 8, generations: 3, assessment_samples: 2000}
      adaptive: {runs: 3, grid: {objectives: [7], problem: [dtlz2]}, settings: *short}
      adaptive_trace: {runs: 2, settings: {population: 8, generations: 6}}
      exact_or_sampled: {runs: 2, settings: *short}
      equal_time: {runs: 2, settings: {population: 8, generations: 4}}
      released_suite: {runs: 3, grid: {objectives: [2, 7], problem: [dtlz2, knapsack, wfg9]}, settings: *short}
      many_matings: {runs: 4, settings: {generations: 5}}
      released_matings: {runs: 4, settings: {generations: 5}}
      greedy_exchanged: *greedy
      released: {runs: 2, grid: {objectives: [2, 5], problem: [dtlz2]}, settings: *short}
      released_knapsack: {runs: 2, grid: {objectives: [5]}, settings: *short}
      released_mating: {runs: 2, settings: *short}
      fitted_mating: {runs: 2, settings: *short}
      adaptive_bounds: {runs: 2, settings: {population: 8}}
  hype_readings:
    experiments:
      greedy: *greedy
      ranking: *ranking
      scalar: &few {runs: 2, algorithms: [ibea, shv, hype], grid: {objectives: [7], problem: [wfg4]}, settings: *short}
      vector: *few
      far: *few
      moving: *few
      full_mutation: *few
      fast: {<<: *few, algorithms: [hype, hype_fast]}
  whype:
    experiments:
      plain_optimum: {settings: {evaluations: 1000}}
      desired_optimum: {settings: {evaluations: 1000}}
      two: &scored {runs: 2, settings: {evaluations: 300, shared_options: {samples: 200}, assessment_samples: 1000}}
      three: *scored
      seven: *scored
      two_polynomial: *scored
      three_polynomial: *scored
      seven_polynomial: *scored
      knapsack: *scored
      two_shown: &shown {settings: {evaluations: 300, shared_options: {samples: 200}}}
      three_shown: *shown
      seven_shown: *shown
      knapsack_shown: *shown
      knapsack_attained: {<<: *shown, runs: 2}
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
      improvements: {runs: 1, settings: {points_share: 0.3}}
      hso_race: &race {runs: 1, settings: {points_share: 0.12, searches: 1, limits: [0.002, 0.0002]}}
      far_race: *race
      hso_traces: {settings: {points_share: 0.1, searches: 1}}
      least_capacity: &least {runs: 1, settings: {fronts: 1, per_decade: 3, points: 100, budget: 0.001, time_limit: 10}}
      near_capacity: *least
      least_heuristics: *least
      point_orders: &orders {runs: 2, settings: {points_share: 0.3, sample_share: 0.0002, time_limit: 10}}
      near_orders: *orders
      least_fronts: {settings: {points_share: 0.2, sample_share: 0.0004, time_limit: 10}}
      least_offsets: {runs: 1, settings: {fronts: 1, points_share: 0.2, time_limit: 10}}
      greedy_quality: {runs: 2, settings: {points_share: 0.3}}
      random_quality: {runs: 2, settings: {points_share: 0.3, repeats: 2}}
      greedy_times: {runs: 1, settings: {points_share: 0.15, time_limit: 10}}
      ihso_race: {runs: 1, settings: {points_share: 0.15, searches: 1}}
      updates: {runs: 1, settings: {points_share: 0.2, per_decade: 3, time_limit: 10}}
      queue_turns: {runs: 1, settings: {fronts: 1, points_share: 0.1}}
      reduction_turns: {runs: 1, settings: {points_share: 0.1}}
      level_rivals: {runs: 1, settings: {points_share: 0.2}}
      four_objectives: {runs: 1, settings: {points_share: 0.1}}
