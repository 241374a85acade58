from fractions import Fraction

import pytest

from solutiongen import InputError
from solutiongen.model.supports import Support
from solutiongen.reading.problems.problem_file import ProblemFile


def truss(bars="[AB, BC, CA]", extra="", supports="{A: pin, B: roller}", load="{joint: C, point: 1}"):
    joints = "joints: {A: [0, 0], B: [8, 0], C: [4, 3]}"
    return f"{joints}\nbars: {bars}\nsupports: {supports}\nloads: [{load}]\n{extra}"


def pair(first, second):
    return f"{{AB: {first}, BC: {second}, CA: {second}}}"


def mixture(members="[BC, CA]", bars="[AB]", extra=""):
    return truss(bars, f"members: {members}\n{extra}")


@pytest.mark.parametrize(
    ("bars", "extra", "kind", "ea", "ratios"),
    [
        ("[AB, BC, CA]", "", "factored", 1, [1, 1]),
        (pair("2EA", "AE"), "", "factored", 1, [2, 1]),
        (pair("2A", "{area: A}"), "", "factored", 1, [2, 1]),
        (pair("2*E*A", "EA"), "symbols: [E, A]", "factored", 1, [2, 1]),
        (pair("2EA", "EA"), "EA: 240 MN", "valued", 240000, [2, 1]),
        (pair("2A", "EA"), "E: 200 GPa\narea: 1200 mm^2", "valued", 240000, [2, 1]),
        (pair("600 mm^2", "EA"), "E: 200 GPa\narea: 1200 mm^2", "valued", 240000, ["1/2", 1]),
        (pair("{E: 100 GPa}", "EA"), "E: 200 GPa\narea: 1200 mm^2", "valued", 240000, ["1/2", 1]),
        (pair("{area: 900 mm^2}", "{area: 600 mm^2}"), "E: 200 GPa", "valued", 120000, ["3/2", 1]),
        (pair("2A", "A"), "parameters: {E: 200 GPa, A: [5 cm^2, 6 cm^2]}", "valued", 100000, [2, 1]),
        (pair("2EA", "EA"), "parameters: {EA: [500, 600]}", "valued", 500, [2, 1]),
        (pair("b^2", "EA"), "E: 10 GPa\nEA: 50 MN\nparameters: {b: [100 mm]}", "valued", 50000, [2, 1]),
        (pair("30 MN", "20000"), "", "valued", 20000, ["3/2", 1]),
    ],
)
def test_the_reference_axial_stiffness(build, bars, extra, kind, ea, ratios):
    text = truss(bars, extra)
    for structure in (
        build(text).structure,
        build(ProblemFile.from_text(text).build_with_text()[1]).structure,
    ):
        assert (structure.ea_kind, structure.ea, structure.is_truss) == (kind, ea, True)
        assert [bar.axial_ratio for bar in structure.bars[:2]] == list(map(Fraction, ratios))


@pytest.mark.parametrize(
    ("text", "letters"),
    [
        (truss(load="{member: AB, misfit: 1 mm}"), {"EA"}),
        (truss(supports="{A: pin, B: {spring: 100}}"), {"EA"}),
        (truss(supports="{A: pin, B: {spring: EA/4}}"), set()),
        (truss(pair("5000", "EA")), {"EA"}),
        (mixture(), {"EI", "EA"}),
        (mixture(extra="E: 200 GPa\nI: 1e8 mm^4"), {"EA"}),
        (mixture(extra="E: 200 GPa\narea: 500 mm^2"), {"EI"}),
        (mixture(bars="{AB: EI/4}"), {"EI"}),
        (mixture(extra="EI: 9000\nEA: 5e5"), set()),
    ],
)
def test_a_rigidity_without_a_value_is_a_letter_where_it_cannot_be_a_factor(build, text, letters):
    alphabet = build(text).alphabet
    assert set(alphabet.samples if alphabet else ()) == letters


@pytest.mark.parametrize(
    ("members", "extra", "rigidities"),
    [
        ("{BC: {EI: 2EI, EA: 900 MN}, CA: EI}", "EI: 5", [900000, None]),
        ("{BC: {I: 1e8 mm^4, area: 50 cm^2}, CA: {I: 1e8 mm^4}}", "E: 200 GPa", [1000000, None]),
        ("[BC, CA]", "EI: 5\nEA: 700", [700, 700]),
    ],
)
def test_members_that_stretch(build, members, extra, rigidities):
    text = truss(extra=extra).replace("bars: [AB, BC, CA]", f"members: {members}")
    structure = build(text).structure
    assert [m.axial_ratio and structure.axial_rigidity(m) for m in structure.members] == rigidities


