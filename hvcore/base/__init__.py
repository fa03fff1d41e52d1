"""What needs no compiler: input checks, options, name tables and files."""
