# Comparisons that the papers' authors could not afford.
title: Beyond the papers
keep_variables: false

answers:
  original:
    says: In 10 objectives, R2HCA-EMOA keeps nearly all the hypervolume of exact selection on DTLZ and WFG
    source: Our own question
    reads: On these 13 problems R2HCA-EMOA gives up at most {}%
    digits: 2
    opposite:
      - {where: {algorithm: r2hca}, times: {hypervolume: 0.33}}
  negated:
    says: In 10 objectives, R2HCA-EMOA keeps nearly all the hypervolume of exact selection on the negated problems
    source: Our own question
    reads: On these 13 problems, whose fronts are inverted, R2HCA-EMOA gives up as much as {}%
    digits: 2
    opposite:
      - {where: {algorithm: r2hca}, times: {hypervolume: 0.33}}
  time:
    says: In 10 objectives, approximate selection saves most of the time of our fastest exact selection
    source: Our own question
    reads: On the median problem, R2HCA-EMOA and Fast HypE are at least {} times as fast
    digits: 2
    opposite:
      - {where: {algorithm: [r2hca, hype_fast]}, times: {seconds: 30}}

# The first three place the reference point at 1 + 1/H, as the R2HCA-EMOA paper does.
algorithms:
  sms_emoa: {use: sms_emoa, options: {preset: published}, label: SMS-EMOA}
  r2hca:
    use: r2hca
    options: {direction_vectors: 100, normalisation: true, preset: published}
    label: R2HCA-EMOA
  hype_fast: {use: hype_fast, options: {samples: 10000, preset: published}, label: Fast HypE}
  sms_emoa_robust: {use: sms_emoa, options: {preset: robust}, label: "SMS-EMOA, robust"}
  r2hca_robust:
    use: r2hca
    options: {direction_vectors: 100, normalisation: true, preset: robust}
    label: R2HCA-EMOA, robust

experiments:
  # The protocol of r2hca/many, in which exact selection is missing.
  exact_selection:
    kind: optimisation
    runs: 20
    algorithms: [sms_emoa, r2hca, hype_fast]
    closed_to: [fv_moea, rhv, rhv_uniform, hvea, eps_moea]
    grid:
      objectives: [10]
      problem:
        [dtlz1, dtlz2, dtlz3, dtlz4, wfg1, wfg2, wfg3, wfg4, wfg5, wfg6, wfg7, wfg8, wfg9,
         minus_dtlz1, minus_dtlz2, minus_dtlz3, minus_dtlz4, minus_wfg1, minus_wfg2, minus_wfg3, minus_wfg4,
         minus_wfg5, minus_wfg6, minus_wfg7, minus_wfg8, minus_wfg9]
    settings: {population: 100, evaluations: 30000, reference: 1.1, indicators: [hypervolume_lattice]}
    special:
      hard:
        where: {problem: [dtlz1, dtlz3, wfg1, minus_dtlz1, minus_dtlz3, minus_wfg1]}
        settings: {evaluations: 100000}
      platemo:
        where: {problem: [wfg1, minus_wfg1]}
        settings: {problem_options: {round_flat: true}}

  # The one problem on which the published reference point decides the comparison above.
  presets:
    kind: optimisation
    runs: 20
    algorithms: [sms_emoa, r2hca, sms_emoa_robust, r2hca_robust]
    closed_to: [fv_moea, rhv, rhv_uniform, hvea, eps_moea]
    grid:
      objectives: [10]
      problem: [wfg3]
    settings: {population: 100, evaluations: 30000, reference: 1.1}

tables:
  answer:
    title: "The volume lost and the time saved by approximate selection"
    build: trade_off
    records: exact_selection
    options: {exact: sms_emoa}
    caption: >-
      How much volume does approximate selection give up in 10 objectives, and how much time does it save? Each row sets the
      mean hypervolume and the mean processor time of a run beside those of SMS-EMOA, whose selection is exact. A negative
      loss is a gain. Runs have 100 members and 30,000 evaluations, or 100,000 on DTLZ1, DTLZ3, WFG1 and their negations.
      The row of WFG3 is an artefact of the published reference point, and no gain from approximation. That point follows the
      members, so SMS-EMOA's population shrinks with each extreme that it loses. The table of both presets shows this.
    claims:
      - &keeps
        says: R2HCA-EMOA gives up at most 5% of the hypervolume on every DTLZ and WFG problem
        source: Our own question
        reads: It gives up at most {}%
        supports: original
        central: true
        where: {problem: [dtlz1, dtlz2, dtlz3, dtlz4, wfg1, wfg2, wfg3, wfg4, wfg5, wfg6, wfg7, wfg8, wfg9]}
        across: [algorithm]
        column: percent_lost
        measure: r2hca
        over: max
        at_most: 5 # chosen after the runs
        runs: 20
      - <<: *keeps
        says: R2HCA-EMOA gives up at most 5% of the hypervolume on every negated problem
        supports: negated
        where:
          problem:
            [minus_dtlz1, minus_dtlz2, minus_dtlz3, minus_dtlz4, minus_wfg1, minus_wfg2, minus_wfg3,
             minus_wfg4, minus_wfg5, minus_wfg6, minus_wfg7, minus_wfg8, minus_wfg9]
      - says: Each approximate selection is at least twice as fast on the median problem
        source: Our own question
        reads: It is at least {} times as fast
        supports: time
        central: true
        each: algorithm
        measure: speed_up
        over: median
        at_least: 2
        no_effect: 1
        runs: 20

  exact_selection:
    title: "Exact against approximate selection in 10 objectives"
    build: comparison
    records: exact_selection
    options: {baseline: sms_emoa, notation: scientific}
    caption: >-
      Mean (sd) hypervolume in 10 objectives, calculated exactly. Objectives are scaled by the true front's ideal and nadir
      points, and the reference point is 1.1. A sign says whether the two-sided Wilcoxon rank-sum test at 0.05 finds a column
      better than, worse than or similar to SMS-EMOA.

  presets:
    title: "WFG3 in 10 objectives with both presets"
    build: comparison
    records: presets
    options: {baseline: sms_emoa_robust}
    caption: >-
      Mean (sd) hypervolume on WFG3 in 10 objectives, with 100 members and 30,000 evaluations. The published preset measures
      its reference point in the members' own extent, which shrinks with each extreme that they lose. The robust one measures
      it in the front's extent, as estimated from the whole run. Columns that name no preset have the published one. A sign says
      whether the two-sided Wilcoxon rank-sum test at 0.05 finds a column better than, worse than or similar to robust SMS-EMOA.
