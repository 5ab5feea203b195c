PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint coverage-page benchmark

demo: .venv/installed-web
	$(BIN)/normverk eval hb184 ice.impact_load frost_sum_10=24000 frost_sum_100=36000 pier_width="1500 mm" \
		front_inclination=10 nose_angle=90 crushing_strength=1400 --on 2003-06-01 --explain
	$(BIN)/normverk run examples/hb184/pier.yaml --out out/demo --force

test: .venv/installed-test
	$(BIN)/pytest -n auto

lint: .venv/installed-test .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/normverk check

coverage-page: .venv/installed-web
	$(BIN)/python -m normverk.authoring.coverage docs/coverage.md

benchmark: .venv/installed-test
	$(BIN)/python tests/benchmark/run.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[$*]"
	touch $@
