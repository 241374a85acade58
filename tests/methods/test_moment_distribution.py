"""The table itself, against tables worked by hand."""

import json

import pytest

from solutiongen.exact.stiffness import solve_exactly
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.methods import method_named
from solutiongen.methods.moment_distribution.balancing import Balancing
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.solver.search import Trial
from solutiongen.working.expression import Letter
from solutiongen.working.notation import plain_text
from solutiongen.working.steps import Equation
from tests.support.cases import result_of, solved, working_of
from tests.support.random_problems import random_frame, stable

TWO_SPAN = "beams/two-span-fixed-ends"


def tables(name, **style):
    steps = solved(name, "moment-distribution", **style).to_dict()["steps"]
    return [step for step in steps if step["kind"] == "distribution"]


def rows(name, role, **style):
    return [row["cells"] for row in tables(name, **style)[0]["rows"] if row["role"] == role]


def formulas(name, **style):
    return {
        step["formula"] for step in solved(name, **style).to_dict()["steps"] if step["kind"] == "equation"
    }


def test_two_spans_with_fixed_ends():
    assert [(row["role"], row["cells"]) for row in tables(TWO_SPAN)[0]["rows"]] == [
        ("factor", ["0", "0.571", "0.429", "0"]),
        ("fem", ["-18.75", "18.75", "-9.60", "14.40"]),
        ("balance", ["", "-5.22", "-3.93", ""]),
        ("carry-over", ["-2.61", "", "", "-1.97"]),
        ("sum", ["-21.36", "13.53", "-13.53", "12.43"]),
        ("bending", ["-21.36", "-13.53", "-13.53", "-12.43"]),
    ]


def test_the_course_sign_changes_the_page_and_not_the_result():
    assert rows(TWO_SPAN, "sum", end_moments="anticlockwise") == [["21.36", "-13.53", "13.53", "-12.43"]]
    assert rows(TWO_SPAN, "bending", bending="hogging") == [["21.36", "13.53", "13.53", "12.43"]]
    result = solved(TWO_SPAN, end_moments="anticlockwise", bending="hogging").to_dict()
    assert result["end_moments"]["AB"]["exact"] == "-2991/140"
    assert (
        result["end_moments"]["AB"]["worked"]
        == result["members"]["AB"]["min_moment"]["value"]["worked"]
        == "-21.36"
    )


def test_fraction_factors():
    assert rows(TWO_SPAN, "factor", factors="fraction") == [["0", "4/7", "3/7", "0"]]


def test_pinned_ends_released_propped_or_balanced():
    name, style = "beams/pinned-and-fixed", {"end_moments": "clockwise"}
    assert rows(name, "release", **style) == [["20.00", "", "", ""]]
    assert rows(name, "fem", pinned_ends="propped", **style) == [["", "30.00", "-16.00", "16.00"]]
    assert (
        rows(name, "factor", **style)
        == rows(name, "factor", stiffness="relative")
        == [["1", "0.333", "0.667", "0"]]
    )
    assert rows(name, "factor", stiffness="basic") == [["1", "0.400", "0.600", "0"]]
    assert rows(name, "release", stiffness="basic") == []


def test_joint_by_joint_balances_one_joint_a_row():
    table = tables("beams/three-unequal-spans", order="joint-by-joint")[0]
    for row in (row for row in table["rows"] if row["role"] == "balance"):
        assert len({joint for joint, cell in zip(table["joints"], row["cells"], strict=True) if cell}) == 1


@pytest.mark.parametrize(
    ("name", "columns", "factors"),
    [
        ("beams/symmetric", ["AB", "BA", "BC"], ["1", "0.692", "0.308"]),  # 3/4 against 2/6
        ("beams/antisymmetric", ["AB", "BA", "BC"], ["1", "0.429", "0.571"]),  # 3/4 against 6/6
        ("frames/symmetric-portal", ["AB", "BA", "BC"], ["0", "0.667", "0.333"]),  # 4/4 against 2 x 2/8
        ("frames/box-culvert", ["AB", "AD", "BA", "BC"], ["0.727", "0.273", "0.727", "0.273"]),
    ],
)
def test_half_a_symmetric_structure(name, columns, factors):
    (table,) = tables(name)
    assert (table["columns"], table["rows"][0]["cells"]) == (columns, factors)
    assert len(tables(name, symmetry="ignore")[0]["columns"]) == 2 * len(columns)


@pytest.mark.parametrize(
    ("name", "sways"), [("tee-with-couple", 0), ("fixed-portal-sway", 1), ("gable", 2), ("two-storey", 2)]
)
def test_a_table_for_each_sway_scaled_to_100(name, sways):
    found = tables(f"frames/{name}", symmetry="ignore")
    assert len(found) == 1 + sways
    for table in found[1:]:
        assert max(abs(float(cell or 0)) for cell in table["rows"][1]["cells"]) == 100


def test_cycles_and_digits_are_obeyed_and_the_error_is_printed():
    name = "beams/eight-spans"
    assert len(rows(name, "balance", cycles=2)) == 2
    assert rows(name, "fem", digits=6)[0][0] == "-8.0000"
    assert "the usual 0.5" in solved(name, cycles=2).to_tex()
    assert "more than the usual" not in solved(name, cycles=12).to_tex()


