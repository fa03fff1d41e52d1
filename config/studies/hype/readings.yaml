# The report's results with what its authors' released programs do, where those depart from the text.
algorithms:
  pisa_hype: {use: pisa_hype, label: HypE}
  pisa_hype_uniform: {use: pisa_hype, options: {mates_by_fitness: false}, label: HypE*}
  pisa_random: {use: pisa_hype, options: {measure: constant}, label: RS}
  pisa_sampled: {use: pisa_hype, options: {fitness: sampled}, label: HypE-s}
  pisa_sampled_uniform: {use: pisa_hype, options: {fitness: sampled, mates_by_fitness: false}, label: HypE*-s}
  pisa_rhv: {use: pisa_hype, options: {measure: contribution}, label: RHV}
  pisa_rhv_uniform: {use: pisa_hype, options: {measure: contribution, mates_by_fitness: false}, label: RHV*}
  origin_hype: {use: pisa_hype, options: {from_origin: true}, label: HypE}
  origin_hype_uniform: {use: pisa_hype, options: {from_origin: true, mates_by_fitness: false}, label: HypE*}

experiments:
  greedy_exchanged:
    kind: greedy_removal
    runs: 100
    grid: {objectives: [2], reference: [2]}
    settings: {points: 10, removed: 5, sets: 1000, exchanged: true, scaled: true}

  released:
    kind: search
    open: false
    runs: 30
    algorithms: [shv, ibea, nsga2, pisa_random, spea2, pisa_hype, pisa_hype_uniform]
    grid: {objectives: [2, 3, 5], problem: [dtlz1, dtlz2, dtlz3, dtlz4, dtlz5, dtlz6, dtlz7]}
    settings: &every_variable {population: 50, generations: 200, variables: 300, mutation_probability: 1}

  released_knapsack:
    kind: search
    open: false
    runs: 30
    algorithms: [shv, ibea, nsga2, pisa_random, spea2, origin_hype, origin_hype_uniform]
    grid: {objectives: [5, 7, 10, 25], problem: [knapsack]}
    settings: {population: 50, generations: 200, variables: 400, search_bound: 15000, assessment_samples: 1000000}

  released_mating: &mating
    kind: search
    open: false
    runs: 30
    algorithms: [pisa_hype, pisa_sampled, pisa_hype_uniform, pisa_sampled_uniform, pisa_rhv, pisa_rhv_uniform]
    grid: {objectives: [2, 3], problem: [dtlz2]}
    settings: *every_variable
  fitted_mating: {<<: *mating, settings: {<<: *every_variable, search_bound: 20}}

  adaptive_bounds:
    kind: search
    open: false
    runs: 30
    algorithms: [adaptive_95]
    grid: {objectives: [5], problem: [dtlz2], search_bound: [15, 16, 18, 30]}
    settings: {population: 50, generations: 5, variables: 300, checkpoints: every}
