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
      capacity:
        runs: 1
        grid: {objectives: [3, 5, 9]}
        settings: {per_decade: 3, points: 1000, budget: 0.005}
      wfg_variants: {runs: 1, settings: {per_decade: 3, budget: 0.005}}
