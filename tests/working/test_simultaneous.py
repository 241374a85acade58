import random
from fractions import Fraction

import pytest
import sympy

from solutiongen.model.values import Rational
from solutiongen.working.equations import topics
from solutiongen.working.equations.simultaneous import (
    Unknown,
    solve_simultaneous,
    write_collected,
    write_numbered,
)
from solutiongen.working.expression import Quotient
from solutiongen.working.form import Form
from solutiongen.working.notation import plain_text
from solutiongen.working.recorder import Recorder
from solutiongen.working.steps import Relation
from tests.support.calculator import calculate


def form_of(letters, row, right):
    return sum((x.value * Rational(a) for x, a in zip(letters, row, strict=True)), Form.of(-Rational(right)))


def solved(matrix, rights):
    recorder = Recorder(4)
    letters = [recorder.unknown("y", str(n)) for n in range(len(rights))]
    equations = [
        write_numbered(recorder, form_of(letters, *pair)) for pair in zip(matrix, rights, strict=True)
    ]
    found = solve_simultaneous(recorder, list(map(Unknown, letters)), equations)
    return [float(x.value) for x in found], [s for s in recorder.steps if isinstance(s, Relation)]


def test_two_equations_are_cross_multiplied():
    found, lines = solved([[11, 4], [4, 11]], [19, 26])
    assert found == [1, 2]
    assert (lines[2].lead.facts["own"], lines[2].lead.facts["other"]) == (11, -4)
    assert (plain_text(lines[2].left), plain_text(lines[2].right)) == ("105*y_1", "210")


def test_three_equations_in_a_chain_take_one_line():
    found, lines = solved([[4, 1, 0], [1, 4, 1], [0, 1, 4]], [6, 12, 14])
    assert found == [1, 2, 3]
    assert [(line.label, plain_text(line.left), plain_text(line.right)) for line in lines[3:]] == [
        ("2a", "3.5*y_1", "7")
    ]


@pytest.mark.parametrize("size", [3, 4, 6, 9])
def test_each_equation_follows_from_its_lead(size):
    draw = random.Random(size)
    matrix = [[draw.randint(-9, 9) + 40 * (i == j) for j in range(size)] for i in range(size)]
    rights = [draw.randint(100, 900) for _ in range(size)]
    found, lines = solved(matrix, rights)
    true = list(map(float, sympy.Matrix(matrix).solve(sympy.Matrix(rights))))
    assert found == pytest.approx(true, abs=max(map(abs, true)) / 5000)
    assert size <= 6 or len(lines) < 2 * size
    sides = {e.label: {abs(c) for c in e.left.value.terms.values()} for e in lines}
    ones = {f"y_{n}": Fraction(n + 1) for n in range(size)}
    gaps = {e.label: calculate(plain_text(e.left), ones) - calculate(plain_text(e.right)) for e in lines}
    for line in lines[size:]:
        facts = line.lead.facts
        multiples = facts.get("multiples") or [
            (1 if facts["adds"] else -1, facts["multiple"], facts["pivot"])
        ]
        for _, multiple, of in multiples:
            if isinstance(multiple, Quotient):
                assert multiple.denominator.value in sides[of]
                assert size > 6 or multiple.numerator.value in sides[facts["row"]]
            else:
                assert (100 * multiple.value).denominator == 1
        again = gaps[facts["row"]] + sum(s * calculate(plain_text(m)) * gaps[of] for s, m, of in multiples)
        assert float(again) == pytest.approx(float(gaps[line.label]), abs=0.06)


def test_thirds_stay_fractions_until_the_equation_is_cleared_of_them():
    recorder = Recorder(4)
    letters = [recorder.unknown("y", n) for n in "12"]
    form = form_of(letters, ["5/6", "1/4"], "2.5")
    assert plain_text(recorder.rounded(form)) == "5*y_1/6 + 0.25*y_2 - 2.5"
    write_collected(recorder, form, topics.that_is())
    assert [plain_text(side) for side in (recorder.steps[0].left, recorder.steps[0].right)] == [
        "10*y_1 + 3*y_2",
        "30",
    ]
