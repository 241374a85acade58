"""Each slip against the same mistake made by hand."""

import pytest

from solutiongen.course.assignment import Question
from solutiongen.course.marking.guide import MarkingGuide
from solutiongen.methods import every_method
from solutiongen.model.values import sample
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.rendering.template_files import built_in_macros
from tests.support.cases import working_of

# Fixed-end moments of 30 and 16, and stiffnesses at B of 2/3 and 3/4.
TWO_SPANS = """
beam: {spans: [6, 4], supports: [fixed, roller, roller]}
loads: [{member: AB, udl: 10}, {member: BC, udl: 12}]
"""
OFF_CENTRE = (
    "beam: {spans: [6, 4], supports: [%s, roller, roller]}\nloads: [{member: AB, point: 30, at: 2}]\n"
)
OVERHANG = """
beam: {spans: [6, 2], supports: [fixed, roller, free]}
loads: [{member: AB, udl: 10}, {joint: C, point: 5}]
"""
PORTAL = """
joints: {A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 0]}
members: [AB, BC, CD]
supports: {A: fixed, D: fixed}
loads: [{member: BC, udl: 9}, {joint: B, point: 10, direction: right}]
"""
PROPPED = "beam: {spans: [6], supports: [fixed, roller]}\nloads: [{member: AB, udl: 10}]\nredundants: [R_B]\n"
BUILT_IN = "beam: {spans: [6], supports: [fixed, fixed]}\nloads: [{udl: 10}]\nredundants: [M_A, M_B]\n"
SIMPLE = "beam: {spans: [6], supports: [pin, roller]}\nloads: [{member: AB, %s}]\n"
HALF_LOADED = SIMPLE % "udl: 10, from: 0, to: 3" + "sections: [{member: AB, at: 3}]\nfind: [sections]\n"
CANTILEVER = "beam: {spans: [4], supports: [fixed, free]}\nloads: [{joint: B, point: 10}]\nfind: [v_B]\n"
STEPPED = """
beam: {spans: [2, 2], supports: [fixed, free, free], EI: [2EI, EI]}
loads: [{joint: C, point: 3}]
find: [v_C]
"""
BENT = """
joints: {A: [0, 0], B: [0, 3], C: [2, 3]}
members: [AB, BC]
supports: {A: fixed}
loads: [{joint: C, point: 6}, {joint: B, point: 5, direction: right}]
"""
TRUSS = """
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
bars: [AB, BC, AD, CD, BD]
supports: {A: pin, C: roller}
loads: [{joint: B, point: 30}]
"""
PRATT = """
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [4, 3], F: [8, 3]}
bars: [AB, BC, CD, AE, EF, FD, BE, CF, EC]
supports: {A: pin, D: roller}
loads: [{joint: B, point: 30}, {joint: C, point: 60}]
find: [N_EC]
"""
HUNG = """
joints: {A: [-3, 4], B: [0, 4], C: [3, 4], D: [0, 0]}
bars: [AD, BD, CD]
supports: {A: pin, B: pin, C: pin}
loads: [{joint: D, point: 50}]
redundants: [N_BD]
"""
AXLES = """
beam: {spans: [10], supports: [pin, roller]}
influence: {of: [{shear: AB, at: 4}], axles: [40, 60], spacing: 2, udl: 10}
"""


def guide_to(text, method):
    question = Question(1, "q", ProblemFile.from_text(text), None, method, {}, {}, {})
    return MarkingGuide(question, working_of(question.build()))


def slips_in(text, method):
    guide = guide_to(text, method)
    return {
        slip.label.topic.removeprefix("slip_"): {
            number.name: float(sample(wrong.gives(number)))
            for number in guide.numbers
            if wrong.gives(number) is not None
        }
        for slip, wrong in guide.slips
    }


