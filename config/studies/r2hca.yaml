# Tables III and IV. The comparisons with other optimisers are in the folder of the same name.
title: R2HCA-EMOA
paper: Shang and Ishibuchi, A New Hypervolume-based Evolutionary Algorithm for Many-objective Optimization

answers:
  rivals:
    says: R2HCA-EMOA beats four recent many-objective optimisers
    source: Abstract and Section V
    reads: R2HCA-EMOA is significantly better in {}% of the comparisons
    published: 84.3% of 312
    opposite:
      - {where: {algorithm: r2hca}, times: {"hypervolume*": 0.33, "curve_*": 0.33}}
  hype:
    says: R2HCA-EMOA reaches a greater hypervolume than HypE
    source: Section V
    reads: In each suite, the significant wins of R2HCA-EMOA over HypE exceed its losses by at least {}
    published: 9, of 13 problems
    opposite:
      - {where: {algorithm: r2hca}, times: {"hypervolume*": 0.33, "curve_*": 0.33}}
  exact:
    says: R2HCA-EMOA is only slightly outperformed by exact selection in 5 objectives
    source: Section V
    reads: In each suite, the significant wins of SMS-EMOA and FV-MOEA exceed their losses by at least {}
    published: 8, of 13 problems
    opposite:
      - {where: {algorithm: r2hca}, times: {"hypervolume*": 0.33, "curve_*": 0.33}}
  faster_than_hype:
    says: R2HCA-EMOA is faster than HypE
    source: Abstract and Section V
    reads: With 5, 10 and 15 objectives, HypE takes at least {} times as long
    digits: 2
    published: much slower
    opposite:
      - {where: {algorithm: r2hca}, times: {seconds: 30}}
  faster_than_exact:
    says: With many objectives, R2HCA-EMOA is much faster than exact selection
    source: Abstract and Section V
    reads: With 10 and 15 objectives, SMS-EMOA and FV-MOEA take at least {} times as long
    published: several hours with 15
    opposite:
      - {where: {algorithm: r2hca}, times: {seconds: 10000}}
  normalisation:
    says: Normalisation improves R2HCA-EMOA
    source: Abstract
    reads: Of 13 problems, normalisation wins significantly on {} more than it loses
    published: 4
    note: On DTLZ1 to DTLZ3 the two means hardly differ, here and in the paper, which itself excepts WFG3.
    opposite:
      - {where: {algorithm: r2hca}, times: {hypervolume: 0.9}}

algorithms:
  r2hca:
    use: r2hca
    options: {direction_vectors: 100, normalisation: true, preset: published}
    label: R2HCA-EMOA
  unnormalised:
    use: r2hca
    options: {direction_vectors: 100, normalisation: false, preset: published}
    label: Without normalisation
  vectors_50:
    use: r2hca
    options: {direction_vectors: 50, normalisation: true, preset: published}
    label: 50 vectors
  vectors_200:
    use: r2hca
    options: {direction_vectors: 200, normalisation: true, preset: published}
    label: 200 vectors

experiments:
  variants:
    kind: optimisation
    runs: 20
    algorithms: [r2hca, unnormalised, vectors_50, vectors_200]
    closed_to: [hvea] # which takes 3 objectives at most
    grid:
      problem: [dtlz1, dtlz2, dtlz3, dtlz4, wfg1, wfg2, wfg3, wfg4, wfg5, wfg6, wfg7, wfg8, wfg9]
      objectives: [5]
    settings: {population: 100, evaluations: 30000, reference: 1.1}
    special:
      hard:
        where: {problem: [dtlz1, dtlz3, wfg1]}
        settings: {evaluations: 100000}
      # The paper used PlatEMO, whose WFG1 rounds an intermediate value.
      platemo:
        where: {problem: wfg1}
        settings: {problem_options: {round_flat: true}}

tables:
  table_3:
    title: "Table III: with and without normalisation"
    build: comparison
    records: variants
    algorithms: [unnormalised, r2hca]
    options: {baseline: r2hca, varying: normalisation}
    caption: >-
      Table III. Mean (sd) hypervolume of R2HCA-EMOA without and with normalisation. Objectives are scaled by the true
      front's ideal and nadir points, and the reference point is 1.1. A sign says whether the Wilcoxon rank-sum test at
      0.05 finds a column better than, worse than or similar to R2HCA-EMOA.
    explanations:
      - &signs
        columns: versus_baseline
        reason: A test on 20 runs can fall either way when the means are close. The means have verdicts of their own.
    claims:
      - says: Normalisation gives the better mean on almost all problems
        source: Section IV-D1
        reads: It does so on {} of 13
        supports: normalisation
        no_effect: 6.5
        published: 12
        across: algorithm
        column: hypervolume_mean
        measure: r2hca > unnormalised
        over: sum
        at_least: 10
        runs: 20
        full_size: true
        explanation: >-
          On DTLZ1 to DTLZ3 the two means are within 0.001 of each other, here and in the paper, so little decides
          which is the greater.
      - says: Normalisation is significantly better on many WFG problems
        source: Section IV-D1
        reads: It is so on {} of 9
        supports: normalisation
        no_effect: 0
        published: 5
        where: {algorithm: unnormalised, problem: [wfg1, wfg2, wfg3, wfg4, wfg5, wfg6, wfg7, wfg8, wfg9]}
        measure: sign < 0
        over: sum
        at_least: 4
        runs: 20
        full_size: true
      - says: Normalisation is significantly better more often than it is significantly worse
        central: true
        source: Section IV-D1
        reads: It wins significantly on {} more problems than it loses
        supports: normalisation
        no_effect: 0
        published: 4
        where: {algorithm: unnormalised}
        measure: -sign
        over: sum
        at_least: 1
        runs: 5
        full_size: true
      - says: On the typical problem, normalisation gives more hypervolume
        source: Section IV-D1
        reads: The median gain over the problems is {}%
        supports: normalisation
        published: 0.67
        across: algorithm
        column: hypervolume_mean
        measure: 100 * (r2hca / unnormalised - 1)
        over: median
        at_least: 0
        full_size: true

  table_4:
    title: "Table IV: the number of direction vectors"
    build: comparison
    records: variants
    algorithms: [vectors_50, vectors_200, r2hca]
    options: {baseline: r2hca, varying: direction_vectors}
    caption: >-
      Table IV. Mean (sd) hypervolume of R2HCA-EMOA with 50 and 200 direction vectors, and with its usual 100. Objectives
      are scaled by the true front's ideal and nadir points, and the reference point is 1.1. A sign says whether the
      Wilcoxon rank-sum test at 0.05 finds a column better than, worse than or similar to that with 100.
    explanations:
      - *signs
      - where: {problem: dtlz4}
        columns: hypervolume_mean
        reason: >-
          A run on DTLZ4 either keeps the whole front or loses a part, so the mean turns on how many do. The paper
          prints no sd here, and ours understates it when few runs are lost.
    claims:
      - says: 100 direction vectors beat 50
        source: Section IV-D2
        reads: 100 win significantly on {} more problems than they lose
        no_effect: 0
        published: 9
        where: {algorithm: vectors_50}
        measure: -sign
        over: sum
        at_least: 1
        runs: 5
        full_size: true
      - says: 200 direction vectors beat 100
        source: Section IV-D2
        reads: 200 win significantly on {} more problems than they lose
        no_effect: 0
        published: 8
        where: {algorithm: vectors_200}
        measure: sign
        over: sum
        at_least: 1
        runs: 5
        full_size: true
