"""The page gives the question as it was typed, and works out each member's share."""

from solutiongen.figures.draw import draw
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.rendering.result import text_of
from solutiongen.working.expression import Letter
from solutiongen.working.illustrations import ProblemFigure
from tests.figures.inspection import flaws
from tests.figures.specimens import words
from tests.support.cases import solved_text
from tests.support.pages import overfull_boxes

TEXT = """
beam:
  names: [1, 2, 3]
  length: 10
  supports: {0: fixed, 6: roller, 10: roller}
  section: [300 x 600 mm, 300 x 300 mm]
loads:
  - {total: 80}
  - {linear: [2, 12], from: 4, to: 9}
"""


def test_the_statement_and_the_first_lines():
    tex = solved_text(TEXT).to_tex()
    assert overfull_boxes(tex) == []
    plain = " ".join(tex.replace("{-}", "-").replace("$", "").replace("\\,", " ").replace("~", " ").split())
    for phrase in (
        "beam 1-2-3 shown",
        "a uniform load of 80 kN in all over its whole length",
        "a load varying from 2 to 12 kN/m between 4 and 9 m from joint 1",
        "1-2 is 300 mm wide and 600 mm deep",
        "1-2 has 8 EI",
        "The varying load at joint 2",
    ):
        assert phrase in plain


def test_a_load_over_two_spans_is_drawn_as_one():
    scene = draw(ProblemFigure(ProblemFile.from_text(TEXT).build()))
    assert flaws(scene, words) == []
    loads = sorted("".join(text.split()) for label in scene.labels if "kN" in (text := words(label.text)))
    assert loads == ["12kN/m", "2kN/m", "80kNinall"]


def test_a_numbered_end_keeps_its_hyphen_in_a_name_but_not_in_a_formula():
    assert text_of((Letter("M", "2-1"),)) == "M_2-1"
    assert text_of((-Letter("M", "2-1"),)) == "-M_2_1"
