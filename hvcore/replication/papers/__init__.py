"""One folder per paper: what its own experiments compute, and how records become tables and figures."""
