PYTHON ?= python3
BIN := .venv/bin
# Byte-compiling every module would take most of the time. Python compiles those that it imports.
INSTALL := $(BIN)/python -m pip install --quiet --no-compile --disable-pip-version-check
# One process for each core. More than four would take more connections than a default PostgreSQL allows.
PARALLEL := --numprocesses auto --maxprocesses 4 --dist worksteal
# Where Python may not keep what it compiles, each command that a test starts would compile Django and NumPy again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test setup setup-dev lint format bench schema messages

run: setup
	$(BIN)/python manage.py serve $(ARGS)

test: setup-dev
	$(BIN)/python -m pytest $(PARALLEL) $(ARGS)

setup: .venv/installed

setup-dev: .venv/installed-dev

lint: setup-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

format: setup-dev
	$(BIN)/ruff check --select I --fix --quiet .
	$(BIN)/ruff format .

bench: setup-dev
	$(BIN)/python -m benchmarks $(ARGS)

schema: setup
	$(BIN)/python manage.py spectacular --validate --fail-on-warn --file docs/openapi.yaml

# Needs GNU gettext. The compiled catalog is committed, so nobody else does.
messages: setup
	$(BIN)/python manage.py makemessages --locale pt_BR --no-location --no-obsolete --no-wrap --ignore tests
	msgfmt --check-format -o feedline/locale/pt_BR/LC_MESSAGES/django.mo feedline/locale/pt_BR/LC_MESSAGES/django.po

.venv/installed: requirements.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Feedline needs Python 3.11 or later: set PYTHON.")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(INSTALL) -r requirements.txt
	touch $@

.venv/installed-dev: .venv/installed requirements-dev.txt
	$(INSTALL) -r requirements-dev.txt
	touch $@
