"""Moment-area, the conjugate beam and Macaulay, against the handbook and the reference cases."""

import pytest
import sympy

import solutiongen
from solutiongen.figures.draw import draw
from solutiongen.working.curvature_illustrations import ConjugateBeam, ElasticCurve
from solutiongen.working.notation import plain_text
from solutiongen.working.steps import Figure
from tests.support.accuracy import too_far
from tests.support.calculator import calculate, slips_in
from tests.support.cases import look_up, result_of, solved, solved_text, truth_of
from tests.support.random_determinate import determinate_beam
from tests.support.random_problems import in_letters

METHODS = ["moment-area", "conjugate-beam", "macaulay"]
every_method = pytest.mark.parametrize("method", METHODS)
LETTERS = {"w": 3, "L": 5, "P": 7, "EI": 1100, "a": 2, "b": 3, "k": 40, "Delta": 0.5}


def beam(supports, loads, find, spans="[L]", more=""):
    text = f"beam: {{spans: {spans}, supports: [{supports}]}}\nloads: [{loads}]\nfind: [{find}]\n{more}\n"
    used = [name for name in ("w", "L", "P", "a", "b", "k", "Delta") if name in _words(text)]
    return f"{text}symbols: [{', '.join(used)}]" if used else text


def _words(text):
    return "".join(c if c.isalpha() else " " for c in text).split()


def figures(solution, kind):
    steps = solution._workings[0].steps
    return [s.illustration for s in steps if isinstance(s, Figure) and isinstance(s.illustration, kind)]


def equations(result):
    return {step["name"]: step for step in result["steps"] if step["kind"] == "equation"}


HANDBOOK = [
    (beam("fixed, free", "{member: AB, udl: w}", "v_B"), "joints.B.y", "w*L**4/(8*EI)"),
    (beam("free, fixed", "{member: AB, linear: [0, w]}", "v_A"), "joints.A.y", "w*L**4/(30*EI)"),
    (beam("fixed, free", "{member: AB, linear: [0, w]}", "v_B"), "joints.B.y", "11*w*L**4/(120*EI)"),
    (
        beam("pin, roller", "{member: AB, udl: w}", "largest deflection"),
        "max_deflection.value",
        "5*w*L**4/(384*EI)",
    ),
    (
        beam("pin, roller", "{member: AB, linear: [0, w]}", "theta_A"),
        "joints.A.rotation",
        "7*w*L**3/(360*EI)",
    ),
    (
        beam("pin, roller", "{member: AB, linear: [0, w]}", "largest deflection"),
        "max_deflection.value",
        "0.006522*w*L**4/EI",
    ),
    (beam("pin, guided", "{joint: B, point: P}", "v_B"), "joints.B.y", "P*L**3/(3*EI)"),
    (
        beam("pin, free, roller", "{joint: B, point: P}", "v_B", "[a, b]"),
        "joints.B.y",
        "P*a**2*b**2/(3*EI*(a + b))",
    ),
    (
        beam("pin, roller, free", "{joint: C, point: P}", "v_C", "[L, a]"),
        "joints.C.y",
        "P*a**2*(L + a)/(3*EI)",
    ),
    (
        beam("pin, free, {spring: k}", "{joint: B, point: P}", "v_B", "[L, L]"),
        "joints.B.y",
        "P*L**3/(6*EI) + P/(4*k)",
    ),
    (
        beam("pin, roller, free", "{joint: B, settlement: Delta}", "v_C", "[L, a]"),
        "joints.C.y",
        "Delta*(L + a)/L",
    ),
]


@every_method
@pytest.mark.parametrize(("problem", "path", "formula"), HANDBOOK, ids=[row[2] for row in HANDBOOK])
def test_the_handbooks_formulas(method, problem, path, formula):
    result = result_of(problem, method)
    worked = calculate(look_up(result, path)["worked"], LETTERS)
    assert abs(float(worked)) == pytest.approx(float(calculate(formula, LETTERS)), rel=1e-3)
    assert too_far(result, LETTERS) == slips_in(result["steps"], LETTERS) == []


