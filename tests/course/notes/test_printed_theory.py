"""Every printed formula, in every sign convention, against beams that are solved here by other means."""

import re
from functools import cache
from itertools import product

import pytest
import sympy
from sympy import Rational

from solutiongen.course.notes.derivations import DerivationError
from solutiongen.course.notes.theory import Theory
from solutiongen.mechanics.fixed_end import formulas
from solutiongen.model.style import Style
from solutiongen.rendering.templates import templates_in
from tests.course.notes.printed_maths import displayed, evaluate, sides, x

STYLES = [
    Style(end_moments=ends, bending=bending, pinned_ends="propped" if bending == "hogging" else "release")
    for ends, bending in product(("clockwise", "anticlockwise"), ("sagging", "hogging"))
]
every_style = pytest.mark.parametrize(
    "style", STYLES, ids=lambda style: f"{style.end_moments}-{style.bending}"
)
theory_in = cache(Theory)
L, EI, W = 6, 700, 10


def printed(topic, style):
    return str(templates_in().render(f"notes/{topic}.tex.j2", style=style, theory=theory_in(style)))


def bent_member(style, start=(1, 2), moment=-17, shear=23, w=W, length=L, ei=EI):
    """Integrates EI y'''' = w from the deflection, slope, sagging moment and shear at the left-hand end."""
    sagging = moment + shear * x - w * x**2 / 2
    y = start[0] + start[1] * x - sympy.integrate(sagging, x, x) / ei
    c, s = style.clockwise, style.sagging
    free = s * w * x * (length - x) / 2
    return {
        "L": length,
        "EI": ei,
        "w": w,
        "y": y,
        "M": s * sagging,
        "V": sagging.diff(x),
        "M_0": free,
        "A": sympy.integrate(free, (x, 0, length)),
        "xbar": Rational(length, 2),
        "m_A": s * moment,
        "m_B": s * sagging.subs(x, length),
        "M_AB": c * moment,
        "M_BA": -c * sagging.subs(x, length),
        "MF_AB": -c * Rational(w * length**2, 12),
        "MF_BA": c * Rational(w * length**2, 12),
        "MP_AB": -c * Rational(w * length**2, 8),
        "MP_BA": c * Rational(w * length**2, 8),
        "theta_A": start[1],
        "theta_B": y.diff(x).subs(x, length),
        "delta_A": start[0],
        "delta_B": y.subs(x, length),
        "Delta": y.subs(x, length) - start[0],
    }


def with_joint_rotations(member, style):
    c = style.clockwise
    return member | {
        "theta_A": c * member["theta_A"],
        "theta_B": c * member["theta_B"],
        "psi": c * member["Delta"] / L,
    }


def assert_true(equations, values, count):
    assert len(equations) == count
    for equation in equations:
        first, *others = (side.subs(x, Rational(13, 10)) for side in sides(equation, values))
        for other in others:
            assert float(first) == pytest.approx(float(other), rel=1e-4, abs=1e-15), equation


@every_style
def test_bending_moments_at_the_ends(style):
    assert_true(displayed(printed("signs", style)), bent_member(style), 2)


@every_style
def test_shear_and_moment_relations(style):
    values, dx = bent_member(style), Rational(1, 10**6)
    for name in "VM":
        curve = values[name]
        values |= {f"d{name}": curve.subs(x, x + dx) - curve, f"{name}_1": curve.subs(x, 1)}
        values[f"{name}_2"] = curve.subs(x, 4)
    values |= {"dx": dx, "x_1": 1, "x_2": 4, "V_A": 23, "M_A": values["m_A"]}
    tex = re.sub(r"([VM])\(0\)", r"\1_A", re.sub(r"([VM])\(x\)", r"\1", printed("shear-moment", style)))
    assert_true(displayed(tex), values, 8)


def on_level_supports(style, **changes):
    drop = bent_member(style, start=(0, 0), **changes)["Delta"]
    return bent_member(style, start=(0, -drop / L), **changes)


def with_whole_area(member):
    y, area = member["y"], sympy.integrate(member["M"], (x, 0, L))
    return member | {
        "A": area,
        "xbar": sympy.integrate(x * member["M"], (x, 0, L)) / area,
        "theta": y.diff(x),
        "dx": 1,
        "ddelta": y.diff(x),
        "dtheta": y.diff(x, 2),
        "t_BA": member["theta_A"] * L - member["Delta"],
        "t_AB": member["Delta"] - member["theta_B"] * L,
    }


