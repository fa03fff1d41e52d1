"""The workflow's files. Only `benchmark` is imported, by its rules, the tests and the manual."""
