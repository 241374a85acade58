"""The forces drawn on a joint or on the solved structure are in equilibrium, as drawn."""

import re

import pytest

from solutiongen.figures.draw import draw
from solutiongen.working.illustrations import FreeBody, JointFreeBody, SideBySide, SolvedStructure
from solutiongen.working.notation import plain_text
from solutiongen.working.steps import Equation
from tests.figures.specimens import illustrations_of, labels_saying, problem_named, words
from tests.support.cases import working_of


@pytest.mark.parametrize("name", ["two-storey", "gable", "pinned-portal-sway"])
def test_each_joint_balances_as_drawn(name):
    problem = problem_named(name)
    lines = [step for step in working_of(problem).steps if isinstance(step, Equation)]
    printed = {plain_text(line.name): line.result.value for line in lines}
    rows = [figure for figure in illustrations_of(problem) if isinstance(figure, SideBySide)]
    bodies = [part for row in rows for part in row.parts if isinstance(part, JointFreeBody)]
    assert {body.joint for body in bodies} == set(problem.structure.joint)
    at = {name: complex(float(joint.x), float(joint.y)) for name, joint in problem.structure.joint.items()}
    for body in bodies:
        arrows = [(force.label, complex(*force.direction)) for force in body.forces]
        for cut in body.cuts:
            along = at[cut.toward] - at[cut.joint]
            arrows += [(cut.axial, along / abs(along)), (cut.shear, complex(*cut.shear_direction))]
        total = sum(float(printed[words(label)]) * way for label, way in arrows if label)
        for load in problem.loads:
            if getattr(load, "joint", None) == body.joint:
                total += float(load.size) * complex(float(load.direction.x), float(load.direction.y))
        for axis in body.axes:
            assert (total.real if axis == "x" else total.imag) == pytest.approx(0, abs=0.05), body.joint


def test_the_solved_structure_has_its_reactions_the_way_they_act():
    """Wind of 45 kN to the right, and 184 kN of floor loads."""
    (solved,) = (f for f in illustrations_of(problem_named("two-storey")) if isinstance(f, SolvedStructure))
    sizes = [float(re.fullmatch(r"([\d.]+) kN", words(force.label))[1]) for force in solved.forces]
    total = sum(size * complex(*force.direction) for size, force in zip(sizes, solved.forces, strict=True))
    assert total == pytest.approx(-45 + 184j, abs=0.05)
    assert [couple.clockwise for couple in solved.couples] == [False, False]


def test_a_storey_shows_only_the_forces_along_its_sway():
    figures = illustrations_of(problem_named("two-storey"))
    scene = draw(next(figure for figure in figures if isinstance(figure, FreeBody) and figure.stubs))
    assert labels_saying(scene, "30 kN")
    assert not labels_saying(scene, "24 kN/m")
