"""A reader can find where each number and symbol on the page comes from."""

import pytest

from solutiongen.working.expression import quantities
from solutiongen.working.illustrations import Diagram, FixedEndSketch, FreeBody
from solutiongen.working.notation import plain_text
from solutiongen.working.steps import Distribution, Equation, Figure
from tests.rendering.test_wording import said
from tests.support.cases import solved_text

SINKING = """
beam: {spans: [8, 8, 2], supports: {A: fixed, B: roller, C: roller}}
EI: 32000
loads: [{member: BC, udl: 3}, {joint: D, point: 18}, {joint: B, settlement: 0.006}]
"""
PORTAL = """
joints: {A: [0, 0], B: [0, 5], C: [6, 5], D: [6, 2]}
members: [AB, BC, CD]
loads: [{joint: B, point: 10, direction: right}, {member: BC, point: 40, at: 2}]
"""
TRUSS = """
joints: {A: [0, 0], B: [4, 3], C: [8, 0]}
bars: [AB, BC, AC]
supports: {A: pin, C: roller}
loads: [{joint: B, point: 30}]
find: [v_B]
"""


def steps_of(text, method):
    return solved_text(text, method)._workings[0].steps


def figures(text, method, kind):
    drawn = (step.illustration for step in steps_of(text, method) if isinstance(step, Figure))
    return [figure for figure in drawn if isinstance(figure, kind)]


def test_the_release_of_an_end_that_holds_an_overhang_is_worked():
    lines = (step for step in steps_of(SINKING, "moment-distribution") if isinstance(step, Equation))
    (release,) = (line for line in lines if "rel" in plain_text(line.name))
    assert release.result.value == 18 * 2 - 3 * 8**2 // 12 - 6 * 32 * 6 // 8**2


def test_a_sketch_of_a_load_and_a_settlement_names_both_moments():
    unloaded, loaded, _ = figures(SINKING, "moment-distribution", FixedEndSketch)
    assert "F" not in plain_text(unloaded.moments[0][0])
    assert "F+S" in plain_text(loaded.moments[0][0])


def test_a_deflection_that_is_only_drawn_says_so():
    assert "from the exact analysis" in said(SINKING, "deflected_shape")
    assert "from the exact analysis" not in said(PORTAL + "supports: {A: fixed, D: fixed}", "deflected_shape")


def test_three_equations_are_combined_by_quotients_of_their_coefficients():
    leads = said(PORTAL + "supports: {A: fixed, D: fixed}", "eliminate", "slope-deflection")
    assert "0.24/110" in leads


def test_a_cut_names_its_side_and_draws_its_tension():
    frame = PORTAL + "supports: {A: pin, D: roller}"
    assert "Cut at B, taking AB" in said(frame, "cut", "statics")
    column = next(body for body in figures(frame, "statics", FreeBody) if body.small)
    assert {(f.joint, f.direction) for f in column.forces if f.pulls} == {("A", (0, -1)), ("B", (0, 1))}


def test_virtual_work_on_a_truss_gives_its_slopes_and_the_sense_of_v():
    assert "4, 3 and 5 for AB" in said(TRUSS, "short_statics", "virtual-work")
    assert "upward positive" in said(TRUSS, "truss_convention", "virtual-work")


@pytest.mark.parametrize(
    ("method", "support", "asked"), [("force", "pin", "reactions"), ("virtual-work", "free", "u_B")]
)
def test_moments_in_an_integral_have_their_sign_stated(method, support, asked):
    supports = "{A: fixed}" if support == "free" else f"{{A: fixed, D: {support}}}"
    assert "stretches" in said(f"{PORTAL}supports: {supports}\nfind: [{asked}]", "convention", method)


RAKING = """
joints: {A: [0, 0], B: [3, 4], C: [8, 4], D: [8, 0]}
members: [AB, BC, CD]
supports: {A: fixed, D: pin}
loads: [{joint: B, point: 25, direction: right}, {member: BC, udl: 9}]
"""
TEE = """
joints: {A: [0, 4], B: [6, 4], C: [10, 4], D: [6, 0]}
members: [AB, BC, BD]
supports: {A: fixed, C: fixed, D: fixed}
loads: [{member: AB, udl: 15}]
"""


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection"])
def test_the_work_of_the_loads_names_the_movements_that_it_uses(method):
    lines = (step for step in steps_of(RAKING, method) if isinstance(step, Equation))
    (work,) = (line for line in lines if plain_text(line.name) == "U")
    assert [(q.symbol.name, q.symbol.sub) for q in quantities(work.expression)] == [("u", "B"), ("v", "B")]
    assert float(work.result.value) == pytest.approx(25 + 45 * 0.75 / 2, abs=0.006)


