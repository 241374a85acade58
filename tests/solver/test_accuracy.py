"""Each answer is right by its own size, and a zero is zero."""

import pytest

import solutiongen
from tests.support.accuracy import too_far
from tests.support.calculator import calculate
from tests.support.cases import ROOT, result_of

METHODS = ["moment-distribution", "slope-deflection"]


@pytest.mark.parametrize("method", METHODS)
def test_a_small_end_moment_beside_large_ones(method):
    result = solutiongen.solve(solutiongen.load(ROOT / "problems/portal.yaml"), method).to_dict()
    assert calculate(result["end_moments"]["BA"]["worked"]) == pytest.approx(-2.100, rel=0.005)
    assert too_far(result) == []


@pytest.mark.parametrize("method", METHODS)
def test_statics_gives_the_only_sideways_reaction(method):
    frame = """
        joints: {A: [0, 0], B: [1, 4], C: [8, 5], D: [8, 0]}
        members: [AB, BC, CD]
        supports: {A: fixed, D: roller}
        loads: [{member: BC, udl: 1370}]
    """
    result = result_of(frame, method)
    assert result["reactions"]["A"]["x"]["worked"] == "0"
    assert too_far(result) == []


@pytest.mark.parametrize("method", METHODS)
def test_a_zero_by_chance_is_zero(method):
    # By three moments, 32m_B + 10m_C = -1500 and 10m_B + 34m_C = -5100 give m_B = 0.
    beam = """
        beam: {spans: [6, 10, 7], supports: [pin, roller, roller, roller]}
        loads: [{member: AB, udl: 6000/216}, {member: CD, udl: 20400/343}]
    """
    moments = result_of(beam, method)["end_moments"]
    assert moments["BA"]["exact"] == "0"
    assert calculate(moments["BA"]["worked"]) == calculate(moments["BC"]["worked"]) == 0


def test_a_small_deflection_beside_a_large_one():
    beam = """
        beam: {spans: [10], supports: [fixed, free]}
        EI: 20000
        loads: [{joint: B, point: 12}]
        sections: [{member: AB, at: 0.02}]
    """
    worked = result_of(beam)["sections"][0]["deflection"]["worked"]
    assert calculate(worked) == pytest.approx(12 * 0.02**2 * (30 - 0.02) / (6 * 20000), rel=0.005)


def test_an_ordinary_beam_keeps_four_figures_and_a_short_table():
    result = solutiongen.solve(solutiongen.load(ROOT / "problems/two-span.yaml")).to_dict()
    assert result["end_moments"]["AB"]["worked"] == "-21.36"
    (table,) = (step for step in result["steps"] if step["kind"] == "distribution")
    assert [row["role"] for row in table["rows"]].count("balance") == 1


def test_an_equation_that_gave_a_reaction_is_not_offered_as_a_check():
    portal = """
        joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
        members: [AB, BC, CD]
        supports: {A: pin, D: pin}
        loads: [{joint: B, point: 12, direction: right}, {member: BC, point: 30, at: 2}]
    """
    result = result_of(portal)
    assert calculate(result["reactions"]["D"]["y"]["worked"]) == (12 * 4 + 30 * 2) / 6
    sums = [step["name"] for step in result["steps"] if step.get("name", "").startswith("Sum*F")]
    assert sums == ["Sum*F_x"]
