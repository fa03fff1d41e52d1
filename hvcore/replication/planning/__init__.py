"""From checked settings to the jobs that they ask for."""
