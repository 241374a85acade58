import pytest

from solutiongen.model.units import Units
from solutiongen.reading.report import Mistake
from solutiongen.reading.responses.cells import read_answer


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("21,4", [21.4]),
        ("−21.4 kNm", [-21.4]),
        ("- 21.4 kN·m", [-21.4]),
        ("21.4 kN-m", [21.4]),
        ("21.4kN.m", [21.4]),
        ("21400 N m", [21.4]),
        ("3/7", [3 / 7]),
        ("'3/7", [3 / 7]),
        ("'-21.4", [-21.4]),
        ("+21.4", [21.4]),
        ("M_AB = -21.4", [-21.4]),
        ("≈ 21", [21]),
        ("1.250", [1.25]),
        ("12.500 kN", [12.5]),
        ("1,250", [1.25, 1250]),
        ("0,250", [0.25]),
        ("1,250.5", [1250.5]),
        ("1.250,5", [1250.5]),
        ("1\u00a0250,5", [1250.5]),
        ("2.5e-3", [0.0025]),
        ("2,5E-03", [0.0025]),
        ("2.5×10⁻³", [0.0025]),
        ("2.5 x 10^-3", [0.0025]),
        ("２１．４", [21.4]),
        ("30√2", [30 * 2**0.5]),
        ("12 mm", [0.012]),
        ("84.9/EI", [84.9]),
    ],
)
def test_numbers_as_students_type_them(text, readings):
    assert list(map(float, read_answer(text, Units()).readings)) == pytest.approx(readings)


@pytest.mark.parametrize(
    ("text", "sense"),
    [
        ("50 T", "tension"),
        ("50C", "compression"),
        ("50 kN (C)", "compression"),
        ("50 kN in tension", "tension"),
        ("50 kN↓", "down"),
        ("50, anti-clockwise", "anticlockwise"),
        ("50 kNm Hogging", "hogging"),
    ],
)
def test_a_sense_in_words(text, sense):
    typed = read_answer(text, Units())
    assert (typed.readings, typed.sense) == ((50,), sense)


@pytest.mark.parametrize(
    "text",
    [
        "?",
        "-",
        "n/a",
        "20-22",
        "2026-03-07",
        "07-Mar",
        "3/7/2026",
        "1/0",
        "21 or 22",
        "1,2,3",
        "x",
        "2x",
        "nan",
        "EI",
        "9^9^9^9",
        "1e999",
        "=SUM(A1:A2)",
        "1" * 500,
        "21 4",
    ],
)
def test_what_is_not_one_number_is_refused(text):
    with pytest.raises(Mistake):
        read_answer(text, Units())
