"""No figure of any solution has a flaw that a printer would send back."""

import random
from collections import Counter

import pytest

from solutiongen.figures.drafting.scene import FULL_WIDTH, MOST_HEIGHT, SMALL_WIDTH
from solutiongen.figures.drafting.sizes import HALF_WIDTH
from solutiongen.figures.draw import draw
from solutiongen.working.illustrations import (
    Diagram,
    FixedEndSketch,
    FreeBody,
    JointFreeBody,
    ProblemFigure,
    SideBySide,
    SolvedStructure,
)
from tests.figures.inspection import flaws
from tests.figures.specimens import CASES, HARD, illustrations_of, name_of, problem_in, words


def assert_printable(illustration):
    scene, kind = draw(illustration), type(illustration).__name__
    small = isinstance(illustration, FixedEndSketch) or (
        isinstance(illustration, FreeBody) and illustration.small
    )
    pulled = isinstance(illustration, FreeBody) and any(force.pulls for force in illustration.forces)
    assert scene.width <= ((HALF_WIDTH if pulled else SMALL_WIDTH) if small else FULL_WIDTH), kind
    assert scene.height <= MOST_HEIGHT, kind
    assert flaws(scene, words) == [], kind
    printed = "".join(words(label.text) for label in scene.labels)
    for text in texts_asked_for(illustration):
        if len(words(text)) < 25:  # longer ones may be broken over lines
            assert words(text) in printed, kind


def texts_asked_for(illustration):
    if isinstance(illustration, Diagram):
        ordinates = [ordinate for plot in illustration.plots.values() for ordinate in plot.ordinates]
        names = Counter(height for height, _ in {(o.height, words(o.label)) for o in ordinates})
        # A value in letters may go by two names, of which the figure needs only one.
        yield from (ordinate.label for ordinate in ordinates if names[ordinate.height] == 1)
        yield from (text for plot in illustration.plots.values() for _, text in plot.zeros)
    elif isinstance(illustration, SideBySide):
        yield from (text for part in illustration.parts for text in texts_asked_for(part))
    elif isinstance(illustration, JointFreeBody):
        yield from (text for cut in illustration.cuts for text in (cut.axial, cut.shear, cut.moment))
        yield from (arrow.label for arrow in (*illustration.forces, *illustration.couples))
    elif isinstance(illustration, FreeBody | SolvedStructure):
        yield from (arrow.label for arrow in (*illustration.forces, *illustration.couples))
    elif isinstance(illustration, ProblemFigure):
        yield from ((joint.name,) for joint in illustration.problem.structure.joints)


@pytest.mark.parametrize("path", [*CASES, *HARD], ids=name_of)
def test_the_figures_of_a_solution_are_printable(path):
    for illustration in illustrations_of(problem_in(path)):
        assert_printable(illustration)


def random_load(chance, member, length):
    direction = chance.choice(["down", "down", "up", "left", "normal", "215 deg"])
    start, stop = sorted(round(length * share / 10, 3) for share in chance.sample(range(1, 10), 2))
    return chance.choice(
        [
            f"{{member: {member}, point: {chance.randint(1, 900)}, at: {start}, direction: {direction}}}",
            f"{{member: {member}, udl: {chance.randint(1, 60)}, direction: {direction}}}",
            f"{{member: {member}, udl: 2.5, from: {start}, to: {stop}, direction: {direction}}}",
            f"{{member: {member}, linear: [{chance.randint(-9, 9)}, 12], direction: {direction}}}",
            f"{{member: {member}, couple: {chance.randint(1, 90)}, at: {stop}}}",
            f"{{joint: {member[1]}, point: 15, direction: {chance.choice(['down', 'right', '120 deg'])}}}",
        ]
    )


@pytest.mark.parametrize("seed", range(16))
def test_the_figures_of_a_random_structure_are_printable(seed, tmp_path):
    chance = random.Random(seed)
    if seed % 2:
        spans = [chance.choice([0.4, 2, 5, 7.5, 18]) for _ in range(chance.randint(1, 5))]
        lengths = {"ABCDEF"[index : index + 2]: span for index, span in enumerate(spans)}
        structure = f"beam: {{spans: {spans}, supports: [fixed{', roller' * len(spans)}]}}"
    else:
        lean, rise, width, height = (chance.choice(values) for values in ([0, 1.5], [0, 2], [3, 9], [3, 6]))
        lengths = {"AB": height, "BC": width / 2, "CD": width / 2, "ED": height}
        structure = (
            f"joints: {{A: [{-lean}, 0], B: [0, {height}], C: [{width / 2}, {height + rise}], "
            f"D: [{width}, {height}], E: [{width}, 0]}}\n"
            "members: [AB, BC, CD, ED]\nsupports: {A: fixed, E: pin}"
        )
    loads = [random_load(chance, *chance.choice(list(lengths.items()))) for _ in range(chance.randint(2, 6))]
    path = tmp_path / "random.yaml"
    path.write_text(f"{structure}\nloads: [{', '.join(loads)}]\n")
    for illustration in illustrations_of(problem_in(path)):
        assert_printable(illustration)
