import ast

import solutiongen
from tests.support.cases import ROOT

FLOW = ["model", "reading", "exact", "working", "methods", "figures", "rendering", "course", "cli"]


def imports_of(package):
    for file in (ROOT / "solutiongen" / package).rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("solutiongen."):
                yield node.module.split(".")[1]


def test_a_package_imports_only_from_those_above_it():
    for place, package in enumerate(FLOW):
        assert not set(imports_of(package)) & set(FLOW[place + 1 :]), package


def test_the_public_names():
    names = {"Fault", "InputError", "Problem", "Solution", "SolutiongenError", "load", "loads", "solve"}
    assert names <= set(solutiongen.__all__)
    assert all(getattr(solutiongen, name) for name in solutiongen.__all__)