def test_ea_is_still_a_product_of_symbols_where_nothing_stretches(beam, build):
    problem = build(beam(supports="[pin, pin, {spring: EA/4}]", extra="symbols: [E, A]\nEI: 1"))
    assert problem.structure.supports["C"].spring.names() == {"E", "A"}


@pytest.mark.parametrize(
    ("written", "support"),
    [
        ("{type: roller, angle: 30 deg}", Support("roller", angle=30)),
        ("{angle: 150 deg}", Support("roller", angle=-30)),
        ("{type: roller, angle: 0 deg}", Support("roller")),
        ("{type: roller, side spring: 5 kN/mm}", Support("roller", side_spring=5000)),
        ("{type: roller, angle: -90 deg, spring: 4}", Support("side-roller", 4)),
    ],
)
def test_sloping_rollers_and_side_springs(build, written, support):
    assert (
        build(truss(supports=f"{{A: pin, B: {written}}}", extra="EA: 99")).structure.supports["B"] == support
    )


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (truss(load="{member: AB, udl: 5}"), 4, "AB is a bar, which is loaded only through its pins"),
        (truss(load="{bar: CA, gradient: 5, depth: 1, alpha: 1}"), 4, "CA is a bar"),
        (truss(load="{joint: C, couple: 5}"), 4, "only bars reach C"),
        (truss(extra="sections: [{member: AB}]"), 5, "one force throughout"),
        (truss(extra="E: 200 GPa\narea: 0"), 6, "`0` in `area` is zero"),
        (truss(pair("{area: 0 mm^2}", "EA"), "E: 200 GPa\narea: 1 cm^2"), 2, "is zero"),
        (truss("[AB, BC, CA, CZ]"), 2, "bar CZ leads nowhere"),
        (truss("[AB, BC]"), 2, "joint C can move without any bar stretching"),
        (truss(supports="{A: roller, B: roller}"), 3, "nothing holds it sideways"),
        (truss(extra="area: 5 cm^2"), 5, "`area` is given without `E`"),
        (truss(extra="E: 200 GPa"), 5, "`E` is given without `area`"),
        (truss(pair("{area: 5 cm^2}", "EA")), 2, "has no `E`"),
        (truss(pair("2", "1"), "EA: 5000"), 2, "nothing uses the `EA` of line 5"),
        (truss(pair("2EI", "EA")), 2, "uses EI, which has no value"),
        (truss(pair("2E", "EA")), 2, "uses E or A alone"),
        (truss(extra="EA: 5\narea: 1\nE: 2"), 5, "keep one or the other"),
        (mixture(bars="[AB, CB]"), 2, "bar CB is a member too"),
        (truss(supports="{A: pin, B: {type: pin, angle: 3 deg}}"), 3, "only a roller"),
        (truss(supports="{A: pin, B: {type: roller, angle: 30}}"), 3, "write it like `30 deg`"),
        (truss(supports="{A: {type: pin, side_spring: 3}, B: roller}"), 3, "is rigid where"),
        (truss(load="{joint: B, settlement: 0.01, direction: right}"), 4, "no support holds B sideways"),
    ],
)
def test_faults(build, text, line, words):
    with pytest.raises(InputError) as error:
        build(text)
    assert [(fault.line, words in fault.message) for fault in error.value.faults] == [(line, True)], (
        error.value
    )


def test_the_limit_counts_members_and_bars_together(build):
    names = [f"A{n}A{n + 1}" for n in range(101)]
    with pytest.raises(InputError, match="more than 100 members and bars"):
        build(mixture(str(names[:50]), str(names[50:])))


def test_a_frame_with_every_joint_hinged_is_pointed_to_bars(build):
    frame = truss(extra="hinges: [A, B, C]").replace("bars", "members")
    assert "rename `members` to `bars`" in build(frame).notices[0].message
    assert not build(frame.replace("joint: C, point", "member: AB, udl")).notices
