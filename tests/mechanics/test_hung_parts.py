"""Determinate parts come off by statics, and leave no sway behind them."""

import random

import pytest

from tests.solver.test_properties import assert_sound
from tests.support.calculator import calculate
from tests.support.cases import result_of
from tests.support.random_problems import STIFF, random_style, span_load, stable

SUSPENDED = {
    "beam": {"spans": [8, 2, 6, 2, 8], "supports": ["fixed", "roller", "free", "free", "roller", "fixed"]},
    "hinges": ["C", "D"],
    "loads": [{"member": "AB", "udl": 12}, {"member": "CD", "point": 60, "at": 2}],
}
PORTAL = {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]}
LEAN_TO = {
    "joints": {**PORTAL, "E": [10, 4], "F": [10, 0]},
    "members": ["AB", "BC", "CD", "CE", "EF"],
    "supports": {"A": "fixed", "D": "fixed", "F": "roller"},
    "hinges": ["CE"],
    "loads": [{"member": "CE", "udl": 10}, {"member": "EF", "point": 8, "at": 2, "direction": "left"}],
}
ROOF = {
    "joints": {**PORTAL, "E": [0, 7], "F": [3, 8], "G": [6, 7]},
    "members": ["AB", "BC", "CD", "BE", "EF", "FG", "GC"],
    "supports": {"A": "fixed", "D": "pin"},
    "hinges": ["BE", "F", "CG"],
    "loads": [{"joint": "F", "point": 20}, {"joint": "E", "point": 6, "direction": "right"}],
}
TWO_PORTALS = {
    "joints": {**PORTAL, "E": [8, 4], "F": [13, 4], "G": [15, 4], "H": [15, 0], "I": [19, 4]},
    "members": ["AB", "BC", "CD", "CE", "EF", "FG", "GH", "GI"],
    "supports": {"A": "pin", "D": "pin", "H": "fixed", "I": "roller"},
    "hinges": ["E", "F"],
    "loads": [{"member": "EF", "udl": 10}, {"joint": "B", "point": 6, "direction": "right"}],
}
LINKED_COLUMNS = {
    "joints": PORTAL,
    "members": ["AB", "BC", "CD"],
    "supports": {"A": "fixed", "D": "fixed"},
    "hinges": ["B", "C"],
    "loads": [{"member": "BC", "udl": 10}, {"joint": "B", "point": 6, "direction": "right"}],
}


def headings(result):
    return [step["topic"] for step in result["steps"] if step["kind"] == "heading"]


def test_a_suspended_span_loads_the_overhangs_in_every_method():
    results = result_of(SUSPENDED, "all")["methods"]
    assert {"moment-distribution", "slope-deflection", "three-moment"} <= set(results)
    for name in ("moment-distribution", "slope-deflection", "three-moment"):
        assert not {"joint_movements", "sway_case", "sway_geometry"} & set(headings(results[name]))
        # The hinges take 40 and 20 kN, 2 m out; A has wL²/8 less half of B's moment.
        for end, moment in {"BA": 80, "AB": -56, "EF": -40, "FE": -20}.items():
            assert calculate(results[name]["end_moments"][end]["worked"]) == pytest.approx(moment, abs=0.05)


@pytest.mark.parametrize("frame", [LEAN_TO, ROOF, TWO_PORTALS], ids=["lean-to", "roof", "two-portals"])
def test_a_frame_is_left_with_the_sway_of_its_portal(frame):
    result = result_of(frame, "moment-distribution")
    assert "hung_parts" in headings(result)
    assert headings(result).count("sway_case") == 1
    assert_sound(result)
    assert_sound(result_of(frame, "slope-deflection"))


def test_a_link_whose_thrust_bends_the_columns_stays_on():
    result = result_of(LINKED_COLUMNS, "moment-distribution")
    assert "hung_parts" not in headings(result)
    assert calculate(result["end_moments"]["AB"]["worked"]) == pytest.approx(-12, abs=0.02)


def hinged_beam(seed):
    rng = random.Random(seed)
    spans = [rng.choice([2, 3, 4.5, 6]) for _ in range(rng.randint(3, 6))]
    names = "ABCDEFG"[: len(spans) + 1]
    ends = ["fixed", "fixed", "pin", "roller", "free", "guided"]
    inner = [rng.choice(["roller"] * 4 + ["free"] * 4 + [{"spring": 3000}]) for _ in spans[1:]]
    supports = [rng.choice(ends), *inner, rng.choice(ends)]
    loads = [span_load(rng, names[n : n + 2], span) for n, span in enumerate(spans) if rng.random() < 0.7]
    loads.append({"joint": rng.choice(names), rng.choice(["point", "couple"]): 15})
    settling = [name for name, kind in zip(names, supports, strict=True) if kind == "roller"]
    loads += [{"joint": name, "settlement": 0.005} for name in settling if rng.random() < 0.2]
    return {
        "beam": {"spans": spans, "supports": supports},
        "hinges": [n for n, kind in zip(names[1:], inner, strict=False) if kind == "free"][:3] or ["B"],
        "loads": loads,
        "sections": [{"member": "BC", "at": 1}] * (rng.random() < 0.25),
        "style": random_style(rng),
        **STIFF,
    }


@pytest.mark.parametrize("beam", stable(hinged_beam, 16))
def test_hinged_beams_check_and_agree_with_the_exact_solution(beam):
    for result in result_of(beam, "all")["methods"].values():
        assert_sound(result)
