# The published protocols, as config/studies gives them.
job_seconds: 180
studies:
  # Five runs are published, and a main claim rests on at least ten where those are cheap.
  hvea:
    experiments: {dtlz: &ten {runs: 10}, dtlz_nsga2: *ten, dtlz_clipping: *ten, dtlz_ordered: *ten}
  thesis:
    experiments:
      greedy_quality: *ten
      random_quality: *ten
      # As published these would take 100 hours.
      point_orders: &orders {settings: {sample_share: 0.06}}
      near_orders: *orders
      least_fronts: {settings: {sample_share: 0.16}}
      order_spread: {settings: {order_share: 0.5}}
  hype:
    experiments:
      # As published this would take 40 hours. These optimisers are far faster than those of 2008.
      equal_time: {settings: {time_limit: 20}}
      many_matings: {runs: 1000}
      released_matings: {runs: 1000}
