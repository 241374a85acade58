"""What could be read as something else is refused, or brings a notice."""

from fractions import Fraction
from pathlib import Path

import pytest

from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.reading.sets import is_set_file

ROOT = Path(__file__).parents[2]
EXAMPLES = [
    path
    for folder in ("problems", "solutiongen/cli/starters")
    for path in sorted((ROOT / folder).rglob("*.yaml"))
    if not is_set_file(path)
]
US = "units: {force: kip, length: ft}"
STEEL = "E: 200 GPa\nI: 50e6 mm^4"
PORTAL = "joints: {A: [0, 0], B: [0, 4], C: [6, 4]}\nmembers: [AB, BC]\nsupports: {A: fixed, C: pin}\nloads: "


def stiff(stiffness):
    return f"[pin, pin, pin]\n  EI: {stiffness}"


@pytest.mark.parametrize(
    ("text", "mend"),
    [
        ("12 ft-6 in", "`12 ft + 6 in`"),
        ("12ft-6", "`12 ft + 6 in`"),
        ("12 ft 6 in", "`12 ft + 6 in`"),
        ("12ft6in", "`12 ft + 6 in`"),
        ("12'-6\"", "`12 ft + 6 in`"),
        ("12’ - 6”", "`12 ft + 6 in`"),
        ("12' 6 1/2\"", "`12 ft + (6 + 1/2) in`"),
        ("20'", "`20 ft`"),
        ("20’", "`20 ft`"),
        ("66”", "`66 in`"),
        ("1 1/2 in", "`(1 + 1/2)`"),
        ("12-1/2", "`(12 + 1/2)` or `12 - 1/2`"),
        ("12-½", "`(12 + ½)`"),
        ("2·5", "`2.5` or `2*5`"),
        ("2·10", "`2.10`"),
        ("1·5·10^3 mm", "`1.5`"),
        ("10–4", "`10 - 4`"),
    ],
)
def test_a_number_with_two_readings_is_refused(beam, faults, text, mend):
    (fault,) = faults(beam(spans=f"[{text}, 4]", extra=US))
    assert mend in fault


@pytest.mark.parametrize(
    ("text", "feet"),
    [
        ("12 ft + (6 + 1/2) in", "301/24"),
        ("12 ft - 6 in", "23/2"),
        ("12 ft-6 ft", "6"),
        ("12 ft2/(2 ft)", "6"),
        ("2·10^3", "2000"),
        ("200·10⁻²", "2"),
        ("12 kip·ft/(2 kip)", "6"),
        ("6 - 1/2", "11/2"),
        ("L-1/2", "11/2"),
        ("3^2-1/2", "17/2"),
        ("6-2", "4"),
        ("10 – 4", "6"),
        ("50e–1", "5"),
        ("12 ½", "25/2"),
    ],
)
def test_plain_arithmetic_stays(beam, build, text, feet):
    problem = build(beam(spans=f"[{text}, 4]", extra=US + "\nparameters: {L: 6}"))
    assert problem.structure.members[0].length == Fraction(feet)


@pytest.mark.parametrize(
    ("stiffness", "extra", "words"),
    [
        ("E*I1", "symbols: [I1]", "list `E`"),
        ("E*I1", "symbols: [E, I, I1]", "list `E` (and not `I`)"),
        ("E*I1", "symbols: [I1]\nEI: 500", "list `E`"),
        ("{E: E, I: I1}", "symbols: [I1]", "list `E`"),
        ("k", "parameters: {k: 3E}", "list `E`"),
        ("2E", "", "list `E`"),
        ("E1*I", "symbols: [E1]", "list `I`"),
        ("{E: 30 GPa, I: 2I}", "", "list `I`"),
        ("2E", STEEL, "has E but no I"),
        ("[2, 1]", STEEL, "`[2EI, EI]`"),
        ("[2, 1]", "EI: 5000", "no member uses the `EI` of line 7"),
        ("200e6 mm^4", "", "`{I: 200e6 mm^4}`"),
    ],
)
def test_a_stiffness_that_would_lose_a_factor_is_refused(beam, faults, stiffness, extra, words):
    (fault,) = faults(beam(supports=stiff(stiffness), extra=extra))
    assert fault.startswith("4:")
    assert words in fault


