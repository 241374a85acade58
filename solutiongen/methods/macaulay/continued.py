"""The beam as the brackets see it: each spread load runs on to the end, and is cancelled where it stops."""

from __future__ import annotations

from dataclasses import replace

from solutiongen.mechanics.deflections.beam import Beam
from solutiongen.methods.macaulay.terms import change_in_load
from solutiongen.model.loads import DOWN, UP, DistributedLoad, Load
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Member
from solutiongen.model.values import ZERO, sample

_MOST_LAYERS = 4


def stops_short(beam: Beam) -> bool:
    return any(load.stop != beam.length and change_in_load(beam, load.stop) for load in beam.spreads)


def continued(beam: Beam) -> Problem | None:
    """None where the layers of load would be too many to read, or one would change its direction."""
    problem, last = beam.working.problem, beam.members[-1]
    layers = [(x, change) for x in beam.breaks[:-1] if (change := change_in_load(beam, x))]
    reverses = any(sample(change(ZERO)) * sample(change(beam.length - x)) < 0 for x, change in layers)
    if reverses or len(layers) > _MOST_LAYERS:
        return None
    loads: list[Load] = [load for load in problem.loads if not isinstance(load, DistributedLoad)]
    for x, change in layers:
        down = sample(change.integral(ZERO, beam.length - x)) >= 0
        size, way = (change, DOWN) if down else (-change, UP)
        members = [member for member in beam.members if beam.joints[member.end.name] > x]
        whole = None
        if len(members) > 1:
            over, lead = Member(members[0].start, last.end), x - beam.start_of(members[0])
            whole = DistributedLoad(over, size.shifted(-lead), lead, over.length, way)
        for member in members:
            lead = x - beam.start_of(member)
            loads.append(
                DistributedLoad(member, size.shifted(-lead), max(lead, ZERO), member.length, way, whole=whole)
            )
    return replace(problem, loads=tuple(loads))
