from fractions import Fraction

import pytest

from solutiongen.course.marking.scheme import marking_scheme, shares
from solutiongen.model.values import Rational
from solutiongen.working.steps import Heading


@pytest.mark.parametrize(
    ("marks", "weights", "expected"),
    [
        ("20", [3, 2, 5], [6, 4, 10]),
        ("5", [3, 2, 5], [1.5, 1, 2.5]),
        ("10.5", [1, 1, 3], [2, 2, 6.5]),
        ("2", [1, 1, 1, 20], [0.5] * 4),
        ("0.25", [1, 2], [0, 0.25]),
    ],
)
def test_shares(marks, weights, expected):
    assert shares(Rational(marks), weights) == expected


def test_shares_always_add_up():
    for tenths in range(1, 400):
        found = shares(Rational(tenths, 10), [1, 3, 3, 5, 3, 2, 3, 4])
        assert sum(found) == Fraction(tenths, 10)
        assert min(found) >= 0
        assert tenths % 5 or all(2 * share % 1 == 0 for share in found)


def test_each_method_carries_all_the_marks():
    sections = Heading("fixed_end", weight=3), Heading("member", 2), Heading("reactions", weight=3)
    method = [Heading("method", 0), *sections]
    steps = [Heading("problem"), *method, *method, Heading("comparison", 0)]
    assert marking_scheme(steps, Rational(8)) == {2: 4, 4: 4, 6: 4, 8: 4}
