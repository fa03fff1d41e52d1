format: 1
scale: ci
only: [mine/hypervolume, mine/hypervolume_scores, mine/convergence, far]
studies:
  mine:
    title: Mine
    algorithms:
      hype: {use: hype, samples: 100}
      own: {optimiser: own.py:search}
      theirs: {fronts: theirs}
    problems:
      truss: {function: own.py:truss, lower: [0, 0], upper: [1, 1], ideal: [0, 0], nadir: [1, 1]}
    compare: {problems: [zdt1, truss], runs: 2, population: 6, evaluations: 30, reference: 9}
