"""On a frame's diagrams, nobody can take a value for another member's."""

import pytest

from solutiongen.figures.draw import draw
from solutiongen.working.illustrations import Diagram
from tests.figures.inspection import gap
from tests.figures.specimens import CASES, HARD, illustrations_of, name_of, problem_in, problem_named, words

FRAMES = [path for path in (*CASES, *HARD) if "joints:" in path.read_text()]
PLAINLY = 2.5  # points by which another member must be farther off than the label's own


def diagrams_of(problem):
    return [figure for figure in illustrations_of(problem) if isinstance(figure, Diagram)]


def doubtful_labels(diagram):
    """Those that are not plainly nearest a member with that value, and have no leader to one."""
    scene = draw(diagram)
    drawn = [path.runs[0] for path in scene.paths if path.width == 0.75]
    outlines = [[*run, run[0]] for run in drawn]
    leaders = [run for path in scene.paths if path.width == 0.3 and path.fill is None for run in path.runs]
    # A value in letters may go by two names.
    ordinates = [ordinate for plot in diagram.plots.values() for ordinate in plot.ordinates]
    heights = [{ordinate.height for ordinate in plot.ordinates} for plot in diagram.plots.values()]
    values = [{words(ordinate.label) for ordinate in ordinates if ordinate.height in own} for own in heights]
    doubtful, led = [], []
    for label in scene.labels:
        text = words(label.text)
        gaps = [(gap(label, line), text in own) for line, own in zip(outlines, values, strict=True)]
        if own := [distance for distance, is_own in gaps if is_own]:
            other = min((distance for distance, is_own in gaps if not is_own), default=999)
            if other < min(own) + PLAINLY:
                (led if any(gap(label, leader) < 2.5 for leader in leaders) else doubtful).append(text)
    return doubtful, led


@pytest.mark.parametrize("path", FRAMES, ids=name_of)
def test_each_value_is_plainly_nearest_its_own_member(path):
    problem = problem_in(path)
    for diagram in diagrams_of(problem) if not problem.structure.is_straight else ():
        doubtful, led = doubtful_labels(diagram)
        assert doubtful == [], diagram.quantity
        values = sum(len(plot.ordinates) for plot in diagram.plots.values())
        assert len(led) <= max(3, values / 2), diagram.quantity  # leaders are the exception


def test_a_tall_frame_has_its_beams_and_its_columns_apart():
    problem = problem_named("five-storeys")
    beams, columns = (diagram for diagram in diagrams_of(problem) if diagram.quantity == "moment")
    assert set(beams.plots) == {member for member in problem.structure.members if not member.dy}
    assert set(columns.plots) == {member for member in problem.structure.members if not member.dx}
    assert "columns only" in [words(label.text) for label in draw(columns).labels]
