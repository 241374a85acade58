import json
import re

import pytest
import sympy

import solutiongen
from tests.released.using import PROBLEMS, STORED, read_json, run, words_of

ROLES = {"fem", "release", "balance", "carry-over", "sum"}


def number(text):
    """An expression's value, with each of its letters at a value of its own."""
    letters = {"w": 7, "L": 3, "EI": 11}
    return float(sympy.sympify(text, {name: sympy.Integer(value) for name, value in letters.items()}))


def assert_steps_kept(old, new):
    """Which steps a working takes may change; the kinds and their keys may not."""
    for kind in {step["kind"] for step in old}:
        keys = set.intersection(*(set(step) for step in old if step["kind"] == kind))
        assert all(keys <= step.keys() for step in new if step["kind"] == kind), kind
    assert {"equation", "heading", "note", "figure", "answers"} <= {step["kind"] for step in new}


def assert_kept(old, new, path=()):
    """Everything in `old` is in `new` and means the same. What was left open may now be given."""
    name = path[-1] if path else None
    if old is None:
        return
    if name == "steps":
        assert_steps_kept(old, new)
    elif isinstance(old, dict):
        assert old.keys() <= new.keys(), path
        # The release let small answers stray, so a worked one may also have moved to the true value.
        corrected = old.get("worked") and number(new["worked"]) == pytest.approx(
            number(old["exact"]), rel=0.005
        )
        for key in old.keys() - ({"worked"} if corrected else set()):
            assert_kept(old[key], new[key], (*path, key))
    elif isinstance(old, list):
        for place, pair in enumerate(zip(old, new, strict=True)):
            assert_kept(*pair, (*path, place))
    elif name in ("exact", "worked"):
        margin = {"rel": 1e-12} if name == "exact" else {"rel": 0.01, "abs": min(0.05, abs(number(old)) or 1)}
        assert isinstance(new, str), path
        assert number(new) == pytest.approx(number(old), **margin), path
    else:
        assert new == (pytest.approx(old, rel=1e-12) if isinstance(old, float) else old), path


@pytest.mark.parametrize("name", ["two-span", "portal", "deflection", "in-letters"])
def test_the_result_keeps_its_keys_and_their_meaning(name):
    file = PROBLEMS / f"{name}.yaml"
    printed = run("solve", file, "--json", *(["--method", "all"] if name == "two-span" else [])).stdout
    stored = (STORED / f"results/{name}.json").read_text(encoding="utf-8")
    assert_kept(json.loads(stored.replace(f'"{file.name}"', json.dumps(str(file)))), json.loads(printed))


def test_the_tables_keep_their_kinds_and_rows():
    steps = solutiongen.solve(solutiongen.load(PROBLEMS / "portal.yaml")).to_dict()["steps"]
    for kind, roles in (("distribution", ROLES - {"release"}), ("superposition", {"part", "sum"})):
        rows = [row for step in steps if step["kind"] == kind for row in step["rows"]]
        assert roles <= {row["role"] for row in rows}
        assert all("cells" in row for row in rows)


@pytest.mark.parametrize(("command", "options"), read_json(STORED / "options.json").items())
def test_each_command_keeps_its_options(command, options):
    assert set(options) <= set(re.findall(r"(?<!\w)--?[a-z]+", run(command, "--help").stdout))


def test_the_public_names():
    names = {"Fault", "InputError", "Problem", "Solution", "SolutiongenError", "load", "loads", "solve"}
    assert names | {"__version__"} <= set(solutiongen.__all__)
    assert isinstance(solutiongen.__version__, str)


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection", "three-moment", "all"])
def test_the_functions_take_their_arguments_by_name_or_by_place(method):
    file, settings = PROBLEMS / "two-span.yaml", {"end_moments": "anticlockwise"}
    text = file.read_text(encoding="utf-8")
    problems = [
        solutiongen.load(str(file), settings),
        solutiongen.load(path=file, settings=settings),
        solutiongen.loads(text, settings),
        solutiongen.loads(text=text, settings=settings),
    ]
    for problem in problems:
        assert isinstance(problem, solutiongen.Problem)
        assert (problem.title, problem.notices) == (read_json(STORED / "results/two-span.json")["title"], [])
    for solution in (
        solutiongen.solve(problems[0], method),
        solutiongen.solve(problem=problem, method=method),
    ):
        assert isinstance(solution, solutiongen.Solution)
        assert solution.to_dict()["end_moments"]["AB"]["exact"] == "-2991/140"
        assert method == "all" or solution.to_dict()["method"] == method
        assert "anticlockwise positive" in solution.to_tex(templates=None)


def test_a_pdf_is_returned_and_written(tmp_path):
    problem = solutiongen.load(PROBLEMS / "deflection.yaml")
    solution = solutiongen.solve(problem, "statics")
    pdf = solution.to_pdf(path=tmp_path / "beam.pdf", engine=None, templates=None)
    assert pdf == (tmp_path / "beam.pdf").read_bytes() == solution.to_pdf()
    assert problem.title.replace(" ", "").partition("fl")[2] in words_of(pdf)


def test_a_fault_has_its_place_and_message():
    with pytest.raises(solutiongen.InputError) as caught:
        solutiongen.loads("beam: {spans: [6], supports: [fixed, roler]}\nloads: [{member: AB, udl: 5}]")
    assert isinstance(caught.value, solutiongen.SolutiongenError)
    fault = caught.value.faults[0]
    assert fault == solutiongen.Fault(file="<text>", line=1, message=fault.message)
    assert "roler" in fault.message
