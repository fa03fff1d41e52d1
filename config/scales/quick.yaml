# What `snakemake --cores all` runs. Its time goes to the main claims: their experiments keep the published budgets, on
# a `subset` of the instances that is chosen by position and not by results. All else is short, and only fills its table.
job_seconds: 30
beside_archive: true
studies:
  r2hca:
    experiments:
      five: &rivals
        runs: 5
        subset: every fourth problem from the second (DTLZ2, WFG2 and WFG6) and its negation
        grid: {problem: [dtlz2, wfg2, wfg6, minus_dtlz2, minus_wfg2, minus_wfg6]}
      many: *rivals
      sizes:
        runs: 5
        subset: every fourth problem from the second (DTLZ2, WFG2 and WFG6)
        grid: {problem: [dtlz2, wfg2, wfg6]}
      cost: {settings: {time_limit: 1}}
      cost_repeated: {runs: 3, settings: {time_limit: 1.5}}
      three: {special: {hard: {settings: {evaluations: 30000}}}}
  beyond:
    experiments:
      exact_selection: {runs: 4, grid: {problem: [dtlz2, wfg4, minus_dtlz2, minus_wfg4]}, settings: {evaluations: 2000}}
      presets: {runs: 4, settings: {evaluations: 10000}}
  hvea:
    experiments:
      zdt_nsga2: &reading {runs: 3}
      zdt_clipping: *reading
      dtlz_nsga2: *reading
      dtlz_clipping: *reading
  hype:
    experiments:
      greedy: {runs: 5}
      ranking: {grid: {samples: [10, 100, 1000, 10000, 100000, 1000000]}}
      sampled_removal: {runs: 3, grid: {samples: [100, 300, 1000, 3000, 10000, 30000, 100000]}}
      correlation: {runs: 6}
      comparison:
        runs: 5
        subset: each of the 17 problems once, with the numbers of objectives in turn
        grid: {problem: [], objectives: []}
        cells:
          - {problem: dtlz1, objectives: 2}
          - {problem: dtlz2, objectives: 3}
          - {problem: dtlz3, objectives: 5}
          - {problem: dtlz4, objectives: 7}
          - {problem: dtlz5, objectives: 10}
          - {problem: dtlz6, objectives: 25}
          - {problem: dtlz7, objectives: 50}
          - {problem: knapsack, objectives: 2}
          - {problem: wfg1, objectives: 3}
          - {problem: wfg2, objectives: 5}
          - {problem: wfg3, objectives: 7}
          - {problem: wfg4, objectives: 10}
          - {problem: wfg5, objectives: 25}
          - {problem: wfg6, objectives: 50}
          - {problem: wfg7, objectives: 2}
          - {problem: wfg8, objectives: 3}
          - {problem: wfg9, objectives: 5}
      adaptive: {runs: 5, grid: {objectives: [5], problem: [dtlz3, wfg2]}}
      released_suite:
        runs: 3
        grid: {objectives: [2, 5, 10], problem: [dtlz2, knapsack, wfg4]}
        settings: &short {generations: 10, assessment_samples: 20000}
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
    algorithms: {shv: &fewer {options: {samples: 1000}}, hype: *fewer, hype_uniform: *fewer, hype_fast: *fewer}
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
      two_polynomial: {runs: 5}
      three_polynomial: {runs: 5}
      seven_polynomial: {runs: 5}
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
      hso_orders:
        <<: &ordered
          runs: 3
          subset: &middle the middle number of objectives (7)
          cells:
            - {front: spherical, objectives: 7, points: 110}
            - {front: linear, objectives: 7, points: 110}
            - {front: discontinuous, objectives: 7, points: 110}
            - {front: random, objectives: 7, points: 130}
        settings: {order_share: 0.05}
      hso_heuristics: *ordered
      order_spread: {settings: {points_share: 0.125, order_share: 0.08, time_limit: 5}}
      wfg_variants: {runs: 3, settings: {budget: 0.02, time_limit: 5}}
      improvements: {settings: {points_share: 0.5}}
      hso_race:
        runs: 3
        subset: *middle
        cells:
          - {front: spherical, kept_percent: 20, objectives: 7, points: 150}
          - {front: discontinuous, kept_percent: 20, objectives: 7, points: 80}
          - {front: random, kept_percent: 20, objectives: 7, points: 80}
          - {front: spherical, kept_percent: 50, objectives: 7, points: 150}
          - {front: discontinuous, kept_percent: 50, objectives: 7, points: 80}
          - {front: random, kept_percent: 50, objectives: 7, points: 70}
          - {front: spherical, kept_percent: 80, objectives: 7, points: 150}
          - {front: discontinuous, kept_percent: 80, objectives: 7, points: 80}
          - {front: random, kept_percent: 80, objectives: 7, points: 70}
        settings: {search_share: 0.2}
        special: {small: {where: {kept_percent: [50, 80]}, settings: {points_share: 0.3, limits: [0.01, 0.001]}}}
      far_race: {runs: 1, settings: {points_share: 0.25, searches: 1, limits: [0.01, 0.001]}}
      hso_traces: {settings: {points_share: 0.25, searches: 3}}
      least_capacity: &least {runs: 3, settings: {fronts: 2, per_decade: 5, budget: 0.007, time_limit: 5}}
      near_capacity: *least
      least_heuristics: {runs: 3, settings: {fronts: 5, per_decade: 5, budget: 0.02, time_limit: 5}}
      point_orders: &orders {settings: {points_share: 0.4, sample_share: 0.002, time_limit: 5}}
      near_orders: *orders
      least_fronts: {settings: {points_share: 0.3, sample_share: 0.004, time_limit: 5}}
      least_offsets: {runs: 3, settings: {fronts: 2, points_share: 0.3, time_limit: 5}}
      greedy_quality: {runs: 10}
      random_quality: {runs: 10}
      greedy_times: &selected
        runs: 3
        subset: *middle
        cells:
          - {front: spherical, objectives: 7, points: 80}
          - {front: discontinuous, objectives: 7, points: 80}
          - {front: random, objectives: 7, points: 70}
      ihso_race: {<<: *selected, settings: {search_share: 0.2}}
      updates:
        runs: 3
        subset: the fewest objectives (4)
        cells:
          - {front: spherical, objectives: 4, points: 300}
          - {front: random, objectives: 4, points: 300}
          - {front: discontinuous, objectives: 4, points: 300}
          - {front: linear, objectives: 4, points: 300}
          - {front: degenerate, objectives: 4, points: 300}
        special: {slow: {where: {front: degenerate}, settings: {points_share: 0.25}}} # it would take five minutes
      queue_turns: {runs: 3, settings: {fronts: 2, points_share: 0.3}}
      reduction_turns: {runs: 3, settings: {points_share: 0.35}}
      level_rivals: {runs: 3, settings: {points_share: 0.4}}
      four_objectives: {runs: 3, settings: {points_share: 0.5}}
