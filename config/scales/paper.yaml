# The published protocols, as config/studies gives them.
job_seconds: 120
