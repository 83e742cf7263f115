# Needs only Python 3.11+ and make, and npm for `lint`. Each target sets up what it uses.
PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin

.PHONY: run test test-browser lint generated example sweep bench trials lock clean

run: .venv/run.installed
	exec $(BIN)/python -m service.cli serve --port $(PORT)

test: .venv/test.installed
	$(BIN)/pytest -q -n auto --maxprocesses 4

# Needs Chromium on the PATH, or named by CHROMIUM.
test-browser: .venv/browser.installed
	$(BIN)/pytest -q tests/browser

lint: .venv/dev.installed node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	node_modules/.bin/biome ci --error-on-warnings

generated: .venv/test.installed
	$(BIN)/python -m service.web.openapi
	$(BIN)/python -m service.web.python_stubs
	$(BIN)/python -m tests.verification

example: .venv/frames.installed
	$(BIN)/python examples/make_building.py

sweep: .venv/browser.installed .venv/frames.installed
	$(BIN)/python -m tests.sweeps.aci_sections
	$(BIN)/python -m tests.sweeps.ec2_sections
	$(BIN)/python -m tests.sweeps.csa_sections
	$(BIN)/python -m tests.sweeps.aci_members
	$(BIN)/python -m tests.sweeps.ec2_csa_members
	$(BIN)/python -m tests.sweeps.joints
	$(BIN)/python -m tests.sweeps.bar_lists
	$(BIN)/python -m tests.sweeps.frames
	$(BIN)/python -m tests.sweeps.batches
	$(BIN)/python -m tests.sweeps.sway_frames
	$(BIN)/python -m tests.sweeps.properties
	$(BIN)/python -m tests.sweeps.working
	THOROUGH=1 $(BIN)/pytest -q -n auto --maxprocesses 4 tests/web/test_spec.py
	THOROUGH=1 $(BIN)/pytest -q tests/browser/test_random_walk.py

# To run only some: make bench JOBS=speed
JOBS ?= speed whole_members structure schedule cost ec2_agreement
bench: .venv/bench.installed
	for job in $(JOBS); do $(BIN)/python -m benchmarks.$$job || exit; done

trials: .venv/bench.installed
	$(BIN)/python -m benchmarks.growth
	$(BIN)/python -m benchmarks.buildings
	$(BIN)/python -m benchmarks.limits
	$(BIN)/python -m benchmarks.endurance

LOCK := uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate
lock:
	$(LOCK) pyproject.toml --extra ifc -o requirements/run.txt
	for group in test browser dev bench frames; do \
	  $(LOCK) pyproject.toml --extra ifc --group $$group -c requirements/run.txt -o requirements/$$group.txt; \
	done

clean:
	rm -rf .venv node_modules build dist

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "colcheck needs Python 3.11 or later: make PYTHON=python3.12 ...")'
	$(PYTHON) -m venv .venv

.venv/%.installed: requirements/%.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -r $<
	touch $@

node_modules/.package-lock.json: package-lock.json
	npm ci --no-audit --no-fund
