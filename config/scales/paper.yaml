# The published protocols, as config/studies gives them.
job_seconds: 180
studies:
  hype:
    experiments:
      # As published this would take 40 hours. These optimisers are far faster than those of 2008.
      equal_time: {settings: {time_limit: 20}}
      many_matings: {runs: 1000}
      released_matings: {runs: 1000}
