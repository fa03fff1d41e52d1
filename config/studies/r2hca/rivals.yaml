# Section IV: R2HCA-EMOA against seven other optimisers.
algorithms:
  sms_emoa: {use: sms_emoa, options: {preset: published}, label: SMS-EMOA}
  fv_moea: {use: fv_moea, options: {preset: published}, label: FV-MOEA}
  hype: {use: hype, options: {fitness: sampled, samples: 10000, preset: published}, label: HypE}
  ar_moea: {use: ar_moea, label: AR-MOEA}
  spea2_sde: {use: spea2_sde, label: SPEA2+SDE}
  gfm_moea: {use: gfm_moea, options: {theta: 0.2, fitting_share: 0.1}, label: GFM-MOEA}
  bce_ibea: {use: bce_ibea, options: {kappa: 0.05}, label: BCE-IBEA}
  sms_emoa_wfg: {use: sms_emoa, options: {volumes: wfg, preset: published}, label: SMS-EMOA on WFG}
  fv_moea_wfg: {use: fv_moea, options: {volumes: wfg, preset: published}, label: FV-MOEA on WFG}

experiments:
  five: &comparison
    kind: optimisation
    runs: 20
    algorithms: [r2hca, sms_emoa, fv_moea, hype, ar_moea, spea2_sde, gfm_moea, bce_ibea]
    closed_to: [hvea] # which takes 3 objectives at most
    grid:
      objectives: [5]
      population: [100]
      problem: &problems
        [dtlz1, dtlz2, dtlz3, dtlz4, wfg1, wfg2, wfg3, wfg4, wfg5, wfg6, wfg7, wfg8, wfg9,
         minus_dtlz1, minus_dtlz2, minus_dtlz3, minus_dtlz4, minus_wfg1, minus_wfg2, minus_wfg3, minus_wfg4,
         minus_wfg5, minus_wfg6, minus_wfg7, minus_wfg8, minus_wfg9]
    settings:
      evaluations: 30000
      reference: 1.1
      indicators: [igd, hypervolume_lattice]
      front_points: 10000
      partial_front: true # WFG3's line, as in PlatEMO, in which the paper ran
      score_dominated: true # The paper does not say. PlatEMO would leave the dominated members out.
      most_exact: 10
      assessment_samples: 1000000
      checkpoints: 10
      curve_samples: 100000
    special:
      hard:
        where: {problem: [dtlz1, dtlz3, wfg1, minus_dtlz1, minus_dtlz3, minus_wfg1]}
        settings: {evaluations: 100000}
      platemo:
        where: {problem: [wfg1, minus_wfg1]}
        settings: {problem_options: {round_flat: true}}

  many:
    <<: *comparison
    algorithms: &others [r2hca, ar_moea, spea2_sde, gfm_moea, bce_ibea]
    # Exact selection would take hours for each run, and a grid of boxes keeps nearly every child.
    closed_to: [sms_emoa, fv_moea, rhv, rhv_uniform, hvea, eps_moea]
    grid: {objectives: [10, 15], population: [100], problem: *problems}

  sizes:
    <<: *comparison
    algorithms: *others
    grid:
      population: [50, 200]
      objectives: [5]
      problem: [dtlz1, dtlz2, dtlz3, dtlz4, wfg1, wfg2, wfg3, wfg4, wfg5, wfg6, wfg7, wfg8, wfg9]

  cost: &cost
    kind: optimiser_timing
    runs: 1
    algorithms: [r2hca, sms_emoa, fv_moea, hype, sms_emoa_wfg, fv_moea_wfg]
    closed_to: [hvea]
    grid: {problem: [dtlz2], objectives: [5, 10, 15]}
    settings: {population: 100, evaluations: 3000, time_limit: 60} # the paper sets no limit, and waits for hours

  # The paper times one run. Its two main claims on speed rest on ten, which a short limit makes affordable.
  cost_repeated:
    <<: *cost
    runs: 10
    at_least: {runs: 10}
    open: false
    in_paper: false
    algorithms: [r2hca, hype, sms_emoa_wfg, fv_moea_wfg]
    settings: {population: 100, evaluations: 3000, time_limit: 3}

  three:
    kind: final_population
    runs: 1
    algorithms: &by_volume [r2hca, sms_emoa, fv_moea, hype]
    grid: {objectives: [3], problem: [dtlz1, dtlz2, wfg2, minus_dtlz1, minus_dtlz2]}
    settings: {population: 100, evaluations: 30000}
    special:
      hard: {where: {problem: [dtlz1, minus_dtlz1]}, settings: {evaluations: 100000}}

