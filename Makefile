PYTHON ?= python3
BIN := .venv/bin
FIRST_LESSON := notebooks/01-why-not-any-pivot.ipynb
EVERYDAY := not long and not site and not hosts

.PHONY: lab bytecode quick test test-long test-site test-hosts test-graders lint notebooks docs site

lab: .venv/.lab
	$(BIN)/jupyter lab $(LAB_FLAGS) $(FIRST_LESSON)

# The tests start a few hundred Pythons. Where PYTHONDONTWRITEBYTECODE is set, each would compile the package.
bytecode: | $(BIN)/python
	$(BIN)/python -m compileall -q simplex_widgets

quick: .venv/.test bytecode
	$(BIN)/python -m pytest -q -n 2 --max-examples=20 -m "$(EVERYDAY) and not slow" --ignore tests/browser

# A notebook's cells must stay with one worker. Unsorted, the browser's files go first and the short notebooks last.
test: .venv/.test bytecode
	$(BIN)/python -m pytest -n 2 --dist loadscope --no-loadscope-reorder --max-examples=20 -m "$(EVERYDAY)" \
		--nbval --nbval-current-env --nbval-sanitize-with notebooks/nbval.cfg tests notebooks

# What make test leaves out, and the property tests with all their examples.
test-long: .venv/.test bytecode
	$(BIN)/python -m pytest -n 2 --dist worksteal -m "long or hypothesis"

test-site: .venv/.test .venv/.site
	$(BIN)/python -m pytest -m site tests/browser

# Colab's ipywidgets goes in a folder of its own, which the test puts first on the kernel's path.
test-hosts: .venv/.test .venv/.hosts bytecode
	$(BIN)/python -m pip install --quiet --upgrade --no-deps --target .venv/colab ipywidgets==7.7.1 ipython-genutils
	xvfb-run --auto-servernum $(BIN)/python -m pytest -m hosts tests/browser

# nbgrader changes JupyterLab, so the graders get a venv of their own.
test-graders: bytecode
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
	$(BIN)/simplex-widgets refresh notebooks/*.ipynb

docs: .venv/.test
	$(BIN)/python tools/refresh_docs.py
	$(BIN)/python tools/record_showpiece.py

site: .venv/.site
	$(BIN)/simplex-widgets site site

node_modules/.installed: package.json
	npm install --no-package-lock --no-audit --no-fund
	touch $@

$(BIN)/python:
	$(PYTHON) -m venv .venv

# Under make --jobs, two pips must not write to the venv at once.
.venv/.lint: | .venv/.test

# One stamp for each extra of pyproject.toml.
.venv/.%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@
