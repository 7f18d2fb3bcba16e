PYTHON ?= python3
VENV ?= .venv
SEEDS ?= 200
PACKAGE ?= grading
BIN := $(VENV)/bin

.PHONY: demo test quick lint check catalogue bench

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.installed-dev: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@

demo: $(VENV)/.installed
	PATH="$(abspath $(BIN)):$$PATH" sh examples/demo.sh demo-output

test: $(VENV)/.installed-dev
	$(BIN)/python -m compileall -q src
	$(BIN)/python -m pytest -q -n auto --dist worksteal -rs

# One package's tests, less the slow ones: make quick PACKAGE=exams/marks
quick: $(VENV)/.installed-dev
	$(BIN)/python -m pytest -q -x -m "not slow" tests/$(PACKAGE)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

check: $(VENV)/.installed
	$(BIN)/apsides check --strict --seeds $(SEEDS)

catalogue: $(VENV)/.installed
	$(BIN)/python docs/catalogue.py > docs/catalogue.md

bench: $(VENV)/.installed-dev
	$(BIN)/python -m pip install --quiet --editable ".[bench]"
	status=0; for benchmark in benchmarks/*.py; do echo "== $$benchmark"; $(BIN)/python $$benchmark || status=1; done; exit $$status
