import pytest

from tests.support.cases import result_of
from tests.support.peers import beam_reactions, frame_results
from tests.support.random_problems import random_beam, random_frame, stable


@pytest.mark.parametrize("beam", stable(random_beam, 40, plain=True))
def test_beam_reactions_match_pycba(beam):
    reactions, theirs = result_of(beam)["reactions"], beam_reactions(beam)
    scale = max(map(abs, theirs.values()))
    for (joint, part), value in theirs.items():
        assert reactions[joint][part]["value"] == pytest.approx(value, abs=1e-9 * scale)


@pytest.mark.parametrize("frame", stable(random_frame, 30, plain=True))
def test_frame_reactions_and_movements_match_pynite(frame):
    result = result_of(frame, "slope-deflection")
    reactions, movements = frame_results(frame)
    force = max(abs(value) for parts in reactions.values() for value in parts.values())
    for joint, parts in result["reactions"].items():
        for part, ours in parts.items():
            if ours is not None:
                assert ours["value"] == pytest.approx(reactions[joint][part], abs=1e-3 * force)
    movement = max(abs(value) for parts in movements.values() for value in parts.values())
    for joint, parts in movements.items():
        for axis, theirs in parts.items():
            assert result["joints"][joint][axis]["value"] == pytest.approx(theirs, abs=1e-3 * movement + 1e-8)
