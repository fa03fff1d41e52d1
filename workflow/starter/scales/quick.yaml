# A scale holds changes to the studies, such as fewer runs for a trial. This one changes nothing.
job_seconds: 30
