title: Distances
algorithms: {nsga2: {use: nsga2}, blind: {use: random_selection}}
experiments:
  runs:
    kind: optimisation
    runs: 2
    algorithms: [nsga2, blind]
    grid: {problem: [zdt1], objectives: [2]}
    settings: {population: 6, evaluations: 30, reference: 9, indicators: [gd]}
tables:
  distance: {build: comparison, records: runs, options: {baseline: nsga2, indicator: gd}, caption: GD.}
