# What `make reproduce` uses: carry on after an interruption, and let one failed job not hold up the rest.
cores: all
rerun-incomplete: true
keep-going: true
scheduler: greedy # the default starts a solver for every choice, and there are no temporary files to plan for
