from fractions import Fraction

import pytest

from solutiongen.model.loads import DOWN, LEFT, UP, JointCouple, JointForce, Settlement

RAFTER = "joints: {A: [0, 0], B: [4, 3]}\nmembers: [AB]\nsupports: {A: fixed}\nloads: [%s]"


def test_distances_from_the_far_end_are_turned_round(beam, build):
    problem = build(
        beam(
            "{member: BA, point: 5, at: 2}",
            "{member: BA, linear: [0, 8], to: 4}",
            "{member: ba, distributed: x^2}",
            "{member: BA, gradient: 20, depth: 400 mm, alpha: 12e-6}",
            extra="sections: [{member: CB, at: 1}]",
        )
    )
    point, linear, curve, gradient = problem.loads
    assert point.at == 4
    assert (linear.start, linear.stop, linear.intensity(2), linear.intensity(6)) == (2, 6, 8, 0)
    assert curve.intensity.coefficients == (36, -12, 1)
    assert (gradient.difference, gradient.depth) == (-20, Fraction(2, 5))
    assert (problem.sections[0].member.name, problem.sections[0].at) == ("BC", 3)


@pytest.mark.parametrize(("member", "sign"), [("AB", 1), ("BA", -1)])
def test_normal_is_toward_the_right_hand_side_as_named(build, member, sign):
    (load,) = build(RAFTER % f"{{member: {member}, udl: 2, direction: normal}}").loads
    assert (load.direction.x, load.direction.y) == (sign * Fraction(3, 5), sign * Fraction(-4, 5))


def test_loads_at_a_members_end_act_on_the_joint(beam, build):
    problem = build(beam("{member: AB, point: 5, at: 6}", "{member: CB, couple: 3, at: 0, direction: CCW}"))
    assert problem.loads == (JointForce("B", 5, DOWN), JointCouple("C", -3))


def test_a_negative_load_acts_upward_and_says_so(beam, build):
    problem = build(
        beam("{joint: B, point: -5}", "{member: AB, linear: [0, -4]}", "{joint: B, point: -1, direction: up}")
    )
    assert [load.direction for load in problem.loads] == [UP, UP, DOWN]
    assert problem.loads[1].intensity(6) == 4
    assert [(notice.line, "upward" in notice.message) for notice in problem.notices] == [(5, True), (6, True)]


def test_an_intensity_of_both_signs_is_kept(beam, build):
    (load,) = build(beam("{member: AB, linear: [-9, 3]}")).loads
    assert (load.direction, load.intensity(0)) == (DOWN, -9)


def test_angles(beam, build):
    square, slanted = build(
        beam("{joint: B, point: 5, direction: -180 deg}", "{joint: B, point: -6, direction: 30°}")
    ).loads
    assert square.direction == LEFT
    assert (slanted.size, slanted.direction.degrees, slanted.direction.y) == (6, 210, Fraction(-1, 2))


def test_zero_loads_are_dropped_and_lines_follow_the_rest(beam, build):
    problem = build(beam("{member: AB, udl: 0}", "{joint: B, settlement: 10 mm}", extra="EI: 9000"))
    assert problem.loads == (Settlement("B", Fraction(1, 100), DOWN),)
    assert problem.lines == {"beam": 1, "supports": 3, "loads": 4, "loads.0": 6, "EI": 7}


def test_temperatures_take_their_units(beam, build):
    (load,) = build(beam("{member: AB, temperature: 25 °C, alpha: 12e-6/°C}")).loads
    assert load.extension == Fraction(18, 10000)


@pytest.mark.parametrize(
    ("load", "words"),
    [
        ("{member: AB}", "no size"),
        ("{point: 3}", "not placed"),
        ("{member: AB, udl: 3, point: 2}", "both"),
        ("{member: AB, udl: 3, at: 2}", "`at` does not go with `udl`"),
        ("{member: AB, udl: 3, from: 4, to: 2}", "less than"),
        ("{member: CB, point: 3, at: 5}", "off member CB"),
        ("{member: AB, point: 3, at: }", "no value"),
        ("{member: AB, udl: 1,5}", "comma"),
        ("{member: AB, linear: [1,5, 3]}", "decimals"),
        ("{member: AB, udl: 3, direction: dwon}", "did you mean `down`"),
        ("{member: AB, udl: 3, direction: 210}", "30 deg"),
        ("{member: AB, couple: 3, direction: up}", "clockwise"),
        ("{member: AB, udl: 3, direction: right, projected: yes}", "projected length is zero"),
        ("{member: AB, distributed: 1/x}", "polynomial"),
        ("{member: AB, temperature: 3}", "alpha"),
        ("{member: AB, temperature: 3 degF, alpha: 1e-5/degC}", "scales"),
        ("{joint: B, point: 3, direction: normal}", "member"),
        ("{joint: B, rotation: 0.01}", "against turning"),
        ("{joint: B, settlement: 0.01, direction: left}", "sideways"),
        ("{joint: Z, point: 3}", "no joint `Z`"),
    ],
)
def test_a_faulty_load_gives_one_fault_on_its_line(beam, faults, load, words):
    (fault,) = faults(beam(load))
    assert fault.startswith("5:")
    assert words in fault
