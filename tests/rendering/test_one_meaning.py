"""A letter means one thing on a page, and a number can be traced to the lines above it."""

import re

import pytest

import solutiongen

LEANING = """
joints: {A: [0, 0], B: [3, 4], C: [9, 4], D: [9, 0]}
members: [AB, BC, CD]
supports: {A: fixed, D: pin}
loads: [{joint: B, point: 30, direction: right}]
"""
TIED = """
method: force
joints: {A: [0, 0], B: [0, 4], C: [6, 6.5], D: [12, 4], E: [12, 0]}
members: [AB, BC, CD, DE]
bars: {BD: {area: 800 mm^2}}
E: 200 GPa
I: 200e6 mm^4
supports: {A: pin, E: pin}
loads: [{member: [BC, CD], udl: 10, projected: true}]
"""


@pytest.fixture
def tex(tmp_path):
    def of(text):
        (path := tmp_path / "problem.yaml").write_text(text)
        return solutiongen.solve(solutiongen.load(path)).to_tex()

    return of


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection", "stiffness-matrix"])
def test_v_is_not_a_drop_beside_an_upward_v(tex, method):
    page = tex(f"{LEANING}find: [v_B]\nmethod: {method}")
    assert "z_{B}" in page
    assert not re.search(r"\$v\$ (for its )?(downward|drop)", page)


def test_the_sway_factor_is_no_joint(tex):
    page = tex(LEANING)
    assert "R + C_{s} R'" in page
    assert "$C$" not in page


def test_a_sway_is_told_from_the_users_delta(tex):
    loads = "symbols: [Delta]\nloads: [{joint: D, settlement: Delta}]\nfind: [end moments]"
    assert r"Move B to the right by $\Delta_{1}$" in tex(LEANING.partition("loads")[0] + loads)


def test_a_release_is_explained_where_it_first_happens(tex):
    page = tex(LEANING.replace("{joint: B, point: 30, direction: right}", "{member: BC, udl: 9}"))
    assert page.count("First release DC") == 1


def test_the_force_method_copies_a_twins_axial_force(tex):
    assert re.search(r"By symmetry:.*N_\{DC\}.*N_\{BC\}", tex(TIED))
    assert "By symmetry" not in tex(TIED.replace("[BC, CD]", "BC"))


def test_a_check_takes_moments_about_a_fresh_pole(tex):
    page = tex(LEANING.replace("fixed", "pin").replace("D: [9, 0]", "D: [9, 1]") + "hinges: [C]")
    (pole,) = re.findall(r"Clockwise about (\w)", page)
    assert f"Moments about {pole}:" not in page


def test_the_peak_beside_a_couple_is_among_the_answers(tex):
    # R_A = 27, so M is 36.45 at zero shear, and 27 x 3 - 45 + 18 = 54 just beyond the couple.
    beam = "beam: {spans: [6], supports: [pin, roller]}\nloads: [{udl: 10}, {couple: 18, at: 3}]"
    assert {"36.45", "54"} <= set(re.findall(r"[\d.]+", tex(beam).rpartition("Peak moments")[2]))
