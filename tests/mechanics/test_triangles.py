"""Sways with sloping members are read from a displacement triangle."""

import pytest

from tests.support.calculator import calculate
from tests.support.cases import solved


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        # Rafters rising 2.5 in 6: the apex lifts 6/(2 x 2.5), and moves half as far across as the eaves.
        ("gable", {"v_C": -1.2, "u_C": 0.5, "Delta_BC": -1.3, "Delta_CD": 1.3}),
        # A 3-4-5 leg: its top lifts 3/4 and moves 5/4 across it.
        ("one-inclined-leg", {"v_C": -0.75, "Delta_BC": -0.75, "Delta_CD": 1.25}),
        ("two-inclined-legs-hinge", {"v_B": 2 / 3, "v_C": -1 / 2, "Delta_BC": -7 / 6}),
    ],
)
def test_the_shape_takes_no_equations_to_solve(name, expected):
    steps = solved(f"frames/{name}").to_dict()["steps"]
    shape = steps[: next(n for n, step in enumerate(steps) if step.get("topic") == "fixed_end")]
    assert "sway_by_triangle" in [step.get("topic") for step in shape]
    assert "relation" not in [step["kind"] for step in shape]
    found = {step["name"]: step["result"] for step in reversed(shape) if step["kind"] == "equation"}
    assert {key: calculate(found[key]) for key in expected} == pytest.approx(expected)
