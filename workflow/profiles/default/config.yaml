# What `make reproduce` uses: carry on after an interruption, and let one failed job not hold up the rest.
cores: all
rerun-incomplete: true
keep-going: true
