import pickle
from fractions import Fraction

import pytest

from solutiongen.model.faults import InputError
from solutiongen.model.values import Rational
from solutiongen.reading.problems.problem_file import ProblemFile

DRAWN = """\
title: Problem #3, span {L}
text: {L} m long, with a load at {a} m; B settles {d}.
parameters:
  L: {from: 4, to: 8, step: 0.5}
  a: L/3
  w: [10, 12, 15 kN/m]
  d: {from: 10 mm, to: 2 cm, step: 5}
  k: [2, 3]
  I: [50e6 mm^4, 80e6 mm^4]
  θ: [210 deg, 225 deg]
E: 200 GPa
beam:
  spans: [L, L*sqrt(2)]
  supports: [fixed, roller, {spring: 3EI/L^3}]
  EI: [k*EI, EI]
loads:
  - {member: AB, point: w*L, at: a, direction: θ + 10 deg}
  - {member: BC, distributed: w*(1 - x/L)^2, to: min(a, 2)}
  - {joint: B, settlement: d}
require: [abs(M_BA) > 10, min(a, L) < 2, 0 < R_A <= 5 kN]
style: {digits: 5, paper: letter}
"""


@pytest.fixture(scope="module")
def source():
    return ProblemFile.from_text(DRAWN, "drawn.yaml")


def test_only_choices_and_ranges_are_drawn(source):
    options = {name: list(map(p.option, range(p.count))) for name, p in source.parameters.items()}
    assert list(options) == ["L", "w", "d", "k", "I", "theta"]
    assert options["L"] == ["4", "4.5", "5", "5.5", "6", "6.5", "7", "7.5", "8"]
    assert options["d"] == ["10 mm", "15 mm", "20 mm"]


def test_values_reach_the_numbers_and_the_words(source):
    problem = source.build({"L": "7.5", "d": "15 mm"})
    assert problem.title == "Problem #3, span 7.5"
    assert problem.text == "7.5 m long, with a load at 2.5 m; B settles 15 mm."
    assert (problem.loads[0].size, problem.loads[0].at) == (75, Fraction(5, 2))
    assert problem.structure.ei == 10000


def test_the_caller_beats_the_file_which_beats_the_base(source):
    style = source.build(style={"digits": "6"}, base_style={"paper": "a4", "cycles": "3"}).style
    assert (style.digits, style.paper, style.cycles) == (6, "letter", 3)


def test_conditions(source):
    moment, short, reaction = source.conditions
    assert [condition.needs_results for condition in source.conditions] == [True, False, True]
    assert (short.text, short.line) == ("min(a, L) < 2", 20)
    assert [short.holds({"L": span}, {}) for span in ("5.5", "6")] == [True, False]
    assert [moment.holds({}, {"M_BA": Rational(m)}) for m in (-11, 10)] == [True, False]
    assert [reaction.holds({}, {"R_A": Rational(r)}) for r in (0, 5, 6)] == [False, True, False]


@pytest.mark.parametrize("pick", [0, 1, -1])
def test_plain_text_builds_the_same_problem(source, build, content, pick):
    values = {name: p.option(pick % p.count) for name, p in source.parameters.items()}
    arguments = values, {"bending": "hogging"}, "slope-deflection"
    text = source.build_with_text(*arguments)[1]
    assert "parameters" not in text
    assert "require" not in text
    assert content(build(text)) == content(source.build(*arguments))


def test_plain_text_reads_like_a_typed_file(source):
    text = source.build_with_text({"L": "6"})[1]
    assert "  - {member: AB, point: 60, at: 2, direction: 220 deg}\n" in text
    assert "  EI: [2*EI, EI]\n" in text


def test_a_file_crosses_to_another_process(source, content):
    assert content(pickle.loads(pickle.dumps(source)).build()) == content(source.build())


def test_settings_go_to_parameters_or_style(source):
    problem = source.build_with_settings(["L=6", "End-Moments = ccw"])
    assert (problem.structure.members[0].length, problem.style.end_moments) == (6, "anticlockwise")
    with pytest.raises(InputError) as caught:
        source.build_with_settings(["digts=4", "L", "cycles=900"])
    assert [fault.message.split("; ")[1] for fault in caught.value.faults] == [
        "did you mean `digits`?",
        "write KEY=VALUE, as in `digits=5`",
        "use `auto` or a whole number from 1 to 200",
    ]


@pytest.mark.parametrize(
    ("extra", "words"),
    [
        ("parameters: {a: b, b: a}", "through itself"),
        ("parameters: {a: [7,5, 10]}", "comma"),
        ("parameters: {a: [1,000]}", "comma"),
        ("parameters: {a: []}", "nothing to choose"),
        ("parameters: {a: {from: 5, to: 1}}", "never ends"),
        ("parameters: {a: {from: 1, to: b}, b: [2, 3]}", "fixed numbers"),
        ("parameters: {span: 1}\ntitle: Of {spam}", "did you mean {span}"),
        ("require: [M_AC > 0]", "not a result"),
        ("require: [H_B > 0]", "not a result"),
        ("require: [R_A]", "compares nothing"),
        ("require: [1 m > 2 kN]", "different kinds"),
        ("require: [w > 1]\nsymbols: [w]", "not a number"),
        ("method: moment distrbution", "did you mean `moment-distribution`"),
        ("digits: 4", "under `style`"),
        ("format: 2\nnew_key: 1", "reads format 1"),
    ],
)
def test_one_fault_in_the_outline(beam, faults, extra, words):
    (fault,) = faults(beam(extra=extra))
    assert words in fault


def test_all_faults_come_at_once_without_echoes(beam, faults):
    text = beam(
        "{member: AB, udl: w, directon: up}",
        "{member: BC, point: 3 m, at: 1}",
        spans="[6, -4]",
        supports="[fixed, roler, roller]",
        extra="parameters: {w: 1/0}\nstyle: {paper: a3}",
    )
    assert [fault.split(":")[0] for fault in faults(text)] == ["2", "3", "5", "6", "7", "8"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("# nothing\n", "empty"),
        ("just words", "not a problem file"),
        ("problems: [a.yaml]", "set file"),
        ("title: T", "no structure"),
        ("beam: {spans: [5], supports: [pin, pin]}", "no loads"),
    ],
)
def test_a_file_that_is_no_problem(faults, text, words):
    assert words in faults(text)[0]


def test_paths_that_cannot_be_read(tmp_path):
    (tmp_path / "beam.yaml").write_bytes(b"%PDF-1.5")
    for name, words in [("baem.yaml", "did you mean `beam.yaml`"), (".", "folder"), ("beam.yaml", "a PDF")]:
        with pytest.raises(InputError, match=words):
            ProblemFile.open(tmp_path / name)


@pytest.mark.parametrize(
    ("stiffness", "extra", "ei"),
    [
        ("EI", "parameters: {E: [200], n: [5]}\nE: E GPa\nI: n*1e6 mm^4", 1000),
        ("{E: 200 GPa, I: I}", "parameters: {I: [5e6 mm^4]}", 1000),
        ("{I: 2I}", "parameters: {E: [200 GPa], I: [5e6 mm^4]}", 1000),
        ("2EI", "parameters: {EI: [3 MN*m^2]}", 3000),
    ],
)
def test_drawn_stiffnesses_survive_plain_text(beam, build, content, stiffness, extra, ei):
    source = ProblemFile.from_text(beam(supports=f"[pin, pin, pin]\n  EI: {stiffness}", extra=extra))
    assert source.build().structure.ei == ei
    assert content(build(source.build_with_text()[1])) == content(source.build())
