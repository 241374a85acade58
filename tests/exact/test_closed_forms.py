"""Handbook results."""

import math

import pytest
import sympy

from tests.support.cases import look_up, result_of, solved


def beam(spans, supports, *loads, **more):
    return {"beam": {"spans": spans, "supports": supports}, "loads": list(loads), **more}


UDL = {"member": "AB", "udl": "w"}
IN_LETTERS = {"symbols": ["w", "P", "L"], "sections": [{"member": "AB", "at": "L/2"}]}


@pytest.mark.parametrize(
    ("supports", "load", "path", "handbook"),
    [
        (["pin", "roller"], UDL, "sections.0.deflection", "5*w*L**4/(384*EI)"),
        (["pin", "roller"], UDL, "joints.A.rotation", "w*L**3/(24*EI)"),
        (["fixed", "fixed"], UDL, "sections.0.deflection", "w*L**4/(384*EI)"),
        (["fixed", "fixed"], UDL, "members.AB.max_moment.value", "w*L**2/24"),
        (["fixed", "roller"], UDL, "members.AB.max_moment.value", "9*w*L**2/128"),
        (["fixed", "roller"], UDL, "members.AB.max_moment.at", "5*L/8"),
        (["fixed", "roller"], UDL, "members.AB.contraflexure.0", "L/4"),
        (["fixed", "roller"], {"member": "AB", "point": "P"}, "reactions.B.y", "5*P/16"),
        (["fixed", "free"], UDL, "joints.B.y", "-w*L**4/(8*EI)"),
        (["fixed", "free"], {"joint": "B", "point": "P"}, "max_deflection.value", "P*L**3/(3*EI)"),
        (["fixed", "guided"], {"joint": "B", "point": "P"}, "joints.B.y", "-P*L**3/(12*EI)"),
    ],
)
def test_single_spans_in_letters(supports, load, path, handbook):
    quantity = look_up(result_of(beam(["L"], supports, load, **IN_LETTERS), "slope-deflection"), path)
    assert sympy.simplify(sympy.sympify(quantity["exact"]) - sympy.sympify(handbook)) == 0
    assert quantity["value"] is None


def test_largest_deflection_of_a_propped_cantilever():
    problem = beam(
        [10], ["fixed", "roller"], {"member": "AB", "udl": 1}, EI=1, sections=[{"member": "AB", "at": 1}]
    )
    largest = result_of(problem)["max_deflection"]
    assert largest["at"]["value"] == pytest.approx(10 * (15 - math.sqrt(33)) / 16)
    assert largest["value"]["value"] == pytest.approx(10**4 * (39 + 55 * math.sqrt(33)) / 65536)
    assert float(largest["at"]["worked"]) == pytest.approx(largest["at"]["value"], abs=0.01)


def test_contraflexure_of_a_fixed_span_has_its_closed_form():
    places = result_of(beam([6], ["fixed", "fixed"], {"member": "AB", "udl": 5}))["members"]["AB"][
        "contraflexure"
    ]
    assert [sympy.sympify(place["exact"]) for place in places] == [3 - sympy.sqrt(3), 3 + sympy.sqrt(3)]


def test_a_moment_that_only_touches_zero_is_no_contraflexure():
    members = solved("beams-with-free-joints/hinge-between-fixed-ends").to_dict()["members"]
    assert members["AB"]["contraflexure"] == members["BC"]["contraflexure"] == []


def test_a_push_along_a_span_between_pins_is_not_shared_by_guesswork():
    loads = {"member": "AB", "point": 10, "at": 1, "direction": "300 deg"}
    reactions = result_of(beam([4], ["pin", "pin"], loads))["reactions"]
    assert reactions["A"]["x"] is reactions["B"]["x"] is None
    assert reactions["A"]["y"]["value"] == pytest.approx(7.5 * math.sin(math.radians(60)))


def test_extremes_that_depend_on_the_letters_are_null():
    assert solved("symbolic/two-kinds-of-load").to_dict()["members"]["BC"]["max_moment"] is None