@every_style
def test_mohrs_theorems(style):
    equations = displayed(printed("mohr", style))
    assert_true(equations[:-2], with_whole_area(bent_member(style)), 6)
    assert_true(equations[-2:], with_whole_area(on_level_supports(style)), 2)


@every_style
def test_the_conjugate_beam_and_macaulay(style):
    values = with_whole_area(bent_member(style))
    y = values["y"]
    values |= {"delta": y, "Vprime": EI * y.diff(x), "Mprime": EI * y}
    values |= {"v": -y, "vprime": -y.diff(x), "vprimeprime": -y.diff(x, 2)}
    assert_true(displayed(printed("conjugate-beam", style)), values, 4)
    assert_true(displayed(printed("macaulay", style)), values, 3)


@every_style
def test_the_method_for_fixed_end_moments(style):
    assert_true(displayed(printed("fixed-end", style).replace("M(x)", "M")), bent_member(style), 7)


@every_style
def test_stiffness_and_sharing(style):
    equations = displayed(printed("stiffness", style))
    assert_true(equations[:4], with_joint_rotations(on_level_supports(style, w=0), style), 4)
    assert_true(equations[4:6], {"M": 22, "K_BA": 4, "K_BC": 3, "K_BD": 4, "theta": 2, "M_BA": 8}, 2)
    # End moments that total 8 under a couple of 30 must gain 22, of which BA takes its 4/11.
    plainer = {r"M^{\mathrm{bal}}_{BA}": "B", r"\mathrm{DF}": "F", r"{\textstyle\sum} M_B": "S"}
    balance = [re.sub("|".join(map(re.escape, plainer)), lambda m: plainer[m[0]], e) for e in equations[6:]]
    assert_true(balance, {"B": 8, "F": Rational(4, 11), "S": -22, "M_BA": 20, "M_BC": -12, "M": 30}, 2)


@every_style
def test_three_moments(style):
    first = bent_member(style, ei=2 * EI)
    start, moment = (first["delta_B"], first["theta_B"]), style.sagging * first["m_B"]
    second = bent_member(style, start, moment, shear=31, w=7, length=4, ei=3 * EI)
    values = first | {"EI": EI, "n_1": 2, "n_2": 3, "m_C": second["m_B"]}
    for number, span in enumerate((first, second), 1):
        values |= {f"{name}_{number}": span[name] for name in ("L", "A", "xbar", "Delta")}
    assert_true(displayed(printed("three-moment", style)), values, 3)


@every_style
def test_slope_deflection(style):
    equations = displayed(printed("slope-deflection", style))
    values = with_joint_rotations(bent_member(style), style)
    either_end = {"M_n": "M_BA", "MF_n": "MF_BA", "theta_n": "theta_B", "theta_f": "theta_A"}
    assert_true(equations[:4], values | {name: values[own] for name, own in either_end.items()}, 4)
    pinned = bent_member(style, moment=-18, shear=33)
    assert pinned["M_BA"] == 0
    assert_true(equations[4:5], with_joint_rotations(pinned, style), 1)
    # A cantilever column, pushed to the right by 7 at its top.
    assert_true(equations[5:], {"V_BA": 7, "M_AB": -7 * L * style.clockwise, "M_BA": 0, "L": L}, 1)


@every_style
def test_sway(style):
    """A fixed portal of equal EI/L has 2Ph/7 at its feet and 3Ph/14 at its knees, all anticlockwise."""
    c = style.clockwise
    values = {"P_B": 28, "R": 0, "L_AB": 4, "L_CD": 4, "V_BA": 14, "V_CD": 14}
    values |= {"M_AB": -32 * c, "M_DC": -32 * c, "M_BA": -24 * c, "M_CD": -24 * c}
    clamped = bent_member(style, start=(0, 0), moment=-30, shear=10, w=0)
    assert clamped["theta_B"] == 0
    values |= {
        "L": L,
        "EI": EI,
        "Delta": clamped["Delta"],
        "MF_AB": clamped["M_AB"],
        "MF_BA": clamped["M_BA"],
    }
    equations = displayed(printed("sway", style))
    assert_true(equations[:4], values, 4)
    assert_true(equations[4:7], {"R": -28, "Rprime": 70, "C_s": 0.4, "M_held": 5, "Mprime": -80, "M": -27}, 3)
    # The top of a leg from (0, 0) to (3, 4) moves 4 to the right, so 3 down and 5 in all.
    triangle = [line.replace(r"\sin\alpha", " s").replace(r"\cos\alpha", " c") for line in equations[7:]]
    assert_true(triangle, {"Delta": 4, "Delta_CD": 4, "Delta_AB": 5, "Delta_BC": -3, "s": 0.8, "c": 0.6}, 3)


