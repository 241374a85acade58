"""The free bodies of an influence line stay readable on a long truss."""

import pytest

from solutiongen.figures.draw import draw
from solutiongen.working.illustrations import UnitLoadBody
from tests.figures.inspection import flaws, gap
from tests.figures.long_trusses import warren
from tests.figures.specimens import illustrations_of, labels_saying, problem_in, problem_named, words


def cut_bodies(problem):
    return [f for f in illustrations_of(problem) if isinstance(f, UnitLoadBody) and f.cuts]


@pytest.mark.parametrize("panels", [10, 24])
def test_a_cut_through_small_panels_is_drawn_again_enlarged(panels, tmp_path):
    path, deck = tmp_path / "long.yaml", ", ".join(f"L{n}" for n in range(panels + 1))
    truss = warren(panels).partition("loads:")[0]
    path.write_text(f"{truss}influence: {{path: [{deck}], of: [N_U4L5, N_L0L1, N_U7U8]}}")
    bodies = cut_bodies(problem_in(path))
    assert bodies
    for body in bodies:
        scene = draw(body)
        assert flaws(scene, words) == []
        assert labels_saying(scene, "at the cut:")
        leaders = [run for line in scene.paths if line.width == 0.3 for run in line.runs]
        for cut in body.cuts:
            (force,) = labels_saying(scene, words(cut.axial))
            assert all(gap(force, leader) > 2.5 for leader in leaders)
            # The enlargement is the lower part. There, a force is named between the ends of its bar.
            ends = [min(labels_saying(scene, name), key=lambda t: t.y) for name in (cut.joint, cut.toward)]
            near, far = (complex(end.x, end.y) for end in ends)
            assert 0 < ((complex(force.x, force.y) - near) / (far - near)).real < 1


def test_a_short_truss_needs_no_enlargement():
    scenes = [draw(body) for body in cut_bodies(problem_named("influence/pratt"))]
    assert scenes
    assert not any(labels_saying(scene, "at the cut:") for scene in scenes)
