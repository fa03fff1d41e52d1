# Minutes on a laptop. Optimisers keep their published budgets, with fewer runs; timings stop at smaller fronts.
job_seconds: 30
studies:
  r2hca:
    experiments:
      variants: {runs: 5}
  thesis:
    experiments:
      capacity: {runs: 3, settings: {budget: 0.05, time_limit: 5}}
      wfg_variants: {runs: 3, settings: {budget: 0.1, time_limit: 5}}
