import pytest

from solutiongen import InputError, SolutiongenError
from solutiongen.mechanics.fixed_end import formulas
from solutiongen.reading.problems.problem_file import ProblemFile
from tests.support.cases import path_of, solved, working_of


@pytest.mark.parametrize(
    ("name", "method", "reason", "others"),
    [
        ("frames/gable", "three-moment", "frame", "moment-distribution or slope-deflection"),
        ("frames/gable", "statics", "indeterminate to degree 2", "moment-distribution"),
        ("beams/two-span-fixed-ends", "statics", "indeterminate to degree 3", "three-moment"),
        ("beams-with-free-joints/spring-support", "three-moment", "B is on a spring", "slope-deflection"),
        ("symbolic/portal", "moment-distribution", "letters", "use slope-deflection"),
    ],
)
def test_a_method_that_does_not_apply_is_refused(name, method, reason, others):
    with pytest.raises(InputError, match=f"{reason}.*{others}"):
        solved(name, method)


@pytest.mark.parametrize("style", [{}, {"cycles": 2}, {"digits": 3}])
def test_a_wrong_formula_stops_the_key(monkeypatch, style):
    monkeypatch.setitem(formulas.CASES, "uniform", formulas.CASES["rising"])
    with pytest.raises(SolutiongenError, match="does not agree with the exact solution") as caught:
        solved("beams/two-span-fixed-ends", **style)
    assert not isinstance(caught.value, InputError)


def slips(name):
    solution = working_of(ProblemFile.open(path_of(name)).build(style={"end_moments": "clockwise"}))
    return {
        s.label.topic.removeprefix("slip_"): {
            name[2:]: float(m) for name, m in s.outcome.named.items() if name[0] == "M"
        }
        for s in solution.slips()
    }


def test_slips_on_a_beam_worked_by_hand():
    # Released, B has 30 on the left and -16 on the right. The right factor is 1/3, and 4EI/L makes it 0.4.
    found = slips("beams/pinned-and-fixed")
    assert found["stiffness"]["BA"] == pytest.approx(30 - 0.4 * 14)
    assert found["carry_over"]["BA"] == pytest.approx(20 - 4 / 3, abs=0.01)
    assert found["carry_over"]["CB"] == 16
    assert found["sign"]["BA"] == pytest.approx(-10 + 26 / 3, abs=0.02)
    assert "sway" not in found


def test_ignoring_sway_leaves_the_columns_unbalanced():
    held = slips("frames/fixed-portal-sway")["sway"]
    assert (held["AB"] + held["BA"] + held["CD"] + held["DC"]) / 5 == pytest.approx(0.92, abs=0.01)


def test_python_takes_the_fields_other_names_for_a_method():
    assert solved("beams/pinned-and-fixed", "consistent deformations").to_dict()["method"] == "force"