def test_springs_and_loads_need_e_and_i_together(beam, build, faults):
    assert "list `I`" in faults(beam(supports="[fixed, {spring: 3I/8}, pin]"))[0]
    assert "list `E`" in faults(beam("{joint: B, point: E/100}"))[0]
    assert build(beam(supports="[fixed, {spring: 3E*I/8}, pin]")).structure.ei_kind == "factored"


@pytest.mark.parametrize(
    ("stiffness", "extra", "rigidity"),
    [
        ("2E*I", "", "2"),
        ("E*I1", "symbols: [E, I1]", "E*I1"),
        ("E*I1", "E: 200 GPa\nparameters: {I1: 5e6 mm^4}", "1000"),
        ("E1*I", STEEL + "\nparameters: {E1: 100 GPa}", "5000"),
        ("2I", "parameters: {E: [200 GPa], I: [5e6 mm^4]}", "2000"),
        ("k*EI", "parameters: {EI: [500], k: [3]}", "1500"),
    ],
)
def test_a_stiffness_keeps_every_factor(beam, build, stiffness, extra, rigidity):
    source = ProblemFile.from_text(beam(supports=stiff(stiffness), extra=extra))
    for problem in (source.build(), build(source.build_with_text()[1])):
        assert str(problem.structure.ei * problem.structure.members[0].ratio) == rigidity


def test_messages_lead_to_the_mend(beam, faults):
    assert "more than one span" in faults(beam("{member: CA, point: 5}"))[0]
    assert "there is no member `AC`" in faults(PORTAL + "[{member: AC, udl: 5}]")[0]
    assert "write `triangular: [0, 5]`" in faults(beam("{member: AB, triangular: 5}"))[0]
    assert "`moment` is a couple" in faults(beam("{joint: B, moment: 5 m}"))[0]


@pytest.mark.parametrize(
    ("load", "extra", "words"),
    [
        ("{member: AB, udl: 2}", "E: 200\nI: 50e6 mm^4", "`E: 200 GPa`"),
        ("{member: AB, udl: 2}", "E: 200 GPa\nI: 50e6", "`I: 50e6 mm^4`"),
        ("{member: AB, udl: 2}", US + "\nE: 29000\nI: 50 in^4", "`E: 29000 ksi`"),
        ("{joint: B, settlement: 10}", STEEL, "`settlement` is read as 10 m"),
        ("{member: AB, udl: 2 kip/ft}", "", "`units: {force: kip, length: ft}`"),
        ("{joint: B, settlement: 10 mm}", "", "give `E` and `I`"),
        ("{member: AB, gradient: 20, depth: 0.4, alpha: 1e-5}", "", "give `E` and `I`"),
        ("{member: AB, udl: 2}", "E: 200e6\nI: 50e-6", None),
        ("{member: AB, udl: 2 kip/ft}", "units: {force: kN}", None),
        ("{joint: B, settlement: 10 mm}", "symbols: [EI]", None),
        ("{joint: B, settlement: 100/EI}", "", None),
    ],
)
def test_an_unlikely_reading_brings_a_notice(beam, build, load, extra, words):
    notices = build(beam(load, extra=extra)).notices
    assert [words in notice.message for notice in notices] == ([True] if words else [])


def test_notices_for_a_spring_a_lone_inertia_and_a_load_along_a_column(beam, build):
    assert "this spring" in build(beam(supports="[fixed, {spring: 2000}, pin]")).notices[0].message
    assert "without E" in build(beam(supports=stiff("I1"), extra="symbols: [I1]")).notices[0].message
    assert "`direction: right`" in build(PORTAL + "[{member: AB, udl: 5}]").notices[0].message
    assert not build(PORTAL + "[{member: AB, udl: 5, direction: down}, {member: BC, udl: 1}]").notices


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_no_example_brings_a_notice(path):
    assert not ProblemFile.open(path).build().notices
