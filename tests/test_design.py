import ast
import dataclasses
import graphlib
import importlib
import inspect
import re
import subprocess
import sys

import solutiongen
from solutiongen.mechanics.method import Deferred
from solutiongen.methods import every_method, method_names
from solutiongen.rendering.template_files import BUILT_IN, built_in_macros
from solutiongen.working.steps import Illustration
from tests.support.cases import ROOT

FLOW = [
    "model",
    "exact",
    "working",
    "mechanics",
    "methods",
    "solver",
    "reading",
    "figures",
    "rendering",
    "course",
]
FLOW += ["api", "editor", "cli"]
MODULES = {
    ".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): file
    for file in (ROOT / "solutiongen").rglob("*.py")
}


def imports_of(module):
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("solutiongen."):
            for alias in node.names:
                yield inner if (inner := f"{node.module}.{alias.name}") in MODULES else node.module


def test_a_package_imports_only_from_those_above_it():
    for module in (module for module in MODULES if module.partition(".")[2].split(".")[0] in FLOW):
        below = FLOW[FLOW.index(module.split(".")[1]) + 1 :]
        assert not [name for name in imports_of(module) if name.split(".")[1] in below], module


def test_no_import_runs_in_a_circle():
    order = graphlib.TopologicalSorter({module: set(imports_of(module)) for module in MODULES}).static_order()
    assert set(order) == set(MODULES)


def test_the_public_names():
    names = {"Fault", "InputError", "Problem", "Solution", "SolutiongenError", "load", "loads", "solve"}
    assert names <= set(solutiongen.__all__)
    assert all(getattr(solutiongen, name) for name in solutiongen.__all__)


def test_every_method_is_one_folder_of_one_shape():
    folders = {path.parent for path in (ROOT / "solutiongen" / "methods").glob("*/__init__.py")}
    assert {folder.name for folder in folders} == {name.replace("-", "_") for name in method_names()}
    for folder in folders:
        assert {"scope.py", "procedure.py"} <= {file.name for file in folder.iterdir()}


def test_every_part_that_a_method_names_is_there_and_takes_what_its_hook_gives():
    checked = 0
    for holder in filter(None, (each for method in every_method() for each in (method, method.speciality))):
        for field in dataclasses.fields(holder):
            if isinstance(part := getattr(holder, field.name), Deferred):
                given = re.match(r"Callable\[\[(.*?)\]", field.type)[1].split(",")
                inspect.signature(part.load()).bind(*given)
                checked += 1
    assert checked > 4 * len(method_names())


def test_nothing_outside_a_method_imports_from_its_folder():
    for module in (module for module in MODULES if not module.startswith("solutiongen.methods.")):
        assert not [name for name in imports_of(module) if name.startswith("solutiongen.methods.")], module


def test_listing_the_methods_imports_none_of_them():
    code = "import sys, solutiongen.cli.main, solutiongen.methods as m; m.method_names(); print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True, check=True
    )
    assert not re.findall(r"solutiongen\.(?:methods|mechanics)\.\w+", loaded.stdout)


def test_each_topic_has_a_macro_that_uses_only_its_facts():
    modules = [importlib.import_module(name) for name in MODULES if name.endswith("topics")]
    items = (item for module in modules for item in vars(module).values())
    topics = [item for item in items if getattr(item, "__module__", "").endswith(".declaring")]
    assert len(topics) > 100
    for topic in topics:
        name = topic.__wrapped__.__name__
        text = (BUILT_IN / built_in_macros()[name]).read_text(encoding="utf-8")
        body = re.search(rf"(?s)macro {name}\(f\)(.*?)endmacro", text)[1]
        assert set(re.findall(r"\bf\.(\w+)", body)) <= {"style", *inspect.signature(topic).parameters}, name


def test_no_two_wording_files_define_one_macro():
    texts = [file.read_text(encoding="utf-8") for file in (BUILT_IN / "wording").rglob("*.j2")]
    names = [name for text in texts for name in re.findall(r"macro ([a-z]\w*)\(", text)]
    assert not {name for name in names if names.count(name) > 1}


def test_each_illustration_has_a_file_that_draws_it():
    for name in MODULES.keys() - {"solutiongen.__main__"}:
        importlib.import_module(name)
    for kind in Illustration.__subclasses__():
        file = re.sub(r"(?<!^)(?=[A-Z])", "_", kind.__name__).lower()
        assert callable(importlib.import_module(f"solutiongen.figures.{file}").draw)
