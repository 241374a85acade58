"""Every case by every method that applies, and the beams in every style."""

import pytest

from solutiongen.model.style import CHOICES
from tests.support.accuracy import too_far
from tests.support.calculator import calculate, slips_in
from tests.support.cases import BEAMS, DETERMINATE, SOLVABLE, SWAYING, SYMBOLIC, look_up, solved, truth_of

STYLE_KEYS = ("end_moments", "bending", "stiffness", "pinned_ends", "order", "factors", "symmetry")


def family(path):
    if "moment" in path:
        return "moment"
    return "angle" if path.endswith(("rotation", "slope")) else "force" if "reactions" in path else "length"


def assert_holds(name, result):
    truth = truth_of(name)
    expected = truth["expect"]
    for path, value in expected.items():
        found = look_up(result, path)
        if value is None:
            assert found is None, path
            continue
        scale = max(abs(v) for p, v in expected.items() if v is not None and family(p) == family(path))
        assert calculate(found["exact"], truth["with"]) == pytest.approx(value, abs=1e-9 * scale + 1e-14), (
            path
        )
        assert found["worked"] is not None or not path.startswith(("end_moments", "reactions")), path
    assert too_far(result, truth["with"]) == []
    assert slips_in(result["steps"], truth["with"]) == []


@pytest.mark.parametrize("name", SOLVABLE)
def test_every_method_that_applies(name):
    results = solved(name, "all").to_dict()["methods"]
    assert "slope-deflection" in results
    assert ("moment-distribution" in results) == (name != "symbolic/portal")
    assert ("statics" in results) == (name in DETERMINATE)
    assert "three-moment" in results or name not in BEAMS
    for result in results.values():
        assert_holds(name, result)


@pytest.mark.parametrize(("key", "value"), [(key, value) for key in STYLE_KEYS for value in CHOICES[key][1:]])
def test_moment_distribution_in_every_style(key, value):
    for name in BEAMS + SWAYING:
        assert_holds(name, solved(name, "moment-distribution", **{key: value}).to_dict())


def test_default_methods():
    defaults = {
        name: solved(name).to_dict()["method"] for name in (BEAMS[0], SWAYING[0], *DETERMINATE, *SYMBOLIC)
    }
    assert defaults.pop("symbolic/portal") == "slope-deflection"
    assert {defaults.pop(name) for name in DETERMINATE} == {"statics"}
    assert set(defaults.values()) == {"moment-distribution"}