def test_an_arrow_is_drawn_only_from_the_next_column():
    """BA to AB are neighbours; BC to CB and BD to DB are not, and are named."""
    table = solved_text(TEE).to_tex().partition(r"\begin{document}")[2]
    assert "Carried from" in table
    assert (table.count(r"\sgfromright"), table.count(r"\sgfromleft")) == (1, 0)


def test_the_force_in_a_hinge_is_worked_once():
    text = """
    beam: {length: 18, supports: {0: fixed, 6: roller, 12: roller, 18: roller}, hinges: [14]}
    loads: [{udl: 10, from: 0, to: 12}, {point: 32, at: 15}]
    """
    lines = (step for step in steps_of(text, "moment-distribution") if isinstance(step, Equation))
    shears = [(line.name.sub, line.result.value) for line in lines if getattr(line.name, "name", "") == "V"]
    assert [shear for shear in shears if shear[0] in ("DE", "ED")] == [("DE", 24), ("ED", 8)]


def test_a_table_in_letters_that_closes_at_once_is_exact_in_whole_numbers():
    text = "symbols: [w, L]\nbeam: {spans: [L, L/4], supports: [fixed, roller, free]}\nloads: [{udl: w}]"
    (table,) = (step for step in steps_of(text, "moment-distribution") if isinstance(step, Distribution))
    rows = {row.role: [cell.value for cell in row.cells if cell] for row in table.rows}
    assert "192" in plain_text(table.factor)
    assert rows["sum"] == [-192 // 8 + 192 // 64, 192 // 32, -192 // 32]
    assert "exact" not in rows


def test_each_straight_member_is_given_its_own_shear():
    words = said(PORTAL.replace("point: 10", "point: 1") + "supports: {A: pin, D: pin}", "straight_lines")
    assert "in AB, V = −V_AB and M goes from 0 to −M_BA; in CD, V = V_CD and M goes from M_CD to 0" in words


def test_the_stated_error_covers_the_answer_as_printed_in_its_own_unit():
    text = """
    units: US
    beam: {spans: [12], supports: [fixed, free]}
    E: 29000 ksi
    I: 800 in^4
    loads: [{udl: 2, from: 0, to: 8}, {couple: 20, at: 12}]
    find: [v_B]
    """
    inches = (2 * 8**3 * (4 * 12 - 8) / 24 + 20 * 12**2 / 2) * 12**3 / (29000 * 800)
    stated = float(said(text, "accuracy", "moment-area").split("within ")[1].split()[0].rstrip("%"))
    assert 100 * abs(round(inches, 4) / inches - 1) <= stated


def test_rounding_makes_no_step_in_the_shear_at_a_hinge():
    text = "beam: {length: 10, supports: {0: fixed, 10: fixed}, hinges: [4]}\nloads: [{udl: 9}]"
    left, right = figures(text, "moment-distribution", Diagram)[0].plots.values()
    assert left.ordinates[-1].height == right.ordinates[0].height == pytest.approx(12.536, rel=0.005)


def test_whole_numbers_are_chosen_so_that_no_share_or_carry_over_is_rounded():
    text = "symbols: [w, L]\nbeam: {spans: [L, L], supports: [fixed, roller, roller]}\nloads: [{udl: w}]"
    (table,) = (step for step in steps_of(text, "moment-distribution") if isinstance(step, Distribution))
    rows = [[cell.value for cell in row.cells if cell] for row in table.rows if row.role != "factor"]
    assert "168" in plain_text(table.factor)
    assert rows[:6] == [[-14, 14, -14, 14], [-14], [-7], [4, 3], [2], [-12, 18, -18, 0]]


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection"])
def test_the_work_of_the_loads_is_shown_where_it_cancels(method):
    """10 kN moves 1, and 30 kN rises a quarter of 4/3."""
    text = """
    joints: {A: [0, 0], B: [0, 3], C: [4, 3], D: [8, 0]}
    members: [AB, BC, CD]
    supports: {A: fixed, D: fixed}
    loads: [{member: BC, point: 30, at: 1}, {joint: B, point: 10, direction: right}]
    """
    lines = (step for step in steps_of(text, method) if isinstance(step, Equation))
    (work,) = (line for line in lines if plain_text(line.name) == "U")
    assert [term.value for term in work.expression.terms] == [10, -10]
    assert work.result.value == 0
