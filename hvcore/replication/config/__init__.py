"""From the files that a user writes to checked settings."""
