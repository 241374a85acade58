"""Whatever is typed, reading ends in a result or in a refusal that names the file."""

import re
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from solutiongen.model.faults import InputError
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.reading.rosters.class_list import read_roster
from solutiongen.reading.sets import read_set

SEEDED = settings(
    max_examples=250, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
CASES = [path.read_text() for path in sorted((Path(__file__).parents[1] / "cases").glob("*/*.yaml"))]
ATOMS = re.split(" ", "0 1 2.5 1e24 1e-9 L a w x EI E I pi Δ")
SIGNS = re.split(" ", "+ - * / ^ ( ) , . kN m mm deg degC /K ² ½ √ sqrt( sin( min( < kNm")
SCRAPS = [*ATOMS, *SIGNS, *"[]{}:#&*!|>'\"\t\n ", "", "- ", ": ", "[]", "{}", "A", "BA", "free", "~", "at"]
PLACES = [
    "loads: [{member: AB, udl: 1}]\nEI: '%s'",
    "loads: [{member: AB, udl: 1}]\nrequire: ['%s > 1']",
    "loads: [{member: AB, point: '%s'}]",
    "loads: [{member: BA, distributed: '%s'}]",
    "loads: [{member: AB, point: 1, at: '%s'}]",
    "loads: [{member: AB, point: 1, direction: '%s'}]",
    "loads: [{joint: B, settlement: '%s'}]",
]
OUTLINE = "beam: {spans: [L], supports: [fixed, pin]}\nsymbols: [w, Δ]\nparameters: {L: [6 m], a: L/3}\n"

arithmetic = st.recursive(
    st.sampled_from(ATOMS),
    lambda inner: (
        st.builds("({}){}({})".format, inner, st.sampled_from("+-*/^"), inner)
        | st.builds("{}({})".format, st.sampled_from(["sqrt", "-", "abs", "cos"]), inner)
        | st.builds("{} {}".format, inner, st.sampled_from(["kN", "mm", "deg", "kN/m"]))
    ),
    max_leaves=6,
)
values = arithmetic | st.lists(st.sampled_from(ATOMS + SIGNS), max_size=8).map("".join) | st.text(max_size=8)


def result(read):
    try:
        return read()
    except InputError as error:
        found = error.faults
    assert found
    assert all(fault.file and "; " in fault.message for fault in found)
    return None


def check(text, build, content):
    if problem := result(lambda: build(text)):
        again = build(ProblemFile.from_text(text).build_with_text()[1])
        assert len(again.loads) == len(problem.loads)
        if not re.search("sqrt|√|pi|deg|cos|sin|\\^", text):
            assert content(again) == content(problem)


@SEEDED
@given(st.sampled_from(PLACES), values)
def test_any_value(build, content, place, value):
    check(OUTLINE + place % value, build, content)


@SEEDED
@given(st.sampled_from(CASES), st.lists(st.tuples(st.integers(0, 500), st.sampled_from(SCRAPS)), max_size=3))
def test_any_slip_in_a_file(build, content, case, slips):
    pieces = re.findall(r"[\w.]+|\[[^][]*\]|.|\n", case)
    for place, scrap in slips:
        pieces[place % len(pieces)] = scrap
    check("".join(pieces), build, content)


@SEEDED
@given(st.sampled_from([b"", b"id,name\n", b"sep=", b"\xff\xfe", b"problems: "]), st.binary(max_size=30))
@pytest.mark.filterwarnings("ignore::UnicodeWarning")
def test_any_bytes(tmp_path, start, rest):
    path = tmp_path / "file"
    path.write_bytes(start + rest)
    for read in (ProblemFile.open, read_set, read_roster):
        result(lambda read=read: read(path))