tables:
  table_1:
    title: "Table I: against three optimisers that use the hypervolume"
    build: tallies
    records: five
    algorithms: *by_volume
    options: {baseline: r2hca, by: suite}
    caption: >-
      Table I. On how many of the problems with 5 objectives each hypervolume-based optimiser is significantly better or
      worse than R2HCA-EMOA, by the Wilcoxon rank-sum test at 0.05.
    claims:
      - says: SMS-EMOA and FV-MOEA beat R2HCA-EMOA in both suites
        central: true
        source: Section IV-B
        reads: Significant wins exceed losses by at least {}
        supports: exact
        no_effect: 0
        published: 8
        where: {algorithm: [sms_emoa, fv_moea]}
        measure: better - worse
        over: min
        at_least: 1
        runs: 4
        full_size: true
        on_subset: true
      - says: R2HCA-EMOA beats HypE in both suites
        central: true
        source: Section IV-B
        reads: Significant wins exceed losses by at least {}
        supports: hype
        no_effect: 0
        published: 9
        where: {algorithm: hype}
        measure: worse - better
        over: min
        at_least: 1
        runs: 4
        full_size: true
        on_subset: true

  table_2:
    title: "Table II: against four many-objective optimisers"
    build: tallies
    records: [five, many]
    algorithms: *others
    options: {baseline: r2hca, by: suite}
    caption: >-
      Table II. On how many of the problems with 5, 10 and 15 objectives each of four other optimisers has a significantly
      greater or smaller hypervolume than R2HCA-EMOA, by the Wilcoxon rank-sum test at 0.05.
    claims:
      - says: R2HCA-EMOA beats each of the four at every number of objectives in both suites
        source: Section IV-C
        reads: Significant wins exceed losses by at least {}
        supports: rivals
        no_effect: 0
        measure: -greatest_lead
        over: min
        at_least: 1
        runs: 4
        full_size: true
        on_subset: true
      - says: R2HCA-EMOA is significantly better in most comparisons
        source: Section IV-C
        reads: It is in {}% of them
        supports: rivals
        central: true
        published: 84.3 # 263 of 312
        measure: 100 * worse / (better + similar + worse)
        over: mean
        at_least: 50
        runs: 4
        full_size: true
        on_subset: true

  table_5:
    title: "Table V: smaller and larger populations"
    build: tallies
    records: sizes
    algorithms: *others
    options: {baseline: r2hca, by: population_size}
    caption: >-
      Table V. With populations of 50 and 200, on how many of the DTLZ and WFG problems with 5 objectives each of four other
      optimisers has a significantly greater or smaller hypervolume than R2HCA-EMOA, by the Wilcoxon rank-sum test at 0.05.
    claims:
      - says: R2HCA-EMOA beats each of the four at both population sizes
        source: Section IV-D3
        reads: Significant wins exceed losses by at least {}
        supports: rivals
        no_effect: 0
        published: 8
        measure: worse - better
        over: min
        at_least: 1
        runs: 4
        full_size: true
        on_subset: true

  extra_hypervolume:
    title: "Appendices A to C: the hypervolume on each problem"
    build: comparison
    records: &all [five, many, sizes]
    options: {baseline: r2hca, notation: scientific}
    caption: >-
      Appendices A to C. The mean (sd) hypervolume and the sign behind each count of Tables I, II and V. Objectives are
      scaled by the true front's ideal and nadir points, and the reference point is 1.1. With 15 objectives it is sampled.
    claims:
      - says: On the typical problem with 5 objectives, R2HCA-EMOA is only slightly behind exact selection
        source: Sections IV-B and V
        reads: Its median shortfall is {}%
        supports: exact
        where: {objectives: 5, algorithm: [r2hca, sms_emoa, fv_moea]}
        across: algorithm
        column: hypervolume_mean
        measure: [100 * (1 - r2hca / sms_emoa), 100 * (1 - r2hca / fv_moea)]
        over: median
        at_most: 5 # the paper gives no figure
        rests_on: five
        full_size: true
        on_subset: true

  extra_igd:
    title: "Appendix D: IGD on each problem"
    build: comparison
    records: *all
    options: {baseline: r2hca, indicator: igd, notation: scientific}
    caption: >-
      Appendix D. Mean (sd) IGD of the runs behind Tables I, II and V, where smaller is better. It is measured from random
      points of the true front, with the objectives scaled by its ideal and nadir points.
      For WFG3 those lie on its degenerate line. All final members count, where PlatEMO takes only the
      non-dominated ones.

  extra_reference:
    title: "Appendix E: the hypervolume with another reference point"
    build: comparison
    records: *all
    options: {baseline: r2hca, indicator: hypervolume_lattice, notation: scientific}
    caption: >-
      Appendix E. Mean (sd) hypervolume of the runs behind Tables I, II and V, with the reference point 1 + 1/H, where H is
      the number of divisions of a simplex lattice with about as many points as the population.
    claims:
      - says: With this reference point R2HCA-EMOA has the best mean on the Minus problems with 10 objectives
        supports: rivals
        source: Section IV-C
        reads: It does so on a share of {}
        no_effect: 0.2
        published: 1
        where:
          objectives: 10
          problem:
            [minus_dtlz1, minus_dtlz2, minus_dtlz3, minus_dtlz4, minus_wfg1, minus_wfg2, minus_wfg3, minus_wfg4, minus_wfg5,
             minus_wfg6, minus_wfg7, minus_wfg8, minus_wfg9]
        across: algorithm
        column: hypervolume_lattice_mean
        measure: (r2hca > ar_moea) & (r2hca > spea2_sde) & (r2hca > gfm_moea) & (r2hca > bce_ibea)
        over: mean
        at_least: 0.85
        full_size: true
        on_subset: true