# Clockwise, for P = 27, w = 10, M = 36, L = 6, a = 2, EI = 600, Delta = theta = 1/100 and alpha T/d = 1/50:
# both ends fixed, then A with B pinned, then B with A pinned.
HANDBOOK = {
    "central-point": (-20.25, 20.25, -30.375, 30.375),
    "point": (-24, 12, -30, 24),
    "uniform": (-30, 30, -45, 45),
    "left-half": (-20.625, 9.375, -25.3125, 19.6875),
    "right-half": (-9.375, 20.625, -19.6875, 25.3125),
    "rising": (-12, 18, -21, 24),
    "falling": (-18, 12, -24, 21),
    "couple": (0, 12, -6, 12),
    "drift": (-1, -1, -0.5, -0.5),
    "start-rotates": (4, 2, 3, 0),
    "end-rotates": (2, 4, 0, 3),
    "gradient": (-12, 12, -18, 18),
}
DATA = {"P": 27, "w": 10, "M": 36, "L": 6, "a": 2, "b": 4, "EI": 600, "Delta": 0.01, "theta": 0.01}
DATA |= {"alpha": 0.001, "T": 10, "d": 0.5}


@every_style
def test_the_table_and_each_derivation(style):
    derivations = theory_in(style).derivations
    assert list(derivations) == list(HANDBOOK)
    for name, case in derivations.items():
        # Couples and rotations are drawn in the positive sense, so their rows keep their signs.
        sign = 1 if name in ("couple", "start-rotates", "end-rotates") else style.clockwise
        moments = [float(evaluate(cell, DATA)) for cell in (*case.row.fixed, *case.row.propped)]
        assert moments == pytest.approx([sign * moment for moment in HANDBOOK[name]]), name
        m_a, m_b = (float(evaluate(cell, DATA)) for cell in case.bending)
        agree = style.clockwise * style.sagging
        assert [m_a, m_b] == pytest.approx([agree * moments[0], -agree * moments[1]]), name
        conditions = [float(evaluate(cell, DATA)) for cell in case.conditions]
        assert conditions == pytest.approx([(m_a + m_b) * 3, (m_a + 2 * m_b) * 6]), name
        if case.free:
            places = {"0": 0, "L/2": 3, "a": 2, "L": 6}
            for weight, cell, condition in zip(
                (1, x), (case.area, case.first_moment), conditions, strict=True
            ):
                integral = sum(
                    sympy.integrate(weight * evaluate(moment, DATA), (x, places[start], places[stop]))
                    for start, stop, moment in case.free
                )
                assert [float(integral), -condition] == pytest.approx([float(evaluate(cell, DATA))] * 2), name


@every_style
def test_free_moments_and_load_terms(style):
    cases = theory_in(style).derivations
    for name, peak, term in (("uniform", 45, 540), ("central-point", 40.5, 364.5), ("point", 36, 288)):
        assert float(evaluate(cases[name].row.free, DATA)) == style.sagging * peak
        assert float(evaluate(cases[name].three_moment_term, DATA)) == style.sagging * term


def test_areas_and_centroids():
    shapes = theory_in(STYLES[0]).shapes
    found = [[evaluate(cell, {"L": 24, "h": 1}) for cell in (shape.area, shape.centroid)] for shape in shapes]
    assert found == [[24, 12], [12, 16], [16, 12], [16, 15], [8, 18]]


def test_stiffnesses_follow_the_style():
    assert [row.used for row in theory_in(STYLES[0]).stiffnesses.values()] == [
        f"{k} EI/L" for k in (4, 3, 2, 6)
    ]
    relative = Theory(Style(stiffness="relative")).stiffnesses.values()
    assert [re.sub(r"\D", "", row.used) for row in relative] == ["", "34", "12", "32"]


def test_a_wrong_formula_in_the_solver_stops_the_notes(monkeypatch):
    monkeypatch.setitem(formulas.CASES, "rising", formulas.CASES["falling"])
    with pytest.raises(DerivationError, match="rising"):
        Theory(Style())


def test_a_wrong_stiffness_in_the_solver_stops_the_notes(monkeypatch):
    monkeypatch.setitem(formulas.STIFFNESS, "antisymmetric", 5)
    with pytest.raises(DerivationError, match="antisymmetric"):
        Theory(Style())
