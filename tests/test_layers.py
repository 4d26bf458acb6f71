import ast

import pytest

from benchmarks.harness import ROOT


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("calculations/physics", ("django", "rest_framework", "catalog.models")),
        ("calculations/design", ("django", "rest_framework", "catalog.models")),
        ("calculations", ("designer",)),
        ("catalog", ("calculations", "designer")),
    ],
)
def test_imports_run_one_way(folder, forbidden):
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            names = (
                [node.module]
                if isinstance(node, ast.ImportFrom)
                else [a.name for a in node.names]
                if isinstance(node, ast.Import)
                else []
            )
            assert not [name for name in names if name.startswith(forbidden)], path
