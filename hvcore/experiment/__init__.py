"""From the configuration to runs, and from runs to records."""
