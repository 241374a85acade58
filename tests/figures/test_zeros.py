"""A reader sees which zero a distance belongs to, and where it is measured from."""

import pytest

from solutiongen.figures.draw import draw
from solutiongen.working.illustrations import Diagram
from tests.figures.inspection import gap, segments
from tests.figures.specimens import illustrations_of, labels_saying, problem_named, words


def diagram_of(name, quantity):
    figures = illustrations_of(problem_named(name))
    return next(figure for figure in figures if isinstance(figure, Diagram) and figure.quantity == quantity)


def dots(scene):
    rings = [run for path in scene.paths if path.fill == 0 for run in path.runs if len(run) > 8]
    return [sum(complex(*point) for point in ring) / len(ring) for ring in rings]


@pytest.mark.parametrize(
    ("text", "start", "distance"), [("0.253 m", 5, 0.253), ("5.973 m", 5, 5.973), ("2.629 m", 12, 2.629)]
)
def test_a_beams_zero_is_dimensioned_from_the_start_of_its_span(text, start, distance):
    scene = draw(diagram_of("zero-beside-a-support", "moment"))
    ((left, _), *_, (right, _)) = next(path for path in scene.paths if path.width == 1.1).runs[0]
    scale = (right - left) / 16
    (label,) = labels_saying(scene, text)
    ticks = [(a, b) for path in scene.paths if path.width == 0.6 for a, b in segments(path)]
    in_its_row = sorted((a[0] + b[0]) / 2 for a, b in ticks if abs((a[1] + b[1]) / 2 - label.y - 2.5) < 2)
    ends = [left + scale * start, left + scale * (start + distance)]
    assert in_its_row == pytest.approx(ends, abs=0.1)
    assert ends[0] < label.x - label.width / 2 < ends[1] + 6


@pytest.mark.parametrize("name", ["knee-with-a-bracket", "sloping-leg-and-couple", "gable"])
@pytest.mark.parametrize("quantity", ["shear", "moment"])
def test_a_frames_zero_is_joined_to_its_distance(name, quantity):
    diagram = diagram_of(name, quantity)
    scene = draw(diagram)
    lines = [run for path in scene.paths if path.width == 0.3 for run in path.runs]
    pointers = [run for run in lines if any(abs(complex(*run[0]) - dot) < 0.1 for dot in dots(scene))]
    notes = " ".join(words(label.text) for label in scene.labels if "zero at" in words(label.text))
    distances = [words(text) for plot in diagram.plots.values() for _, text in plot.zeros]
    assert distances
    for text in distances:
        joined = any(gap(label, line) < 2.5 for label in labels_saying(scene, text) for line in pointers)
        assert joined or text in notes


def test_a_zero_with_no_room_is_told_in_a_note():
    """The moment in BC falls from 47.5 at 2 m by 27.5 a metre, and steps up by 15 at 4 m."""
    scene = draw(diagram_of("ramp-and-landing", "moment"))
    assert labels_saying(scene, "3.727 m")
    assert labels_saying(scene, "BC: zero at 4 m, 4.273 m from B")
