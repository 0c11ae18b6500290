PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed

.PHONY: example test lint wheel-check reference pictures benchmark

example: $(INSTALLED)
	$(BIN)/thermodraft build examples/oil-cooler.yaml

test: $(INSTALLED)
	$(BIN)/pytest -n auto --dist loadfile

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

wheel-check: $(INSTALLED)
	$(BIN)/python .ci/check_wheel.py

reference: $(INSTALLED)
	$(BIN)/python -m generator.design_files.key_reference docs

pictures: $(INSTALLED)
	$(BIN)/python docs/make_pictures.py

benchmark: $(INSTALLED)
	$(BIN)/python -m benchmarks.speed

$(INSTALLED): pyproject.toml constraints.txt
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --constraint constraints.txt --editable ".[dev]"
	touch $@
