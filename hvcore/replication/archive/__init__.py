"""The results that are kept in the repository, and the check that they regenerate."""
