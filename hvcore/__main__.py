"""`python -m hvcore` is the `hvcore` command."""

from hvcore.cli.main import main

if __name__ == "__main__":
    main()
