"""Seeded random structures, in random styles, by all methods."""

import random
import re

import pytest

from tests.support.accuracy import too_far
from tests.support.calculator import calculate, slips_in
from tests.support.cases import result_of
from tests.support.random_problems import (
    in_letters,
    mirrored_loading,
    random_beam,
    random_frame,
    random_style,
    stable,
)

PROBLEMS = stable(random_beam, 50) + stable(random_frame, 25) + stable(mirrored_loading, 25)


def assert_sound(result, letters=None):
    assert too_far(result, letters) == []
    assert slips_in(result["steps"], letters) == []


@pytest.mark.parametrize("number", range(len(PROBLEMS)))
def test_each_working_checks_and_agrees_with_the_exact_solution(number):
    problem = {**PROBLEMS[number], "style": random_style(random.Random(number))}
    for result in result_of(problem, "all")["methods"].values():
        assert_sound(result)
        for joint in {re.match(r"\D\d*", end)[0] for end in result["end_moments"]} - set(result["reactions"]):
            ends = [q for end, q in result["end_moments"].items() if end[0] == joint]
            applied = sum(calculate(q["exact"]) for q in ends)
            cleared = any(step.get("topic") == "residues" for step in result["steps"])
            if result["method"] != "statics" and abs(applied) < 1e-12 and not cleared:
                assert sum(calculate(q["worked"]) for q in ends) == 0, f"{joint} is out of balance"


@pytest.mark.parametrize("beam", stable(random_beam, 8, plain=True))
def test_letters_give_what_their_values_give(beam):
    lettered, values = in_letters(beam)
    numeric = result_of(beam, "slope-deflection")["end_moments"]
    for result in result_of(lettered, "all")["methods"].values():
        for end, quantity in result["end_moments"].items():
            assert calculate(quantity["exact"], values) == pytest.approx(numeric[end]["value"], abs=1e-9)
        assert slips_in(result["steps"], values) == []


def changed(frame, rename=str, mirror=False, reverse=False):
    def name(text):
        return "".join(map(rename, text))

    loads = []
    for load in frame["loads"]:
        loads.append({**load, **{key: name(load[key]) for key in ("joint", "member") if key in load}})
        if mirror:
            flipped = {"right": "left", "200 deg": "340 deg", "down": "down", None: "anticlockwise"}
            loads[-1]["direction"] = flipped[load.get("direction")]
    return {
        **frame,
        "joints": {name(j): [-x if mirror else x, y] for j, (x, y) in frame["joints"].items()},
        "members": {name(m)[:: -1 if reverse else 1]: ei for m, ei in frame["members"].items()},
        "supports": {name(j): kind for j, kind in frame["supports"].items()},
        "hinges": [name(hinge) for hinge in frame["hinges"]],
        "loads": loads,
    }


@pytest.mark.parametrize("frame", stable(random_frame, 10, plain=True))
@pytest.mark.parametrize(
    "change",
    [
        {"mirror": True},
        {"reverse": True},
        {"rename": lambda joint: chr(ord("A") + ord("Z") - ord(joint)) + "1"},
    ],
    ids=["mirrored", "reversed", "renamed"],
)
def test_only_signs_and_names_change(frame, change):
    before, after = (result_of(f, "moment-distribution") for f in (frame, changed(frame, **change)))
    rename, sign = change.get("rename", str), -1 if "mirror" in change else 1
    assert_sound(after)
    for end, moment in before["end_moments"].items():
        assert sign * after["end_moments"]["".join(map(rename, end))]["value"] == pytest.approx(
            moment["value"]
        )
    for key in ("reactions", "joints"):
        for joint, parts in before[key].items():
            for part, quantity in parts.items():
                other = after[key][rename(joint)][part]
                assert (other is None) == (quantity is None)
                assert not other or other["value"] * (1 if part == "y" else sign) == pytest.approx(
                    quantity["value"]
                )