@every_method
@pytest.mark.parametrize("name", ["macaulay", "conjugate-with-hinge", "stepped-cantilever"])
def test_the_reference_cases(method, name):
    truth, result = truth_of(f"movements/{name}"), solved(f"movements/{name}", method).to_dict()
    letters = {letter: int(value) for letter, value in truth["with"].items()}
    for path in truth["asked"]:
        worked = calculate(look_up(result, path)["worked"], letters)
        assert float(worked) == pytest.approx(truth["expect"][path], rel=0.005)


@pytest.mark.parametrize("seed", range(10))
def test_random_beams(seed):
    problem = determinate_beam(seed)
    for method in METHODS:
        solution = solved_text(problem, method)
        result = solution.to_dict()
        assert too_far(result) == slips_in(result["steps"]) == []
        assert result["sections"][0]["deflection"]["worked"] is not None
        assert not any(draw(figure).lost for figure in figures(solution, ElasticCurve | ConjugateBeam))


@pytest.mark.parametrize("seed", range(3))
def test_random_beams_in_letters(seed):
    numbers = determinate_beam(seed, plain=True)
    problem, values = in_letters(numbers)
    problem |= {key: numbers[key] for key in ("hinges", "find") if key in numbers}
    for method in METHODS:
        result = result_of(problem, method)
        assert too_far(result, values) == slips_in(result["steps"], values) == []


@every_method
def test_temperature_alone(method):
    loads = "{member: AB, gradient: 30, depth: 0.5, alpha: 1e-5}, {member: AB, temperature: 20, alpha: 1e-5}"
    result = result_of(
        beam("pin, roller", loads, "theta_A, u_B, largest deflection", "[8]", "EI: 9000"), method
    )
    curvature = 30e-5 / 0.5
    assert calculate(result["joints"]["A"]["rotation"]["worked"]) == pytest.approx(curvature * 8 / 2)
    assert calculate(result["joints"]["B"]["x"]["worked"]) == pytest.approx(20e-5 * 8)
    assert calculate(result["max_deflection"]["value"]["worked"]) == pytest.approx(curvature * 8**2 / 8)


@every_method
def test_a_method_and_no_place(method):
    result = result_of(
        "beam: {spans: [6, 2], supports: [pin, roller, free]}\nloads: [{joint: C, point: 9}]", method
    )
    assert calculate(result["joints"]["C"]["y"]["worked"], {"EI": 1}) == -9 * 2**2 * 8 / 3
    assert all(result["joints"][joint]["rotation"]["worked"] for joint in "ABC")
    assert result["max_deflection"]["member"] == "BC"


def test_each_deviation_is_drawn_under_the_name_that_the_working_gives_it():
    solution = solved("movements/conjugate-with-hinge", "moment-area")
    (figure,) = figures(solution, ElasticCurve)
    drawn = {f"EI*{plain_text(deviation.label[0])}" for deviation in figure.deviations}
    lines = equations(solution.to_dict())
    assert (
        drawn == {name for name in lines if name.startswith("EI*t_")} == {"EI*t_B_A", "EI*t_B_C", "EI*t_D_C"}
    )


