# A whole paper's experiments. It needs pymoo. To build it:
#   snakemake --cores all mine --configfile config/examples/paper.yaml
studies:
  mine:
    title: A new survival step
    algorithms:
      spread: {survival: examples/spread.py:survive}
      hype: {use: hype}
      nsga3: {use: nsga3}
    problems:
      mw3: {pymoo: mw3}
      beam: {function: examples/beam.py:evaluate, lower: [0.1, 0], upper: [1, 5], constraints: 2}
    compare:
      problems: [maf1, dtlz5, mw3, beam]
      objectives: [3, 5]
      population: {2: 100, 3: 91, 5: 210}
      runs: 30
      indicators: [hypervolume, igd_plus]
      correction: holm
      sweep: {hype: {samples: [1000, 10000]}}
