import pytest

from solutiongen import InputError
from tests.support.calculator import slips_in
from tests.support.cases import cases, look_up, result_of, solved, solved_text, truth_of
from tests.support.random_problems import stable
from tests.support.random_stretch import hung_beam, on_unusual_supports

HUNG = """
joints: {A: [0, 0], B: [4, 0], C: [6, 0], D: [0, 3]}
members: [AB, BC]
bars: [BD]
supports: {A: pin, D: pin}
loads: [{joint: C, point: 18}]
"""


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection"])
@pytest.mark.parametrize("name", cases("supports"))
def test_the_working_reaches_the_reference_reactions(name, method):
    result = solved(name, method).to_dict()
    assert not slips_in(result["steps"])
    for path, true in truth_of(name)["expect"].items():
        if path.startswith(("reactions", "end_moments")):
            assert look_up(result, path)["value"] == pytest.approx(true, rel=1e-9)
            assert float(look_up(result, path)["worked"]) == pytest.approx(true, rel=5e-3, abs=0.03)


@pytest.mark.parametrize("problem", stable(on_unusual_supports, 10))
def test_every_line_checks_on_unusual_supports(problem):
    for method in (None, "slope-deflection"):
        assert not slips_in(result_of(problem, method)["steps"])


@pytest.mark.parametrize("problem", stable(hung_beam, 10))
def test_statics_works_a_beam_held_by_bars(problem):
    result = result_of(problem)
    assert result["method"] == "statics"
    assert not slips_in(result["steps"])


def test_a_beam_hung_from_a_rod():
    # Moments about A: the rod lifts B with 18 x 6 / 4 = 27, on a slope of 3 in 4.
    reactions = result_of(HUNG)["reactions"]
    assert [float(reactions[joint][axis]["worked"]) for joint in "AD" for axis in "xy"] == [36, -9, -36, 27]


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection", "three-moment"])
def test_a_method_that_ignores_stretch_refuses_a_bar(method):
    with pytest.raises(InputError, match=r"no account of stretch, and BD is a bar.*use statics"):
        result_of(HUNG, method)


def test_a_rod_without_a_stiffness_leaves_the_forces_in_decimals():
    # With 5 kN/m on AB too, the rod lifts B with (108 + 40) / 4 = 37, and so pulls with 37 x 5 / 3.
    force = result_of(HUNG.replace("18}", "18}, {member: AB, udl: 5}"))["bar_forces"]["BD"]
    assert force["exact"] == "185/3"
    assert float(force["worked"]) == pytest.approx(185 / 3, abs=0.01)


def test_the_statement_names_bars_and_unusual_supports():
    assert "BD is a bar, pinned at both ends" in solved_text(HUNG).to_tex()
    assert "held sideways by a spring at C" in solved("supports/side-spring").to_tex()
    assert "The base of the spring at B settles" in solved("supports/spring-base-settles").to_tex()


def test_statics_leaves_the_movements_of_what_stretches_to_other_methods():
    with pytest.raises(InputError, match="no account of stretch"):
        result_of(HUNG + "find: [v_C]", "statics")
