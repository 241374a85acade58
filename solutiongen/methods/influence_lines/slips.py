"""What a marker looks for in influence lines, and the slips that students make in it."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.exact.influence import influence_lines
from solutiongen.mechanics.slips.slip import Checkpoint, Outcome, Slip
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.influence_lines import topics
from solutiongen.methods.influence_lines.procedure import InfluenceLines
from solutiongen.model.values import ZERO
from solutiongen.working.expression import Applied, Letter, as_printed

_SECTIONS = ("moving_loads",)


def checkpoints(method: InfluenceLines, worked: Worked) -> Iterator[Checkpoint]:
    working, influence = method.working, method.working.problem.influence
    assert influence
    for effect, line in zip(influence.effects, worked.influence, strict=False):
        places = (Applied(Letter("y"), working.datum(place)) for place in influence.places)
        values = [(name, as_printed(size)) for name, size in zip(places, line.ordinates, strict=True)]
        yield Checkpoint(topics.ordinates_checkpoint(name=Letter(effect.letter, effect.subscript)), values)


def slips(method: InfluenceLines) -> Iterator[Slip]:
    problem = method.working.problem
    influence = problem.influence
    if not (influence and influence.has_loads) or problem.alphabet:
        return
    everywhere, together, alone = {}, {}, {}
    for effect, line in zip(influence.effects, influence_lines(problem), strict=True):
        own, area = effect.sign(problem.style), line.curve.integrated().last
        for sign, extreme in ((own, "max"), (-own, "min")):
            worst, name = line.worst(sign), f"{effect.name},{extreme}"
            spread = influence.udl * sum((patch.area for patch in worst.patches), ZERO)
            peak = sign * max(ZERO, *(sign * corner.value for corner in line.curve.candidates() or ()))
            if worst.effect:
                everywhere[name] = own * (worst.effect - spread + influence.udl * area)
                together[name] = own * (spread + peak * sum(influence.axles, ZERO))
                alone[name] = own * (spread + peak * max(influence.axles, default=ZERO))
    if influence.udl:
        yield Slip(topics.slip_whole_path(), _SECTIONS, Outcome(everywhere))
    if len(influence.axles) > 1:
        yield Slip(topics.slip_all_at_peak(), _SECTIONS, Outcome(together))
        yield Slip(topics.slip_one_axle(), _SECTIONS, Outcome(alone))
