name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # check looks for the commits that the archives cite
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - run: .ci/run
