from dataclasses import replace

import pytest

from solutiongen.exact.stiffness import solve_exactly
from solutiongen.mechanics.trusses.forces import TrussStatics
from solutiongen.mechanics.working import Scales, Working
from solutiongen.model.loads import DOWN, Direction, JointForce
from solutiongen.model.values import ONE
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.working.steps import Figure
from tests.support.cases import path_of


def pratt_under(loads):
    problem = ProblemFile.open(path_of("trusses/pratt")).build()
    exact = solve_exactly(problem)
    working = Working(exact, Scales.of(exact), 4)
    system = replace(problem, loads=tuple(loads(problem.structure)))
    return working, TrussStatics(working).forces(system, unit_load=True, mark="1")


def test_a_unit_load_is_worked_in_small_letters_without_figures():
    working, found = pratt_under(lambda structure: [JointForce("C", ONE, DOWN)])
    expected = {"AB": 2 / 3, "FG": -4 / 3, "AF": -5 / 6, "FC": 5 / 6, "HC": 5 / 6, "BF": 0, "CG": 0}
    assert {bar: float(found.bars[bar].value) for bar in expected} == pytest.approx(expected, rel=1e-3, abs=0)
    assert found.reactions["A", "y"].value == found.reactions["E", "y"].value == ONE / 2
    assert (found.bars["AB"].symbol.name, found.bars["AB"].symbol.sub) == ("n", "AB,1")
    assert not any(isinstance(step, Figure) for step in working.steps)


def test_a_pair_of_unit_loads_along_a_bar_strains_only_that_bar():
    def pair(structure):
        bar = structure.bar["FC"]
        ends = (("F", 1), ("C", -1))
        return [JointForce(at, ONE, Direction(way * bar.cos, way * bar.sin, "along")) for at, way in ends]

    _, found = pratt_under(pair)
    assert {bar: size.value for bar, size in found.bars.items() if size.value} == {"FC": -1}
    assert not any(size.value for size in found.reactions.values())
