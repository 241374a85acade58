"""A symmetric frame under any load, worked on its left half."""

import random

import pytest

from solutiongen.methods.moment_distribution import halves
from tests.solver.test_properties import assert_sound
from tests.support.calculator import calculate
from tests.support.cases import result_of, solved, solved_text
from tests.support.pages import overfull_boxes
from tests.support.random_problems import STIFF, random_style, span_load, stable

TWO_BAYS = {
    "joints": {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0], "E": [12, 4], "F": [12, 0]},
    "members": ["AB", "BC", "CD", "CE", "EF"],
    "supports": {"A": "fixed", "D": "fixed", "F": "fixed"},
    "loads": [{"member": "BC", "udl": 20}, {"joint": "B", "point": 12, "direction": "right"}],
}
GABLE = {
    "joints": {"A": [0, 0], "B": [0, 4], "C": [4, 7], "D": [8, 4], "E": [8, 0]},
    "members": ["AB", "BC", "CD", "DE"],
    "supports": {"A": "fixed", "E": "fixed"},
    "loads": [{"member": "BC", "udl": 10, "projected": True}],
}


def tables(result):
    return [step for step in result["steps"] if step["kind"] == "distribution"]


def test_an_off_centre_load_on_a_portal_needs_no_cycles():
    result = solved("frames/pinned-portal-sway").to_dict()
    assert [table["columns"] for table in tables(result)] == [["AB", "BA", "BC"]] * 3
    # Kleinlogel: M = 3Pab/(2L(2k + 3)), with k = h/L.
    corner = 3 * 15 * 5 * 10 / (2 * 15 * (2 * 20 / 15 + 3))
    assert calculate(result["end_moments"]["BA"]["worked"]) == pytest.approx(corner, abs=0.03)


def test_it_is_worked_whole_where_symmetry_is_to_be_ignored():
    result = solved("frames/pinned-portal-sway", symmetry="ignore").to_dict()
    assert [len(table["columns"]) for table in tables(result)] == [6, 6]


def test_a_column_on_the_axis_is_shared_between_the_halves():
    result = result_of(TWO_BAYS)
    assert tables(result)[-1]["columns"] == ["AB", "BA", "BC", "CB", "CD", "DC"]
    # At C, 4EI/6 for the beam against half of 4EI/4 for the column.
    assert calculate(tables(result)[-1]["rows"][0]["cells"][4]) == pytest.approx(3 / 7, abs=0.001)
    assert_sound(result)


def test_a_sway_that_mirrors_another_takes_no_table():
    result = result_of(GABLE)
    assert "image_of_sway" in [step.get("topic") for step in result["steps"]]
    assert_sound(result)


def symmetric_frame(seed):
    rng = random.Random(seed)
    joints = {"A": [-rng.choice([6, 6, 7]), 0], "B": [-6, 4]}
    members, supports = (
        ["AB"],
        {"A": rng.choice(["fixed", "pin", {"type": "pin", "rotational_spring": 9000}])},
    )
    if rng.random() < 0.5:
        joints, members = {**joints, "C": [-8, 4]}, [*members, "CB"]
    twin = dict(zip("ABCMNT", "ZYXMNT", strict=True))
    if rng.random() < 0.6:
        members.append("BM")
    joints |= {twin[name]: [-x, y] for name, (x, y) in joints.items()}
    members += [twin[b] + twin[a] for a, b in members]
    supports["Z"] = supports["A"]
    if "BM" in members:
        joints["M"] = [0, rng.choice([4, 4, 6])]
        if rng.random() < 0.7:
            joints["N"], supports["N"] = [0, 0], rng.choice(["fixed", "pin"])
            members.append("NM")
        if rng.random() < 0.3:
            joints["T"] = [0, joints["M"][1] + 2]
            members.append("MT")
    else:
        members.append("BY")
    loads = [{"joint": rng.choice(list(joints)), "point": 8, "direction": "right"}]
    for member in rng.sample(members, 2):
        load = span_load(rng, member, 2, curved=False)
        loads.append(load if "couple" in load else {**load, "direction": "normal"})
    loads += [{"joint": rng.choice(list(joints)), "couple": 14}] * (rng.random() < 0.4)
    loads += [{"joint": "A", "settlement": 0.004}] * (rng.random() < 0.2)
    hinges = rng.choice([[], [], [], ["BA", "YZ"], ["MN"] * ("NM" in members)])
    style = {**random_style(rng), "symmetry": "use"}
    frame = {"joints": joints, "members": members, "supports": supports, "hinges": hinges}
    return {**frame, "loads": loads, "style": style, **STIFF}


@pytest.mark.parametrize("frame", stable(symmetric_frame, 24))
def test_the_two_parts_add_up_to_the_exact_solution(frame, monkeypatch):
    # The split is taken even where it is the longer way.
    monkeypatch.setattr(halves.Halves, "_cost", lambda self, routes: -sum(r != (0,) for r in routes))
    result = result_of(frame, "moment-distribution")
    assert_sound(result)
    for joint in set(frame["joints"]) - set(frame["supports"]):
        ends = [moment for end, moment in result["end_moments"].items() if end[0] == joint]
        couple = sum(load.get("couple", 0) for load in frame["loads"] if load.get("joint") == joint)
        assert sum(calculate(moment["worked"]) for moment in ends) == couple


@pytest.mark.parametrize("frame", [TWO_BAYS, GABLE], ids=["two-bays", "gable"])
def test_nothing_enters_the_margin(frame):
    assert overfull_boxes(solved_text(frame).to_tex()) == []


@pytest.mark.parametrize("foot", ["fixed", "pin"])
def test_slope_deflection_halves_a_frame_with_a_column_on_the_axis(foot):
    wind = {**TWO_BAYS, "supports": dict.fromkeys("ADF", foot), "loads": TWO_BAYS["loads"][1:]}
    result = result_of(wind, "slope-deflection")
    names = {step["name"] for step in result["steps"] if step["kind"] == "equation"}
    assert {name for name in names if name.startswith("EI*theta")} == {"EI*theta_B", "EI*theta_C"}
    assert sum(calculate(result["end_moments"][end]["worked"]) for end in ("CB", "CD", "CE")) == 0
    assert_sound(result)