@pytest.mark.parametrize(
    ("problem", "method"),
    [
        (beam("pin, roller, free", "{member: AB, udl: 4}", "v_C", "[6, 2]"), "statics"),
        (beam("fixed, roller, free", "{member: AB, udl: 4}", "v_C", "[6, 2]"), "moment-distribution"),
        (
            "joints: {A: [0, 0], B: [0, 4], C: [3, 4]}\nmembers: [AB, BC]\nsupports: {A: fixed}\n"
            "loads: [{joint: C, point: 5}]\nfind: [v_C]",
            "moment-area",
        ),
    ],
)
def test_no_shear_is_worked_that_is_never_used(problem, method):
    result = result_of(problem, method)
    assert result["joints"]["C"]["y"]["worked"]
    assert not [name for name in equations(result) if name.startswith("V")]


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection"])
def test_mohr_after_a_method_that_finds_only_some_reactions(method):
    sprung = beam(
        "{type: pin, rotational_spring: 900}, free", "{joint: B, point: 6}", "R_A, v_B", "[3]", "EI: 2700"
    )
    drop = 6 * 3**3 / (3 * 2700) + 6 * 3**2 / 900
    assert calculate(result_of(sprung, method)["joints"]["B"]["y"]["worked"]) == pytest.approx(
        -drop, rel=0.005
    )


def test_the_brackets_are_sympys():
    steps = solved("movements/macaulay").to_dict()["steps"]
    moment = sympy.sympify(next(step["right"] for step in steps if step.get("left") == "M(x)"))
    assert [float(moment.subs("x", x)) for x in (3, 7, 8)] == pytest.approx([41.625, 20.125, 0])


def test_the_conjugate_supports():
    (figure,) = figures(solved("movements/conjugate-with-hinge"), ConjugateBeam)
    assert (figure.supports, figure.hinges) == (
        {"A": "free", "B": "roller", "C": "free", "D": "fixed"},
        ("C",),
    )


def test_all_compares_them_only_where_a_movement_is_asked_for():
    problem = "beam: {spans: [4], supports: [fixed, free]}\nloads: [{member: AB, udl: 3}]\n"
    assert not set(METHODS) & set(result_of(problem, "all").get("methods", ()))
    compared = result_of(problem + "find: [v_B, diagrams]", "all")["methods"]
    for method in ("statics", "conjugate-beam", "macaulay"):
        assert calculate(compared[method]["joints"]["B"]["y"]["worked"], {"EI": 1}) == -96


@pytest.mark.parametrize(
    ("problem", "reason"),
    [
        (beam("fixed, roller", "{member: AB, udl: 4}", "theta_B", "[6]"), "indeterminate to degree 1"),
        (beam("pin, roller", "{member: AB, udl: 4}", "R_A", "[6]"), "none is asked for"),
        (
            "joints: {A: [0, 0], B: [0, 4], C: [3, 4]}\nmembers: [AB, BC]\nsupports: {A: fixed}\n"
            "loads: [{joint: C, point: 5}]\nfind: [v_C]",
            "this is a frame; use statics or",
        ),
    ],
)
@pytest.mark.parametrize("method", METHODS[1:])
def test_refusals_say_why(method, problem, reason):
    with pytest.raises(solutiongen.InputError, match=reason):
        solved_text(problem, method)


def test_the_matrix_method_goes_on_to_the_largest_deflection_alone():
    beam = {"spans": [6], "supports": ["pin", "roller"]}
    loads = [{"member": "AB", "point": 40}]
    problem = {"beam": beam, "EI": 20000, "loads": loads, "find": ["largest deflection"]}
    largest = result_of(problem, "stiffness-matrix")["max_deflection"]["value"]
    assert float(largest["worked"]) == pytest.approx(40 * 6**3 / (48 * 20000), rel=0.005)


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection"])
@pytest.mark.parametrize(
    "asked", [{"find": ["v_C"]}, {"parts": [{"find": ["v_C"]}, {"find": ["reactions"]}]}], ids=str
)
def test_a_spring_beside_a_suspended_span_has_its_force_found_before_its_movement(method, asked):
    beam = {"spans": [4, 2, 6], "supports": ["pin", "free", {"spring": 4000}, "roller"], "hinges": ["B"]}
    problem = {"beam": beam, "EI": 20000, "loads": [{"member": "AB", "point": 20}], **asked}
    moved = result_of(problem, method)["joints"]["C"]["y"]
    assert float(moved["worked"]) == pytest.approx(-(10 * 8 / 6) / 4000, rel=0.005)
