import subprocess
import sys
from fractions import Fraction

import pytest

from solutiongen.model.structure import Support
from solutiongen.model.units import Stated


def frame(joints="C: [4, 4], D: [4, 0]", members="[AB, BC, CD]", supports="{A: fixed, D: pin}", extra=""):
    return (
        f"joints: {{A: [0, 0], B: [0, 4], {joints}}}\nmembers: {members}\nsupports: {supports}\n"
        f"loads: [{{joint: B, point: 1}}]\n{extra}"
    )


def test_beam_joints_go_on_past_z(beam, build):
    structure = build(beam(spans=str([1] * 27), supports=str(["pin"] * 28))).structure
    assert [member.name for member in structure.members[-3:]] == ["YZ", "ZA1", "A1B1"]


def test_supports(beam, build):
    supports = "[Built-In, none, {spring: 4 kN/mm}, {type: pinned, rotational spring: 9 kNm/rad}]"
    assert build(beam(spans="[1, 2, 3]", supports=supports, extra="EI: 1")).structure.supports == {
        "A": Support("fixed"),
        "C": Support("free", 4000),
        "D": Support("pin", 0, 9),
    }


@pytest.mark.parametrize(("hinges", "freed"), [("[C]", ["CB", "CD"]), ("cb", ["CB"]), ("[BC]", ["BC"])])
def test_hinges(build, hinges, freed):
    structure = build(frame(extra=f"hinges: {hinges}")).structure
    assert [end.name for end in structure.ends if end.hinged] == freed


def test_case_tells_joints_apart_where_it_must(build):
    structure = build(frame("b: [4, 4]", "[AB, Bb]", "{a: fixed}")).structure
    assert (list(structure.member), list(structure.supports)) == (["AB", "Bb"], ["A"])


@pytest.mark.parametrize(
    ("stiffnesses", "extra", "kind", "ei", "ratios"),
    [
        ("[2EI, EI]", "", "factored", 1, [2, 1]),
        ("[2I, I]", "", "factored", 1, [2, 1]),
        ("[{I: 2I}, EI]", "", "factored", 1, [2, 1]),
        ("3EI", "EI: 100 MN*m^2", "valued", 100000, [3, 3]),
        ("[2I, 5000]", "E: 200 GPa\nI: 50e6 mm^4", "valued", 10000, [2, "1/2"]),
        ("[2EI, 3EI]", "parameters: {EI: [500, 600]}", "valued", 500, [2, 3]),
        ("[30000, 20000]", "", "valued", 20000, ["3/2", 1]),
        ("[{I: 12e8 mm^4}, {I: 40e8 mm^4}]", "E: 200 GPa", "valued", 80000, [3, 10]),
        ("[23100, 47300]", "", "valued", 10000, ["2.31", "4.73"]),
    ],
)
def test_the_reference_stiffness(beam, build, stiffnesses, extra, kind, ei, ratios):
    structure = build(beam(supports=f"[pin, pin, pin]\n  EI: {stiffnesses}", extra=extra)).structure
    assert (structure.ei_kind, structure.ei) == (kind, ei)
    assert [member.ratio for member in structure.members] == list(map(Fraction, ratios))


def test_stated_values_keep_the_units_typed(beam, build):
    structure = build(beam(extra="E: 200 gpa\nI: 50×10⁶ mm⁴")).structure
    assert structure.modulus == Stated(200_000_000, 200, "GPa")
    assert structure.inertia == Stated(Fraction(1, 20000), 50_000_000, "mm^4")
    assert build(beam(extra="EI: 30")).structure.stated_ei == Stated(30, 30, "kN*m^2")


def test_a_spring_in_terms_of_ei_leaves_it_factored(beam, build):
    problem = build(beam(supports="[fixed, {spring: 3EI/6^3}, roller]"))
    assert (problem.alphabet, problem.structure.supports["B"].spring) == (None, Fraction(1, 72))


@pytest.mark.parametrize(
    ("load", "supports"),
    [
        ("{joint: B, settlement: 10 mm}", "[pin, pin, pin]"),
        ("{joint: B, point: EI/100}", "[pin, pin, pin]"),
        ("{joint: B, point: 1}", "[pin, {spring: 40}, pin]"),
        ("{joint: B, point: 1}", "[pin, pin, pin]\n  EI: [EI, 500]"),
    ],
)
def test_ei_becomes_a_letter_where_forces_depend_on_it(beam, build, load, supports):
    structure = build(beam(load, supports=supports)).structure
    assert (structure.ei_kind, str(structure.ei), structure.members[0].ratio) == ("letter", "EI", 1)


def test_small_bare_stiffnesses_bring_a_notice(beam, build):
    (notice,) = build(beam(supports="[pin, pin, pin]\n  EI: [2, 1]")).notices
    assert "2EI" in notice.message


def test_numbers_never_import_sympy(beam):
    script = (
        "import sys; from solutiongen.reading.problems.problem_file import ProblemFile;"
        "ProblemFile.from_text(sys.argv[1]).build(); assert 'sympy' not in sys.modules"
    )
    subprocess.run(
        [sys.executable, "-c", script, beam(spans="[sqrt(2), 3]", extra="symbols: [w]")], check=True
    )


@pytest.mark.parametrize(
    ("text", "start"),
    [
        (frame("C: [0, 4], D: [4, 0]"), "1: joints B and C are at the same place"),
        (frame("C: [4, 4], D: [4, 0], E: [9, 9]"), "1: no member reaches joint E"),
        (frame("C: [4,5, 4], D: [4, 0]"), "1: joint C needs two coordinates"),
        (frame(members="[AB, BC, CD, CB]"), "2: member CB is listed twice"),
        (frame(members="[AB, BC, CE]"), "2: there is no joint `E`"),
        (frame(members="[AB, CD]"), "2: nothing joins CD"),
        (frame("C: [0, 2], D: [4, 0]"), "2: member AB runs through joint C"),
        (frame(members="{AB: EI, BC: -EI, CD: EI}"), "2: `-EI` in `EI` is negative"),
        (frame(members="{AB: {I: 1e-4}, BC: EI, CD: EI}"), "2: this stiffness has no `E`"),
        (frame(supports="{A: {type: pin, spring: 5}}"), "3: a pin support is rigid"),
        (frame(supports="{A: pin}"), "3: this is a mechanism"),
        (frame(extra="E: 200 GPa"), "5: `E` is given without `I`"),
        (frame(extra="EI: 200 GPa"), "5: `200 GPa` has the dimension"),
        (frame(extra="hinges: [AD]"), "5: there is no joint or member `AD`"),
    ],
)
def test_a_faulty_frame_gives_one_fault(faults, text, start):
    (fault,) = faults(text)
    assert fault.startswith(start)
