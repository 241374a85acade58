"""A sketch that is drawn once for several problems is the one that each would have had."""

import pytest

from solutiongen.figures import recurring
from solutiongen.figures.draw import draw
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.rendering.latex.pictures import picture
from solutiongen.working.illustrations import FixedEndSketch, FreeBody, SideBySide
from tests.figures.specimens import illustrations_of

FRAME = """
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0], E: [8, 4]}
members: {AB: EI, BC: EI, CD: EI, CE: EI}
supports: {A: fixed, D: pin}
loads:
  - {member: BC, udl: 10}
  - {member: AB, point: 5, at: 1, direction: right}
  - {joint: B, point: 7, direction: right}
  - {joint: E, point: 3}
"""
CHANGES = [
    ("udl: 10", "udl: 12"),
    ("udl: 10", "udl: -10"),
    ("udl: 10", "point: 10"),
    ("at: 1", "at: 2"),
    ("7, direction: right", "7, direction: left"),
    ("point: 7, direction: right", "couple: 7"),
    ("point: 3", "point: 4"),
    ("point: 3", "couple: 3"),
    ("E: [8, 4]", "E: [9, 4]"),
    ("E: [8, 4]", "E: [8, 5]"),
    ("A: [0, 0]", "A: [-3, 0]"),
    ("D: pin", "D: fixed"),
    ("loads:", "style: {end_moments: anticlockwise}\nloads:"),
    ("loads:", "units: {force: kip, length: ft}\nloads:"),
]


def sketches(path, text):
    path.write_text(text)
    figures = illustrations_of(ProblemFile.open(path).build())
    return [figure for figure in figures if isinstance(figure, FixedEndSketch | FreeBody | SideBySide)]


def afresh(figure):
    recurring._kept.cache_clear()
    return picture(draw(figure))


@pytest.mark.parametrize(("old", "new"), CHANGES)
def test_a_change_is_drawn(old, new, tmp_path):
    first, second = (sketches(tmp_path / "frame.yaml", text) for text in (FRAME, FRAME.replace(old, new)))
    alone = [afresh(figure) for figure in second]
    recurring._kept.cache_clear()
    before = [picture(draw(figure)) for figure in first]
    assert [picture(draw(figure)) for figure in second] == alone != before


def test_a_sketch_is_shared_with_a_problem_that_differs_elsewhere(tmp_path):
    one, other = (
        next(
            s
            for s in sketches(tmp_path / "frame.yaml", text)
            if getattr(s, "ends", ()) and s.member.name == "BC"
        )
        for text in (FRAME, FRAME.replace("at: 1", "at: 2"))
    )
    assert draw(one) is draw(other)
