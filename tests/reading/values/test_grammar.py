import math
from fractions import Fraction

import pytest

NAMES = "parameters: {L: 6, w: 2, P: 5, a: 3, h: 400 mm, Δ: 4}"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.1 + 0.2", "3/10"),
        ("1/3", "1/3"),
        ("2L", "12"),
        ("wL^2/8", "9"),
        ("Pa/L", "5/2"),
        ("2(L - 1)", "10"),
        ("10 - 2^2", "6"),
        ("2^3^2", "512"),
        ("2**-1", "1/2"),
        ("5e-1", "1/2"),
        ("4^0.5", "2"),
        ("sqrt(2)^2", "2"),
        ("10*sin(30 deg)", "5"),
        ("10 cos(60°)", "5"),
        ("tan(pi/4)", "1"),
        ("min(a, L)", "3"),
        ("2500 N", "5/2"),
        ("2 KN", "2"),
        ("1/2 kN", "1/2"),
        ("P kN", "5"),
        ("1 t", "9.80665"),
        ("2 kips", "8.896443230521"),
        ("12 kNm / 2 m", "6"),
        ("12 kN-m / (3 m)", "4"),
        ("3 kN/m * 2 m", "6"),
        ("w*h", "4/5"),
        ("2 N/mm2 * 500 mm²", "1"),
        ("5 − 2×1 · 5", "-5"),
        ("50×10⁻¹", "5"),
        ("5 x 10^2", "500"),
        ("1½", "3/2"),
        ("√16", "4"),
        ("Delta + Δ", "8"),
        ("“12”", "12"),
    ],
)
def test_a_force_is_read_exactly(beam, build, text, expected):
    (load,) = build(beam(f"joint: B\n    point: {text}", extra=NAMES)).loads
    assert -load.size * load.direction.y == Fraction(expected)


def test_an_irrational_is_good_to_the_last_digit_of_a_float(beam, build):
    (load,) = build(beam("{joint: B, point: 3*sqrt(2)}")).loads
    assert float(load.size) == math.sqrt(18)


@pytest.mark.parametrize("text", ["1.5 klf", "1500 lb/ft", "1.5 k/ft", "1500 plf", "0.125 kips/in"])
def test_customary_intensities(beam, build, text):
    (load,) = build(beam(f"{{member: AB, udl: {text}}}", extra="units: {force: kips, length: feet}")).loads
    assert load.intensity.coefficients == (Fraction(3, 2),)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("6,5", "comma"),
        ("1,500", "comma"),
        ("1 500", "no sign before 500"),
        ("1/2L", "two ways"),
        ("10 kN/m", "`udl: 10 kN/m`"),
        ("10 kN + 2 m", "different kinds"),
        ("10 kNN", "did you mean `kN`"),
        ("2k", "symbols"),
        ("L*t", "symbols"),
        ("1/0", "divides by zero"),
        ("sqrt(-1)", "negative"),
        ("sin(30)", "30 deg"),
        ("2^(1/3)", "whole number"),
        ("(2", "stops short"),
        ("2x", "distributed"),
        ("1e999", "exponent"),
        ("1e30", "outside the limits"),
        ("nan", "not a known name"),
    ],
)
def test_a_doubtful_value_is_refused_with_its_cause(beam, faults, text, words):
    (fault,) = faults(beam(f"joint: B\n    point: {text}", extra=NAMES))
    assert fault.startswith("6:")
    assert words in fault


def test_a_declared_name_beats_a_unit(beam, build):
    (load,) = build(beam("{joint: B, point: 2 t}", extra="parameters: {t: 3}")).loads
    assert load.size == 6
