# Each target makes .venv if it is missing. ARGS goes to Snakemake or pytest: make reproduce ARGS="--config scale=ci"
PYTHON ?= python3
# PYTHON is a program, whatever characters its path has, or else a command with arguments.
QUOTED_PYTHON := '$(subst ','\'',$(value PYTHON))'
BASE_PYTHON := $(if $(shell command -v $(QUOTED_PYTHON)),$(QUOTED_PYTHON),$(PYTHON))
BIN := .venv/bin
# Tools run as modules, since the launchers that pip writes fail where the path has a quote or a dollar sign.
RUN := $(BIN)/python -m
INSTALL := $(RUN) pip install --quiet --disable-pip-version-check --compile --constraint constraints.txt
SNAKEMAKE := $(RUN) hvcore reproduce
PARALLEL := --numprocesses auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder

.PHONY: reproduce rebuild test test-slurm coverage check peers lint docs site

reproduce: .venv/has-test
	$(SNAKEMAKE) $(ARGS)

# The published scale, from the archived records. ARGS may add settings: make rebuild ARGS="only=r2hca"
rebuild: .venv/has-test
	$(SNAKEMAKE) --config scale=paper from_archive=true $(ARGS)

test: .venv/has-test
	$(RUN) pytest $(PARALLEL) $(ARGS)

# It needs root, and Debian's slurmctld, slurmd, slurm-client and munge.
test-slurm: .venv/has-test .venv/has-slurm
	$(RUN) pytest -m slurm $(ARGS)

# The Python outside the kernels that neither the tests nor the check reach, in any process that they start.
coverage: .venv/has-test .venv/has-coverage
	$(RUN) coverage erase
	$(RUN) coverage run -m pytest $(PARALLEL) $(ARGS)
	$(RUN) coverage run -m hvcore reproduce check
	$(RUN) coverage combine --quiet
	$(RUN) coverage report

check: .venv/has-test
	$(SNAKEMAKE) check $(ARGS)

peers: .venv/has-peers
	$(SNAKEMAKE) peers $(ARGS)

# The counts, the costs and the rule graph in the manual.
docs: .venv/has-test
	$(BIN)/python docs/generate.py

# The manual, the reference from the docstrings and the archived results, as web pages in build/site.
site: .venv/has-test .venv/has-site
	$(RUN) sphinx --quiet --fail-on-warning --conf-dir docs/site --doctree-dir build/doctrees . build/site

lint: .venv/has-test .venv/has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(RUN) mypy
	PATH="$$PWD/$(BIN):$$PATH" snakefmt --check Snakefile workflow
	$(RUN) snakemake --lint

$(BIN)/pip:
	@$(BASE_PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "hvcore needs Python 3.11 or later: set PYTHON")'
	$(BASE_PYTHON) -m venv .venv

# A stamp for each extra of pyproject.toml that is installed.
.venv/has-%: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --editable '.[$*]'
	touch $@
