import pytest

from solutiongen.model.values import Rational
from solutiongen.rendering.latex.maths import INLINE
from solutiongen.working.equations.simultaneous import Unknown, solve_simultaneous, write_numbered
from solutiongen.working.expression import Letter, Number, Quantity
from solutiongen.working.notation import formula_text, plain_text
from solutiongen.working.printed_values import given
from solutiongen.working.recorder import Recorder
from solutiongen.working.rounding import Places, significant


def quantity(name, text):
    return Quantity(Letter(name), given(Rational(text)))


@pytest.mark.parametrize(
    ("value", "text"),
    [("0.125", "0.13"), ("-0.125", "-0.13"), ("2.675", "2.68"), ("-0.004", "0.00"), ("7", "7.00")],
)
def test_halves_round_away_from_zero_and_zero_has_no_sign(value, text):
    assert plain_text(Places(2).number(Rational(value))) == text


@pytest.mark.parametrize(
    ("value", "text"),
    [
        ("2/3", "0.6667"),
        ("2.5", "2.5"),
        ("0.000123456", "0.0001235"),
        ("123456789", "123.5e6"),
        ("12e-6", "12e-6"),
    ],
)
def test_four_figures(value, text):
    assert plain_text(significant(Rational(value), 4)) == text


def test_formula_substitution_and_result_come_from_one_expression():
    recorder = Recorder(4)
    recorder.line(Letter("M"), -quantity("w", "1") * quantity("L", "15") ** 2 / 12, Places(2))
    (line,) = recorder.steps
    printed = formula_text(line.expression), plain_text(line.expression), plain_text(line.result)
    assert printed == ("-w*L**2/12", "-1*15**2/12", "-18.75")


def test_later_lines_use_the_number_as_printed():
    recorder = Recorder(4)
    third = recorder.line(Letter("a"), Number(1) / 3, Places(2))
    assert plain_text(recorder.line(Letter("b"), 3 * third, Places(2))) == "0.99"


def test_signs_fold_in_sums_and_are_bracketed_in_products():
    a, b = quantity("a", "2"), quantity("b", "-3")
    lines = [a + b, a - b, a * b, b**2, a / b, a / (a * a), a - (a + b) * a]
    assert list(map(plain_text, lines)) == [
        "2 - 3",
        "2 + 3",
        "2*(-3)",
        "(-3)**2",
        "2/(-3)",
        "2/(2*2)",
        "2 - (2 - 3)*2",
    ]
    assert INLINE(a * b) == r"2 \times (-3)"


def test_a_rounded_zero_takes_no_minus_sign():
    assert plain_text(-Quantity(Letter("V"), Number(0, 2))) == "0.00"


def test_a_primed_letter_can_be_squared():
    assert INLINE(Letter("C", "1", "'") ** 2) == "{C'_{1}}^{2}"


def test_elimination_passes_over_a_zero_pivot():
    recorder = Recorder(4)
    p, q, r = (recorder.unknown(name) for name in "pqr")
    equations = [write_numbered(recorder, left.value) for left in (q + r - 5, 2 * p + q - 4, p + q + r - 6)]
    assert [
        found.value for found in solve_simultaneous(recorder, list(map(Unknown, (p, q, r))), equations)
    ] == [
        1,
        2,
        3,
    ]