@pytest.mark.parametrize(
    ("text", "method", "slip", "expected"),
    [
        (TWO_SPANS, "moment-distribution", "stiffness", {"M_BA": 30 - 6 * 0.4, "R_C": 24 - 27.6 / 4}),
        (OVERHANG, "moment-distribution", "overhang", {"M_AB": -45, "M_BA": 0, "R_B": 22.5 + 5}),
        (PORTAL, "moment-distribution", "sway", {"M_BA": 8, "M_AB": 4, "H_A": 3, "H_D": -3, "R_A": 18}),
        (TWO_SPANS, "slope-deflection", "short_form", {"theta_B": -168 / 17, "M_BA": 30 - 112 / 17}),
        (TWO_SPANS, "slope-deflection", "pin_held", {"theta_B": -8.4, "M_AB": -32.8, "R_A": 31.4}),
        (TWO_SPANS, "slope-deflection", "near_rotation", {"theta_B": -72 / 13, "M_BA": 30 - 24 / 13}),
        (OFF_CENTRE % "pin", "three-moment", "centroid", {"M_BA": 20, "R_C": -5}),
        (OFF_CENTRE % "pin", "three-moment", "six", {"M_BA": 16 / 6}),
        (OFF_CENTRE % "fixed", "three-moment", "fixed_end", {"M_AB": 0, "M_BA": 16}),
        (PROPPED, "force", "redundant_sign", {"R_B": -22.5, "R_A": 82.5, "M_A": -315}),
        (PROPPED, "force", "released", {"R_B": 0, "R_A": 60, "M_A": -180}),
        (BUILT_IN, "force", "cross_terms", {"M_A": -45, "M_B": 45}),
        (HUNG, "force", "cut_bar", {"N_BD": 50, "N_AD": 0}),
        (TWO_SPANS, "stiffness-matrix", "not_added", {"M_BA": -48 / 17, "R_A": 12 / 17}),
        (
            TWO_SPANS,
            "stiffness-matrix",
            "joint_loads",
            {"M_BA": 30 + 48 / 17, "R_C": 24 + (30 - 48 / 17) / 4},
        ),
        (HUNG, "stiffness-matrix", "no_lengths", {"N_BD": 50 / (1 + 2 * 0.64)}),
        (SIMPLE % "linear: [0, 12]", "statics", "half", {"R_A": 24, "R_B": 48}),
        (SIMPLE % "linear: [0, 12], from: 0, to: 3", "statics", "third", {"R_B": 3}),
        (SIMPLE % "udl: 10, from: 0, to: 2", "statics", "resultant", {"R_B": 10 / 6}),
        (SIMPLE % "point: 30, at: 2", "statics", "levers", {"R_A": 10, "R_B": 20}),
        (
            SIMPLE % "point: 20, at: 3, direction: -30 deg",
            "statics",
            "components",
            {"H_A": -10, "R_B": 75**0.5},
        ),
        (BENT, "statics", "sideways", {"M_A": -12, "H_A": -5}),
        (TRUSS, "joints", "bar_components", {"N_AD": -18.75, "N_AB": 11.25}),
        (TRUSS, "joints", "strut", {"N_AD": -25, "N_AB": -20}),
        (TRUSS, "joints", "joint_load", {"N_BD": 0}),
        (PRATT, "sections", "levers", {"N_EC": 20 / 0.6}),
        (TRUSS + "find: [v_B]", "virtual-work", "no_lengths", {"v_B": -295 / 3}),
        (TRUSS + "find: [u_D]", "virtual-work", "products", {"u_D": 236.25}),
        (BENT + "find: [v_C]", "virtual-work", "columns", {"v_C": -16}),
        (STEPPED, "virtual-work", "equal_ei", {"v_C": -64}),
        (CANTILEVER, "moment-area", "arms", {"v_B": -320 / 3}),
        (HALF_LOADED, "moment-area", "level_tangent", {"delta in AB": -67.5}),
        (CANTILEVER, "conjugate-beam", "real_supports", {"v_B": -320 / 3}),
        (HALF_LOADED, "conjugate-beam", "conjugate_reaction", {"theta in AB": -56.25}),
        (HALF_LOADED, "macaulay", "constants", {"delta in AB": -67.5}),
        (HALF_LOADED, "macaulay", "running_on", {"delta in AB": 67.5, "M in AB": 22.5}),
    ],
    ids=lambda value: value if isinstance(value, str) and ":" not in value else "",
)
def test_a_slip_leads_where_it_does_by_hand(text, method, slip, expected):
    found = slips_in(text, method)[slip]
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-3, abs=1e-9)


def test_loads_left_off_a_cut_leave_the_reaction_to_the_diagonal():
    # Either side may be kept, and the reactions are 40 and 50.
    assert slips_in(PRATT, "sections")["cut_loads"]["N_EC"] in map(pytest.approx, (40 / 0.6, -50 / 0.6))


def test_slips_in_placing_moving_loads():
    # The ordinates beyond the section fall from 0.6; the areas are 1.8 and -0.8.
    largest = {slip: next(iter(found.values())) for slip, found in slips_in(AXLES, None).items()}
    assert largest == pytest.approx({"whole_path": 52 + 10, "all_at_peak": 60 + 18, "one_axle": 36 + 18})


def test_a_method_has_only_its_own_slips():
    assert "carry_over" in slips_in(TWO_SPANS, "moment-distribution")
    for method in ("slope-deflection", "three-moment", "force", "stiffness-matrix"):
        assert not {"carry_over", "stiffness"} & slips_in(TWO_SPANS, method).keys()


def test_a_slip_that_hardly_shows_is_left_out():
    balanced = TWO_SPANS.replace("udl: 12", "udl: 15.05")
    assert "stiffness" in {slip.label.topic[5:] for slip in guide_to(balanced, None).solution.slips()}
    assert "stiffness" not in slips_in(balanced, None)


def test_every_method_that_finds_numbers_has_slips_and_every_slip_has_advice():
    assert all(method.slips and method.checkpoints for method in every_method() if method.needs_stability)
    labels = {name for name in built_in_macros() if name.startswith("slip_") and not name.endswith("_advice")}
    assert {f"{name}_advice" for name in labels} <= built_in_macros().keys()


@pytest.mark.parametrize(
    ("text", "method", "expected"),
    [
        (TWO_SPANS, "moment-distribution", [-30, 30, -16, 16, 8 / 17, 9 / 17]),
        (TWO_SPANS, "slope-deflection", [-30, 30, -16, 16, -72 / 17]),
        (OFF_CENTRE % "pin", "three-moment", [120, 320]),
        (PROPPED, "force", [22.5, -1620, 72]),
        (HALF_LOADED, "macaulay", [22.5, 7.5, -50.625, 0]),
    ],
    ids=lambda value: value if isinstance(value, str) and ":" not in value else "",
)
def test_checkpoints(text, method, expected):
    points = guide_to(text, method).solution.checkpoints()
    assert [float(value.value) for point in points for _, value in point.values] == pytest.approx(
        expected, rel=2e-3
    )
