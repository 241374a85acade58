import json
import math

import pytest

from solutiongen.exact.stiffness import solve_exactly
from solutiongen.reading.problems.problem_file import ProblemFile
from tests.support.peers import stretching_results
from tests.support.random_problems import stable
from tests.support.random_stretch import random_mixture, random_truss


def exactly(problem):
    text = problem if isinstance(problem, str) else json.dumps(problem)
    return solve_exactly(ProblemFile.from_text(text).build())


def bar_forces(exact):
    return {bar.name: force for bar, force in exact.bar_forces.items()}


@pytest.mark.parametrize("problem", stable(random_truss, 25) + stable(random_mixture, 12))
def test_bar_forces_reactions_and_movements_match_pynite(problem):
    exact = exactly(problem)
    forces, reactions, movements = stretching_results(problem)
    for name, ours in bar_forces(exact).items():
        assert float(ours) == pytest.approx(forces[name], rel=1e-6, abs=1e-7)
        assert ours == 0 or abs(forces[name]) > 1e-9
    for (joint, part), ours in exact.forces.reactions.items():
        assert float(ours) == pytest.approx(reactions[joint][part], rel=1e-6, abs=1e-7)
    for joint, parts in movements.items():
        for axis, theirs in parts.items():
            assert float(exact.movements.get((joint, axis), 0)) == pytest.approx(theirs, rel=1e-6, abs=1e-11)


def test_three_bars_in_letters():
    # The middle bar of the classic three takes P / (1 + 2 cos³θ), here with cos θ = 4/5.
    exact = exactly(
        "symbols: [P, L]\njoints: {A: [-3L, 4L], B: [0, 4L], C: [3L, 4L], D: [0, 0]}\nbars: [AD, BD, CD]\n"
        "supports: {A: pin, B: pin, C: pin}\nloads: [{joint: D, point: P}]"
    )
    assert str(bar_forces(exact)["BD"]) == "125*P/253"
    assert str(exact.movements["D", "y"]) == "-500*L*P/253"
    assert exact.problem.structure.factored_rigidity == "EA"


def test_a_warmed_bar_between_walls_keeps_ea_as_a_letter():
    exact = exactly(
        "joints: {A: [0, 0], B: [3, 4]}\nbars: [AB]\nsupports: {A: pin, B: pin}\n"
        "loads: [{member: AB, temperature: 50, alpha: 1e-5}]"
    )
    assert str(bar_forces(exact)["AB"]) == "-EA/2000"


def test_a_cantilever_on_a_hanger_with_both_rigidities_as_letters():
    # The hanger takes P / (1 + 3 EI h / (EA L³)), with h = 1 and L = 3.
    exact = exactly(
        "joints: {A: [0, 0], B: [3, 0], C: [3, 1]}\nmembers: [AB]\nbars: [BC]\n"
        "supports: {A: fixed, C: pin}\nloads: [{joint: B, point: 10}]"
    )
    ei, ea = map(exact.problem.alphabet.letter, ("EI", "EA"))
    assert bar_forces(exact)["BC"] == 10 / (1 + ei / (9 * ea))


def test_a_push_along_a_member_is_shared_by_the_lever_rule():
    exact = exactly(
        "joints: {A: [0, 0], B: [5, 0]}\nmembers: {AB: {EI: 9000, EA: 6e5}}\nsupports: {A: fixed, B: pin}\n"
        "loads: [{member: AB, point: 50, at: 2, direction: right}]"
    )
    assert [exact.forces.reactions[joint, "x"] for joint in "AB"] == [-30, -20]


def test_a_sloping_roller_pushes_across_its_surface_and_follows_it_down():
    exact = exactly(
        "beam: {spans: [6], supports: [pin, {type: roller, angle: 30 deg}]}\nEI: 1000\n"
        "loads: [{member: AB, point: 24, at: 4}, {joint: B, settlement: 0.01}]"
    )
    assert float(exact.forces.restraints["B", "normal"]) == pytest.approx(16 / math.cos(math.pi / 6))
    assert float(exact.forces.reactions["B", "x"]) == pytest.approx(-16 * math.tan(math.pi / 6))
    assert float(exact.movements["B", "y"]) == pytest.approx(-0.01)
