"""The workflow's code. It uses the library, which knows nothing of it."""
