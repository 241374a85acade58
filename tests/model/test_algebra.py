import math

import pytest

from solutiongen.model.letters import Alphabet
from solutiongen.model.linear import Elimination
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.values import Rational, cos_sin, difference, square_root


def polynomial(*coefficients):
    return Polynomial(map(Rational, coefficients))


def test_roots_are_exact_where_they_are_rational():
    assert polynomial(-6, 11, -6, 1).crossings(Rational(0), Rational(5)) == [1, 2, 3]
    assert polynomial(-6, 11, -6, 1).crossings(Rational(1), Rational(3)) == [2]


def test_a_double_root_is_not_a_crossing():
    assert polynomial(4, -4, 1).crossings(Rational(0), Rational(5)) == []
    assert polynomial(-4, 8, -5, 1).crossings(Rational(0), Rational(5)) == [1]


def test_an_irrational_root():
    (root,) = polynomial(-2, 0, 0, 1).crossings(Rational(0), Rational(2))
    assert float(root) == pytest.approx(math.cbrt(2), rel=1e-15)


def test_the_noise_of_an_irrational_cancels():
    cos, sin = cos_sin(Rational(30))
    assert sin == Rational(1, 2)
    assert difference(cos, square_root(Rational(3)) / 2) == 0


def test_elimination_leaves_the_last_unknown_free():
    system = Elimination(
        "abc",
        [{"a": Rational(1), "b": Rational(-2)}, {"b": Rational(1), "c": Rational(-3), None: Rational(1)}],
    )
    assert system.free == ["c"]
    assert system.solution()["a"] == {"c": 6, None: -2}


def test_a_comparison_that_the_letters_leave_open_is_counted():
    alphabet = Alphabet({"L": Rational(6), "a": Rational(2)})
    span, a = map(alphabet.letter, "La")
    assert (span + a > a, alphabet.guesses) == (True, 0)
    assert (span > a, alphabet.guesses) == (True, 1)
    alphabet.assume_positive(span - a)
    assert (a * span > a * a, alphabet.guesses) == (True, 1)


def test_a_root_in_letters_squares_back():
    alphabet = Alphabet({"L": Rational(4), "h": Rational(3)})
    span, h = map(alphabet.letter, "Lh")
    assert square_root(span**2 + h**2) ** 2 == span**2 + h**2
    assert square_root(9 * span**2) == 3 * span
