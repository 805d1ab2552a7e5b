PYTHON ?= python3
BIN := .venv/bin
FIRST_LESSON := notebooks/01-why-not-any-pivot.ipynb

.PHONY: lab quick test test-site test-graders lint notebooks site

lab: .venv/.lab
	$(BIN)/jupyter lab $(LAB_FLAGS) $(FIRST_LESSON)

quick: .venv/.test
	$(BIN)/python -m pytest -q -n 2 -m "not slow" --ignore tests/browser

test: .venv/.test
	$(BIN)/python -m pytest -n 2 --dist loadscope --nbval --nbval-current-env --nbval-sanitize-with notebooks/nbval.cfg tests notebooks

test-site: .venv/.test .venv/.site
	$(BIN)/python -m pytest -m site tests/browser

# nbgrader changes JupyterLab, so the graders get a venv of their own.
test-graders:
	$(PYTHON) -m venv .venv/graders
	.venv/graders/bin/python -m pip install --quiet --editable ".[graders]"
	.venv/graders/bin/python -m pytest graders

lint: .venv/.test .venv/.lint node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	npx biome ci
	npx tsc --project jsconfig.json

notebooks: .venv/.test
	$(BIN)/python tools/refresh_notebooks.py

site: .venv/.site
	$(BIN)/simplex-widgets site site

node_modules/.installed: package.json
	npm install --no-package-lock --no-audit --no-fund
	touch $@

$(BIN)/python:
	$(PYTHON) -m venv .venv

# One stamp for each extra of pyproject.toml.
.venv/.%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@