def test_no_more_cycles_than_needed():
    name = "beams/three-unequal-spans"
    assert "the usual 0.5" in solved(name, cycles=len(rows(name, "balance")) - 1).to_tex()


def test_the_formula_that_a_person_would_use():
    assert {"-P*L/8", "P*L/8"} <= formulas("beams/already-balanced")
    assert {"-w*L**2/30", "w*L**2/20", "-11*w*L**2/192", "5*w*L**2/192"} <= formulas("beams/antisymmetric")
    assert "-6*EI*Delta_BC/L**2" in formulas("beams/low-support")
    assert "3*P*L/16" in formulas("beams/couples-and-settlement", pinned_ends="propped")
    assert "-1/L**2*Integral(w(x)*x*(L - x)**2, (x, a, b))" in formulas("beams/partial-loads")


def test_a_table_of_coefficients_for_each_kind_of_load():
    found = tables("symbolic/two-kinds-of-load")
    assert [table["factor"] for table in found] == ["P*L", "w*L**2"]
    assert [table["rows"][-1]["cells"][1] for table in found] == ["21/208", "5/104"]


def test_the_working_in_letters_goes_on_with_the_exact_fractions():
    result = solved("symbolic/settlement").to_dict()
    assert result["end_moments"]["AB"]["worked"] == "-36*EI*Delta/(7*L**2)"
    assert result["members"]["AB"]["contraflexure"][0]["worked"] == "6*L/11"


def test_answers_read_as_in_a_handbook():
    assert solved("symbolic/two-equal-spans").to_dict()["end_moments"]["BA"]["worked"] == "w*L**2/8"
    assert (
        solved("symbolic/load-anywhere").to_dict()["end_moments"]["AB"]["exact"]
        == "-P*a*b*(a + 2*b)/(2*(a + b)**2)"
    )


def test_a_symmetric_frame_has_symmetric_answers():
    gable = {
        "joints": {"A": [0, 0], "B": [0, 4], "C": [6, 6.5], "D": [12, 4], "E": [12, 0]},
        "members": ["AB", "BC", "CD", "DE"],
        "supports": {"A": "pin", "E": "pin"},
        "loads": [{"member": rafter, "udl": 10, "projected": True} for rafter in ("BC", "CD")],
    }
    reactions = result_of(gable)["reactions"]
    assert reactions["A"]["y"]["worked"] == reactions["E"]["y"]["worked"] == "60.00"


def test_an_unbent_beam_prints_zeros():
    beam = {
        "beam": {"spans": [4, 4], "supports": ["pin", "roller", "roller"]},
        "loads": [{"joint": "B", "point": 9}],
    }
    result = result_of(beam)
    assert [float(result["reactions"][joint]["y"]["worked"]) for joint in "ABC"] == [0, 9, 0]


def test_a_prop_is_not_named_as_a_reaction_is(tmp_path):
    path = tmp_path / "numbered.yaml"
    path.write_text(
        "joints: {1: [0, 0], 2: [6, 0], 3: [0, 4], 4: [6, 4], 5: [0, 7], 6: [6, 7]}\n"
        "members: [1-3, 3-5, 5-6, 4-6, 2-4, 3-4]\nsupports: {1: fixed, 2: fixed}\n"
        "loads: [{joint: 3, point: 30, direction: right}]\nmethod: moment-distribution\n"
    )
    lines = [step for step in working_of(ProblemFile.open(path).build()).steps if isinstance(step, Equation)]
    (prop,) = (line for line in lines if plain_text(line.name) == plain_text(Letter("R", "1", "P")))
    assert prop.result.value == -30
    assert [plain_text(line.name) for line in lines].count("R_1") == 1


def test_cycles_are_passed_over_only_where_their_working_would_fail():
    method, passed_over = method_named("moment-distribution"), 0
    for frame in stable(random_frame, 40):
        problem = ProblemFile.from_text(json.dumps(frame)).build()
        if method.obstacle(skeleton := Skeleton(problem)) or len(skeleton.motion.modes) != 1:
            continue
        trial = Trial(method, skeleton, solve_exactly(problem), 4)
        for cycles in filter(trial.procedure.falls_short, range(1, 9)):
            attempt = trial.attempt(cycles)
            assert not attempt.agreement.holds, frame
            assert not attempt.worked.converged, frame
            passed_over += 1
    assert passed_over > 10


@pytest.mark.parametrize("order", ["simultaneous", "joint-by-joint"])
def test_a_table_that_goes_on_is_the_table_run_afresh(order):
    text = "beam: {spans: [4, 6, 5, 3], supports: [fixed, roller, roller, roller, fixed]}\n"
    problem = ProblemFile.from_text(text + "loads: [{member: BC, udl: 10}]").build(style={"order": order})
    trial = Trial(method_named("moment-distribution"), Skeleton(problem), solve_exactly(problem), 4)
    table = trial.procedure.columns, [{2: -3000, 3: 3000}], {}, problem.style
    continued = Balancing(*table, 1)
    for cycles in (2, 2, 3, 5, 20):
        continued.run_to(cycles)
        assert vars(continued) == vars(Balancing(*table, cycles))
    assert continued.converged
    assert continued.cycles > 3
