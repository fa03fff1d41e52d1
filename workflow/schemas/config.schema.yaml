$schema: https://json-schema.org/draft/2020-12/schema
description: The configuration, after the studies' files, the scale, config.yaml and --config are merged.
type: object
additionalProperties: false
required: [format]
properties:
  format: {description: The version of this layout., type: integer, minimum: 1}
  scale: {description: A file in config/scales., type: string}
  seed: {description: The root of every run's seed., type: integer, minimum: 0}
  timing_share:
    description: The share of their repetitions that timing experiments keep.
    type: number
    exclusiveMinimum: 0
    maximum: 1
  only:
    description: The studies, tables and figures to build. Empty means all.
    type: [array, string, "null"]
    items: {type: string}
  job_seconds: {description: The estimated length of a job. It changes no result., type: number, exclusiveMinimum: 0}
  reuse_archive: {description: Take an algorithm's records from the archive if it has the same runs or their first ones., type: boolean}
  from_archive: {description: "Build what the archive holds, from its records and with its settings.", type: boolean}
  keep_variables: {description: "Whether all runs keep their final variables, whatever their studies say.", type: [boolean, "null"]}
  keep_old_runs: {description: Use stored runs that other versions of hvcore or of its libraries made., type: boolean}
  beside_archive: {description: Whether the pages show the answers of the archive at `paper` beside their own., type: boolean}
  archive_figures: {description: Whether the archive keeps figures., type: boolean}
  algorithms:
    description: Algorithms to add to the studies' comparisons.
    $ref: "#/$defs/named"
    additionalProperties:
      $ref: "#/$defs/algorithm"
      required: [studies]
      properties:
        extra: {description: An added algorithm is never the paper's., const: true}
        studies: {description: "Studies, or experiments as study/name.", $ref: "#/$defs/texts"}
  studies:
    $ref: "#/$defs/named"
    additionalProperties: {$ref: "#/$defs/study"}

$defs:
  named:
    type: object
    propertyNames: {type: string, pattern: "^[a-z][a-z0-9_]*$"}
  texts: {type: [array, string], items: {type: string}, minItems: 1, uniqueItems: true}
  scalar: {type: [string, number, boolean]}
  where:
    description: Keeps the rows that have each key's value, or one of its values.
    type: object
    additionalProperties: {type: [string, number, boolean, array]}

  study:
    type: object
    additionalProperties: false
    required: [title]
    properties:
      title: {type: string}
      paper: {description: The publication that it replicates., type: string}
      answers:
        description: The paper's main claims, by the names that claims give in supports.
        $ref: "#/$defs/named"
        additionalProperties: {$ref: "#/$defs/main_claim"}
      keep_variables: {description: Whether its runs keep their final variables. By default all do but a paper's., type: boolean}
      algorithms: {$ref: "#/$defs/named", additionalProperties: {$ref: "#/$defs/algorithm"}}
      problems: {$ref: "#/$defs/named", additionalProperties: {$ref: "#/$defs/problem"}}
      indicators: {$ref: "#/$defs/named", additionalProperties: {$ref: "#/$defs/indicator"}}
      compare: {$ref: "#/$defs/compare"}
      experiments: {$ref: "#/$defs/named", additionalProperties: {$ref: "#/$defs/experiment"}}
      tables: {$ref: "#/$defs/named", additionalProperties: {$ref: "#/$defs/artefact"}}
      figures: {$ref: "#/$defs/named", additionalProperties: {$ref: "#/$defs/artefact"}}

  algorithm:
    description: It has one of the first eight keys. Any key that is not listed is an option.
    type: object
    properties:
      use: {description: A method of the library., type: string}
      optimiser: {description: "A whole optimiser, as module:function or file.py:function.", type: string}
      survival: {description: A survival step., type: string}
      pymoo: {description: "A pymoo algorithm's class, or a function that builds one.", type: string}
      fronts: {description: A folder of results made elsewhere., type: string, minLength: 1}
      hypervolume: {description: A function that calculates the hypervolume., type: string}
      least_contributor: {description: A function that finds the least contributor., type: string}
      subset: {description: A function that chooses a subset., type: string}
      options: {type: object}
      label: {description: Its name in tables and legends., type: string, minLength: 1}
      extra: {description: It is not from the paper., type: boolean}
      sits_out:
        description: The problems on which it makes no run. An item may instead choose instances by their keys.
        type: [array, string, object]
        <<: &instances
          minProperties: 1
          additionalProperties: false
          properties:
            problem: {$ref: "#/$defs/texts"}
            objectives: {type: [array, integer], items: {type: integer}}
        items: {<<: *instances, type: [string, object]}
      depends_on: &depends_on {description: "Files or folders that its code reads in a way that Python does not see.", $ref: "#/$defs/texts"}

  problem:
    type: object
    if: {required: [pymoo]}
    then:
      description: A problem of pymoo. Any key that is not listed is one of its options.
      properties:
        pymoo: {description: Its name for pymoo's get_problem., type: string}
        options: {type: object}
        ideal: &numbers {type: array, minItems: 1, items: {type: number}}
        nadir: *numbers
        depends_on: *depends_on
        front: &front {description: A file with points of the true front., type: string}
    else:
      additionalProperties: false
      required: [function, lower, upper]
      properties:
        function: {description: "It gives the objectives to minimise. module:function or file.py:function.", type: string}
        pymoo: {description: This takes the place of the function and its bounds.}
        lower: *numbers
        upper: *numbers
        objectives: {description: Their number. Without it or a front's the function is called to count them., type: integer, minimum: 2}
        constraints: {description: The number of further values that it gives. They are feasible at or below 0., type: integer, minimum: 0}
        ideal: *numbers
        nadir: *numbers
        front: *front
        depends_on: *depends_on
        vectorised: {description: The function takes a row for each vector., type: boolean}
        binary: {description: The variables are 0 or 1., type: boolean}

  indicator:
    type: object
    additionalProperties: false
    required: [function, better]
    properties:
      function: {description: "It is called as f(points, front) for a number. module:function or file.py:function.", type: string}
      better: {enum: [lower, higher]}
      label: {description: Its name in captions and on axes., type: string, minLength: 1}
      depends_on: *depends_on

  compare:
    description: An experiment with all the study's algorithms, and its tables and figures.
    type: object
    additionalProperties: false
    required: [problems, runs]
    properties:
      problems: {$ref: "#/$defs/texts"}
      objectives: {type: [array, integer], minimum: 2, minItems: 1, uniqueItems: true, items: {type: integer, minimum: 2}}
      runs: {type: integer, minimum: 2}
      indicators:
        description: A list of names. The study's own indicators are always scored.
        type: [array, object]
        items: {type: string}
      convention: {description: The units and fronts by which populations are scored., enum: [normalised, own_units, platemo]}
      baseline: {description: The algorithm that the signs refer to. By default the first., type: string}
      level: {description: The significance level., type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
      correction: {description: For multiple tests., enum: [none, holm]}
      statistic: {description: The mean with the sd or the median with the IQR., enum: [mean, median]}
      sweep:
        description: For some algorithms the values of some options. Each combination is a variant.
        type: object
        additionalProperties:
          $ref: "#/$defs/named"
          minProperties: 1
          additionalProperties: {type: array, minItems: 1, uniqueItems: true}
      rank_variants: {description: Whether all variants take their algorithm's place in the main tables., type: boolean}
      population: &by_instance
        description: One number, or numbers by problem, by number of objectives and by default.
        type: [integer, object]
        additionalProperties: {type: [integer, object], additionalProperties: {type: integer}}
      evaluations: *by_instance
      reference: {type: number}
      variables: *by_instance
      shared_options: {type: object}
      most_exact: {description: Above so many objectives the hypervolume is sampled., type: integer}

  experiment:
    type: object
    additionalProperties: false
    required: [kind, runs]
    properties:
      kind: {type: string}
      runs: {description: Repetitions of each algorithm on each cell., type: integer, minimum: 1}
      in_paper: {description: "If false, captions do not compare its runs with the paper's.", type: boolean}
      subset: {description: "In a scale: the rule by which its cells were chosen from the published ones, in words.", type: string}
      at_least:
        description: What `timing_share` leaves in any case. A ladder with this budget reaches the paper's sizes.
        type: object
        additionalProperties: false
        properties:
          runs: {type: integer, minimum: 1}
          fronts: {type: integer, minimum: 1}
          budget: {type: number, exclusiveMinimum: 0}
          time_limit: {type: number, exclusiveMinimum: 0}
      algorithms: {type: array, items: {type: string}, uniqueItems: true}
      options_of:
        description: Options that replace an algorithm's own, in this experiment alone.
        type: object
        additionalProperties: {type: object}
      open: {description: Whether the user's added algorithms join it. By default they do., type: boolean}
      closed_to: {description: Methods that do not join it when added., type: array, items: {type: string}}
      cells:
        description: Cells listed one by one. Each is crossed with the grid.
        type: array
        minItems: 1
        uniqueItems: true
        items: {type: object, additionalProperties: {$ref: "#/$defs/scalar"}}
      grid:
        description: Every combination of these values is a cell. An empty list leaves that key to the `cells`.
        type: object
        additionalProperties: {type: array, uniqueItems: true, items: {$ref: "#/$defs/scalar"}}
      settings: {description: What all cells share., type: object}
      special:
        description: Other settings for some cells.
        $ref: "#/$defs/named"
        additionalProperties:
          type: object
          additionalProperties: false
          required: [where, settings]
          properties:
            where: {$ref: "#/$defs/where"}
            settings: {type: object}

  artefact:
    type: object
    additionalProperties: false
    required: [build, caption]
    properties:
      build: {description: "The builder that makes it from records, or your file.py:function or module:function.", type: string}
      caption: {type: string}
      records: {description: Experiments of the same study., $ref: "#/$defs/texts"}
      algorithms:
        description: The algorithms to show, by default all. Extra ones are always shown.
        type: array
        items: {type: string}
        uniqueItems: true
      reads_published: {description: "A published table, as study/name, that the function reads.", type: string}
      reading_of: {description: "The tables or figures, as study/name, whose published results it tries under other settings.", $ref: "#/$defs/texts"}
      title: {description: Its heading on the pages., type: string}
      reading:
        description: Whose settings a reading has. The authors' can change an answer, and fitted ones cannot.
        type: object
        additionalProperties: false
        required: [kind, setting]
        properties:
          kind: {enum: [authors, fitted]}
          setting: {description: "What it changes, in words that can follow 'with'.", type: string, minLength: 1}
      machine: {description: The timed cells of a study's tables that have the same one share a machine factor., type: string}
      labels: {description: Other labels for some algorithms., type: object, additionalProperties: {type: string}}
      published_names:
        description: What the published table calls an algorithm, where that is not its name here.
        type: object
        additionalProperties: {type: string}
      where: {$ref: "#/$defs/where"}
      options: {description: Options of the function., type: object}
      depends_on: *depends_on
      claims: {type: array, items: {$ref: "#/$defs/claim"}}
      explanations:
        description: What was found on investigating published cells that differ.
        type: array
        items:
          type: object
          additionalProperties: false
          required: [reason]
          properties:
            where: {$ref: "#/$defs/where"}
            columns: {$ref: "#/$defs/texts"}
            reason: {type: string}

  main_claim:
    description: One statement of the paper's abstract or conclusions. Text alone is what it says.
    type: [object, string]
    additionalProperties: false
    required: [says]
    properties:
      says: {type: string}
      source: &source {description: Where the paper says it., type: string}
      reads: {description: "A sentence for the figures of its central tests, with {} in their place.", type: string, pattern: "\\{\\}"}
      over: {description: "How those figures become one, by default their range. count is the number of all its tests that pass.", enum: [range, sum, count]}
      published: {description: The paper's own figure for that sentence., type: [string, number]}
      digits: {description: The significant digits of our figure., type: integer, minimum: 1, maximum: 17}
      note: {description: What a reader should also know if it does not simply hold., type: string}
      opposite:
        description: Changes of the records that make its opposite true. They are its control.
        type: array
        minItems: 1
        items:
          type: object
          additionalProperties: false
          required: [times]
          properties:
            where: {$ref: "#/$defs/where"}
            times: {description: A factor for each column. A name may have wildcards., type: object, additionalProperties: {type: number}}

  claim:
    type: object
    additionalProperties: false
    required: [says, measure, over]
    dependentRequired: {across: [column], column: [across]}
    properties:
      says: {description: The paper's claim., type: string}
      source: *source
      central: {description: "It is at the centre of the main claim that it supports, which fails if it is significantly reversed.", type: boolean}
      published: {description: The paper's own figure for it., type: [string, number]}
      reads: {description: "A sentence for the measured figure, with {} in its place.", type: string, pattern: "\\{\\}"}
      digits: {description: The significant digits of that figure., type: integer, minimum: 1, maximum: 17}
      supports: {description: One of the study's answers., type: string}
      no_effect: {description: The figure's interval must exclude this. By default it must be within the bounds., type: number}
      not_comparable: {description: Why our figure cannot decide it., type: string}
      where: {$ref: "#/$defs/where"}
      from: {description: Keeps the rows with at least these values., type: object, additionalProperties: {type: number}}
      across: {description: Keys whose values become the names in the measure., $ref: "#/$defs/texts"}
      column: {description: The column that those names stand for., type: string}
      by: {description: The keys that tell cells apart. By default all the others., type: array, items: {type: string}}
      each: {description: The test must pass for each value of these keys., $ref: "#/$defs/texts"}
      measure: {description: Arithmetic that gives a number for each cell., $ref: "#/$defs/texts"}
      over:
        description: How the cells' numbers become one. min_of_means is the least of each measure's geometric mean.
        enum: [min, max, mean, median, geometric_mean, min_of_means, sum]
      at_least: {type: number}
      at_most: {type: number}
      runs: {description: The fewest runs that can decide it. By default 3 or as published., type: integer, minimum: 1}
      rests_on: {description: The one experiment among the records whose runs and sizes count., type: string}
      full_size: {description: Only the published settings can decide it., type: boolean}
      on_subset: {description: "With `full_size`: a scale's `subset` of the cells can decide it too.", type: boolean}
      explanation: {description: What was found on investigating its failure., type: string}
      test_of_cause: {description: "It is ours, and looks for the cause of a difference. It counts as a further reading.", type: boolean}
