"""Trusses, their joints and their sections are drawn so that every bar can be read."""

from pathlib import Path

import pytest

from solutiongen.figures.drafting.scene import FULL_WIDTH, MOST_HEIGHT
from solutiongen.figures.draw import draw
from solutiongen.working.illustrations import (
    Cut,
    CutTruss,
    ForceArrow,
    JointFreeBody,
    ProblemFigure,
    SolvedStructure,
)
from tests.figures.inspection import arrowheads, flaws, gap
from tests.figures.long_trusses import tower, warren
from tests.figures.specimens import labels_saying, problem_in, words

MIXED = Path(__file__).parent / "trusses" / "mixed-bars.yaml"


def built(text, tmp_path):
    path = tmp_path / "truss.yaml"
    path.write_text(text)
    return problem_in(path)


def printable(illustration):
    scene = draw(illustration)
    assert (flaws(scene, words), scene.lost) == ([], 0)
    assert scene.width <= FULL_WIDTH
    assert scene.height <= MOST_HEIGHT
    return scene


def headings(scene):
    return sorted((round(way.real, 2) + 0, round(way.imag, 2) + 0) for _, way in arrowheads(scene))


def test_the_problem_figure_gives_every_datum_of_a_truss():
    said = " ".join(words(label.text) for label in printable(ProblemFigure(problem_in(MIXED))).labels)
    for datum in ("600 mm^2", "E = 70 GPa", "4 mm too long", "warmed by 30°", "k = 5000 kN/m", "12 kN"):
        assert datum in said
    assert (said.count("1200 mm^2"), said.count("1800 mm^2"), said.count("30°")) == (3, 3, 2)


@pytest.mark.parametrize("text", [warren(), tower(), warren(2)], ids=["warren", "tower", "short"])
def test_a_long_truss_has_every_name_and_every_bar_force(text, tmp_path):
    problem = built(text, tmp_path)
    names = {words(label.text) for label in printable(ProblemFigure(problem)).labels}
    assert names >= set(problem.structure.joint)
    labels = {bar.name: (f"{100 + number}.5 T",) for number, bar in enumerate(problem.structure.bars)}
    scene = printable(SolvedStructure(problem, (), labels=labels))
    assert [len(labels_saying(scene, *text)) for text in labels.values()] == [1] * len(labels)


def test_a_bar_force_is_nearest_its_own_bar(tmp_path):
    problem = built(warren(4), tmp_path)
    bars = problem.structure.bars
    scene = printable(SolvedStructure(problem, (), labels={bar.name: (f"{bar.name} T",) for bar in bars}))
    pins = [path.runs[0] for path in scene.paths if path.fill == 1]
    centres = [sum(complex(*point) for point in pin) / len(pin) for pin in pins]
    origin = min(centres, key=lambda centre: centre.real)
    scale = (max(centre.real for centre in centres) - origin.real) / 16

    def line(bar):
        return [
            (origin.real + scale * float(e.joint.x), origin.imag + scale * float(e.joint.y)) for e in bar.ends
        ]

    for bar in bars:
        (label,) = labels_saying(scene, f"{bar.name} T")
        assert min(bars, key=lambda other: gap(label, line(other))) is bar


def test_a_joint_shows_its_load_and_each_bar_pulling_or_pushing():
    slope = (("4",), ("3",), ("5",))
    cuts = (Cut("B", "A", ("p",)), Cut("B", "C"), Cut("B", "F", ("q",), pushes=True, slope=slope))
    scene = printable(JointFreeBody(problem_in(MIXED), "B", cuts))
    assert headings(scene) == [(-1, 0), (-0.8, -0.6), (0, -1)]
    assert sorted(words(label.text) for label in scene.labels) == ["3", "30 kN", "4", "5", "B", "p", "q"]


def test_a_section_shows_only_the_forces_on_its_own_side():
    cuts = tuple(Cut(*pair, (pair.lower(),)) for pair in ("EF", "EC", "BF", "BC"))
    scene = printable(CutTruss(problem_in(MIXED), ("A", "B", "E"), cuts, (ForceArrow("A", (0, 1), ("R",)),)))
    assert headings(scene) == [(0, -1), (0, 1), (0.8, -0.6), (0.8, 0.6), (1, 0), (1, 0)]
    assert not labels_saying(scene, "12 kN")
