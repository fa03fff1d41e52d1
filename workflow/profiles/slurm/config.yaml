# Each job goes to SLURM, with the memory and minutes that its rule declares. docs/clusters.md has the details.
executor: slurm
jobs: 200
cores: 2 # the most that one job claims
latency-wait: 60 # a shared disk may show a finished job's files late
rerun-incomplete: true
keep-going: true

# This needs no accounting database. Without it, Snakemake would wait for one for ever.
slurm-status-command: squeue

# default-resources:
#   slurm_partition: compute
#   slurm_account: my_group
