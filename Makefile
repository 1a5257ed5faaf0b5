PYTHON ?= python3
BIN := .venv/bin
LOWEST := .venv/lowest
LOWEST_TESTS := tests/params tests/commands tests/study tests/package/test_files.py tests/report/test_spreadsheets.py

.PHONY: run test lowest pictures

run: .venv/installed
	$(BIN)/gen rotary-table designs/rotary-table-320-big-bore.toml

test: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest -q -n auto --dist worksteal

# The main job and the writers' tests, on the oldest version of each dependency that pyproject.toml allows.
lowest: .venv/installed
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python $(LOWEST)
	$(BIN)/uv pip install --quiet --python $(LOWEST) --resolution lowest-direct --editable .
	$(BIN)/uv pip install --quiet --python $(LOWEST) hypothesis jsonschema pypdf pytest sympy
	$(LOWEST)/bin/gen rotary-table designs/rotary-table-320.toml --verify -o $(LOWEST)/package
	$(LOWEST)/bin/python -m pytest -q $(LOWEST_TESTS)

pictures: .venv/installed
	$(BIN)/python docs/pictures.py

# uv installs the CAD kernel several times faster than pip.
.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet uv
	$(BIN)/uv pip install --quiet --python $(BIN)/python --compile-bytecode --constraint constraints.txt --editable ".[dev]"
	touch $@
