"""Loads that meet, stand by a support, or are too many to label."""

import pytest

from solutiongen.figures.draw import draw
from solutiongen.working.illustrations import Diagram, ProblemFigure
from tests.figures.inspection import arrowheads, flaws, heaviest_line
from tests.figures.specimens import illustrations_of, labels_saying, problem_in, words


def beam(tmp_path, loads):
    path = tmp_path / "beam.yaml"
    path.write_text(f"beam: {{spans: [4, 4], supports: [fixed, roller, pin]}}\nloads: [{', '.join(loads)}]\n")
    return problem_in(path)


@pytest.mark.parametrize(("middle", "end"), [(10, 20), (1, 40), (30, 5)])
def test_a_ramp_over_two_spans_has_no_step(tmp_path, middle, end):
    loads = [f"{{member: AB, linear: [0, {middle}]}}", f"{{member: BC, linear: [{middle}, {end}]}}"]
    scene = draw(ProblemFigure(beam(tmp_path, loads)))
    (foot, before, *_), (_, after, top, *_) = sorted(
        (path.runs[0][1:] if path.runs[0][0] == path.runs[0][1] else path.runs[0])
        for path in scene.paths
        if path.fill == 0.94
    )
    assert before == pytest.approx(after)
    assert (top[1] - foot[1]) / (after[1] - foot[1]) == pytest.approx(end / middle)
    assert len(labels_saying(scene, f"{middle} kN/m")) == 1


@pytest.mark.parametrize("at", [0.05, 3.9])
def test_a_couple_by_a_support_stands_clear_of_it(tmp_path, at):
    scene = draw(ProblemFigure(beam(tmp_path, [f"{{member: AB, couple: 20, at: {at}}}"])))
    (arc,) = (path.runs[0] for path in scene.paths if path.width == 0.8)
    assert min(y for _, y in arc) > heaviest_line(scene)[0].imag + 9  # the top of a wall


def test_of_very_many_loads_only_what_can_be_read_is_drawn(tmp_path):
    loads = [f"{{member: AB, point: {1 + n % 9}, at: {0.01 + n * n / 3700:.4f}}}" for n in range(120)]
    problem = beam(tmp_path, loads)
    scene = draw(ProblemFigure(problem))
    assert labels_saying(scene, "120 forces of 1 to 9 kN")
    assert len(arrowheads(scene)) < 55
    assert scene.lost  # so the page lists them
    for diagram in (figure for figure in illustrations_of(problem) if isinstance(figure, Diagram)):
        scene = draw(diagram)
        assert flaws(scene, words) == []
        assert len(scene.labels) < 16
        greatest = max((o for plot in diagram.plots.values() for o in plot.ordinates), key=lambda o: o.height)
        assert labels_saying(scene, words(greatest.label))


def test_many_equal_loads_evenly_spaced_lose_nothing(tmp_path):
    places = [n / 10 for n in range(1, 40)]
    scene = draw(ProblemFigure(beam(tmp_path, [f"{{member: AB, point: 5, at: {at}}}" for at in places])))
    assert labels_saying(scene, "39 forces of 5 kN")
    assert labels_saying(scene, "40 at 0.1 m")
    assert not scene.lost
