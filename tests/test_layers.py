"""Imports run one way and make no cycle, however they are spelt and wherever in a file they stand."""

import ast
from functools import cache
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name

import pytest

from benchmarks.harness import ROOT

PACKAGES = ("feedline", "catalog", "calculations", "designer")
DJANGO = ("django", "rest_framework", "drf_spectacular")
# From the bottom up. A module may import from its own layer and those below it.
LAYERS = [
    "catalog",
    "calculations.physics",
    "calculations.design",
    "calculations",
    "calculations.api",
    "designer",
]
READING = "feedline.spreadsheets.reading"  # The one step of an import that has heuristics.
IMPORTERS = ("import_module", "__import__", "import_string")
# The design's stages, in order. Each may import only from those before it.
STAGES = ["request", "inventory", "channels", "station", "outline", "runs", "selection", "budget", "warnings"]
STAGES += ["ordering", "report", "link", "sweep"]


def names_in(source, package):
    """Every module, or name in one, that a file imports."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{base}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Call) and ast.unparse(node.func).endswith(IMPORTERS):
            yield from (resolve_name(name.value, package) for name in node.args[:1] if isinstance(name, ast.Constant))


@cache
def sources():
    paths = (path for package in PACKAGES for path in (ROOT / package).rglob("*.py"))
    return {".".join(path.relative_to(ROOT).with_suffix("").parts): path.read_text() for path in paths}


@cache
def graph(changed="", addition=""):
    """What each module imports: a module of the project, or the top package of another."""
    modules = {name.removesuffix(".__init__") for name in sources()}

    def module_of(name):
        return name if name in modules or "." not in name else module_of(name.rpartition(".")[0])

    def imports(name):
        return {
            module_of(one) for one in names_in(sources()[name] + addition * (name == changed), name.rpartition(".")[0])
        }

    if changed:
        return graph() | {changed: imports(changed)}
    return {(own := name.removesuffix(".__init__")): imports(name) - {own} for name in sources()}


def within(module, *packages):
    return any(f"{module}.".startswith(f"{package}.") for package in packages)


def rank(module, order):
    return max((name for name in order if within(module, name)), key=len, default=None)


def reached(imports, module):
    seen, waiting = set(), [module]
    while waiting:
        waiting += (new := imports.get(waiting.pop(), set()) - seen)
        seen |= new
    return seen


def breaches(imports):
    try:
        TopologicalSorter(imports).prepare()
    except CycleError as error:
        yield f"a cycle: {error.args[1]}"
    for module, imported in imports.items():
        for order in (LAYERS, [f"calculations.design.{stage}" for stage in STAGES]):
            own = rank(module, order)
            for other in imported:
                if own and (theirs := rank(other, order)) and order.index(theirs) > order.index(own):
                    yield f"{module} imports {other}, which is above it"
        if within(module, "feedline.rf", "calculations.physics", "calculations.design") and reached(
            imports, module
        ) & set(DJANGO):
            yield f"{module} needs Django"
        if within(
            module, "feedline.spreadsheets.cells", "feedline.spreadsheets.notation", "feedline.spreadsheets.rows"
        ):
            guessing = [one for one in imported if within(one, READING) and one != f"{READING}.values"]
            if guessing:
                yield f"{module} guesses, through {guessing[0]}"
        # The project's entry points put the apps together. The rest of `feedline` is below them all.
        is_entry_point = within(module, "feedline.urls", "feedline.management", "feedline.accounts")
        if within(module, "feedline") and not is_entry_point and any(within(one, *PACKAGES[1:]) for one in imported):
            yield f"{module} imports an app"


def test_imports_run_one_way():
    assert list(breaches(graph())) == []


@pytest.mark.parametrize(
    ("module", "addition", "breach"),
    [
        ("calculations.design.budget.level", "from catalog import models", "needs Django"),
        ("calculations.design.budget.level", "import catalog.documents as d", "needs Django"),
        ("calculations.design.budget.level", "def f():\n    from django.conf import settings", "needs Django"),
        ("calculations.design.budget.level", "from ... import snapshot", "above it"),
        ("calculations.design.budget.level", "importlib.import_module('designer.forms')", "above it"),
        ("calculations.design.budget.level", "if TYPE_CHECKING:\n    from .paths import Budget", "cycle"),
        ("calculations.design.selection.pool", "from calculations.design.budget import level", "above it"),
        ("feedline.rf.coax", "from django.db import models", "needs Django"),
        ("calculations.batch", "from calculations.api import requests", "above it"),
        ("catalog.documents", "__import__('calculations.physics.coax')", "above it"),
        ("catalog.models.base", "def f():\n    from catalog.documents import read", "cycle"),
        ("feedline.spreadsheets.rows.records", "from feedline.spreadsheets.reading import prose", "guesses"),
        ("feedline.limits", "from catalog import documents", "imports an app"),
    ],
)
def test_a_breach_is_found_in_any_spelling(module, addition, breach):
    assert any(breach in found for found in breaches(graph(module, f"\n{addition}\n")))