figures:
  figure_5:
    title: "Figure 5: the time of a run"
    build: run_times
    records: cost
    labels: {sms_emoa_wfg: SMS-EMOA, fv_moea_wfg: FV-MOEA, sms_emoa: "SMS-EMOA, tuned", fv_moea: "FV-MOEA, tuned"}
    caption: >-
      Figure 5. The time of one run on DTLZ2. As in the paper, SMS-EMOA and FV-MOEA take their volumes from WFG. The tuned
      ones, which are not in the paper, make the same decisions on our fastest kernels. A hatched bar is a run that the
      time limit stopped.
    claims:
      - says: With 5 objectives FV-MOEA is the fastest
        source: Section IV-B
        reads: The fastest of the others takes {} times as long
        where: {objectives: 5}
        across: algorithm
        column: seconds
        measure: [r2hca / fv_moea_wfg, hype / fv_moea_wfg, sms_emoa_wfg / fv_moea_wfg]
        over: min
        at_least: 1
        explanation: &tuned >-
          The cause is the kernel. Our R2HCA-EMOA is compiled throughout, and FV-MOEA's tuned bar shows that the same
          decisions can be made about as fast.
      - says: With 5 objectives R2HCA-EMOA's time is comparable to FV-MOEA's
        source: Section IV-B
        reads: FV-MOEA takes {} times as long
        where: {objectives: 5}
        across: algorithm
        column: seconds
        measure: fv_moea_wfg / r2hca
        over: min
        at_least: 0.5
        at_most: 2
        explanation: *tuned
      - says: The times of R2HCA-EMOA and HypE grow linearly with the objectives
        source: Section IV-B
        reads: 15 objectives take at most {} times as long as 5
        published: 3
        where: {algorithm: [r2hca, hype]}
        across: objectives
        column: seconds
        measure: "`15` / `5`"
        over: max
        at_most: 6 # a factor of 2 more
      - says: With 10 and 15 objectives FV-MOEA is slower than SMS-EMOA
        source: Section IV-B
        reads: It takes at least {} times as long
        from: {objectives: 10}
        across: algorithm
        column: seconds
        measure: fv_moea_wfg / sms_emoa_wfg
        over: min
        at_least: 1
        no_effect: 1 # which is what two runs give that the limit stopped
      - says: With 5 objectives FV-MOEA is faster than SMS-EMOA
        source: Section IV-B
        reads: SMS-EMOA takes {} times as long
        where: {objectives: 5}
        across: algorithm
        column: seconds
        measure: sms_emoa_wfg / fv_moea_wfg
        over: min
        at_least: 1

  figure_6:
    title: "Figure 6: progress in 5 objectives"
    build: hypervolume_gaps
    records: five
    algorithms: *by_volume
    caption: >-
      Figure 6. The mean hypervolume with 5 objectives, as its gap to the greatest mean plus sd on the problem. A band is one
      sd on either side. Each axis, linear or logarithmic, fits the second half of the runs.
    claims:
      - says: In general the hypervolume grows during a run
        source: Section IV-B
        reads: It does in a share of {} of the cases
        no_effect: 0.5
        measure: gain >= 0
        over: mean
        at_least: 0.95
      - says: HypE loses hypervolume on WFG3 as it runs
        source: Section IV-B
        reads: It ends {} below its best mean
        where: {problem: wfg3, algorithm: hype}
        measure: decline
        over: min
        at_least: 0
        no_effect: 0
        full_size: true

  figure_7:
    title: "Figure 7: progress in 10 objectives"
    build: hypervolume_gaps
    records: many
    algorithms: *others
    where: {objectives: 10}
    caption: >-
      Figure 7. The mean hypervolume with 10 objectives, as its gap to the greatest mean plus sd on the problem.
      A band is one sd on either side. Each axis, linear or logarithmic, fits the second half of the runs. The curves are
      estimates that share one seed, and each panel gives their greatest standard error.
    claims:
      - says: R2HCA-EMOA ends with the least gap on most problems
        source: Section IV-C
        reads: It does so on a share of {}
        supports: rivals
        no_effect: 0.2
        published: 0.846 # 22 of 26
        across: algorithm
        column: gap
        measure: (r2hca < ar_moea) & (r2hca < spea2_sde) & (r2hca < gfm_moea) & (r2hca < bce_ibea)
        over: mean
        at_least: 0.51
        full_size: true
        on_subset: true

  extra_times:
    title: "Figure 5 over ten runs"
    build: run_times
    records: cost_repeated
    labels: {sms_emoa_wfg: SMS-EMOA, fv_moea_wfg: FV-MOEA}
    caption: >-
      The mean time of a run on DTLZ2, as in Figure 5, but over several runs and with a short time limit. SMS-EMOA and FV-MOEA
      take their volumes from WFG. A hatched bar is a lower bound, since the limit stopped those runs.
    claims:
      - says: R2HCA-EMOA is faster than HypE at every number of objectives
        central: true
        source: Section IV-B
        reads: HypE takes at least {} times as long
        supports: faster_than_hype
        across: algorithm
        column: seconds
        measure: hype / r2hca
        over: min
        at_least: 1
        full_size: true
      - says: With 10 and 15 objectives R2HCA-EMOA is much faster than SMS-EMOA and FV-MOEA
        central: true
        source: Section IV-B
        reads: They take at least {} times as long
        supports: faster_than_exact
        from: {objectives: 10}
        across: algorithm
        column: seconds
        measure: [sms_emoa_wfg / r2hca, fv_moea_wfg / r2hca]
        over: min
        at_least: 2
        no_effect: 1
        full_size: true

  extra_distributions:
    title: "Appendix F: final populations in 3 objectives"
    build: populations
    records: three
    caption: Appendix F. Final populations with 3 objectives. The problems are our choice.
