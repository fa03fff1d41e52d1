"""The `hvcore` command."""
