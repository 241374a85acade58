"""A twin member's peaks and contraflexure are copied across the axis, not worked again."""

import pytest

from tests.support.calculator import calculate
from tests.support.cases import result_of


@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection"])
@pytest.mark.parametrize("way", ["left", "right"], ids=["symmetric", "antisymmetric"])
@pytest.mark.parametrize("twin", ["CD", "DC"])
def test_the_copied_values_are_the_true_ones(method, way, twin):
    frame = {
        "joints": {"A": [0, 0], "B": [0, 6], "C": [4, 6], "D": [4, 0]},
        "members": ["AB", "BC", twin],
        "supports": {"A": "fixed", "D": "fixed"},
        "loads": [
            {"member": "AB", "linear": [20, 5], "direction": "right"},
            {"member": "DC", "linear": [20, 5], "direction": way},
        ],
    }
    result = result_of(frame, method)
    assert "like_twin" in [step.get("topic") for step in result["steps"]]
    member = result["members"][twin]
    found = [*member["max_moment"].values(), *member["min_moment"].values(), *member["contraflexure"]]
    assert [calculate(q["worked"]) for q in found] == pytest.approx([q["value"] for q in found], rel=0.005)
