job_seconds: 30
archive_figures: false
