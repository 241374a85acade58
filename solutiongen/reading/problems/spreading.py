"""Sharing a distributed load on a run among the members that it covers."""

from __future__ import annotations

from dataclasses import replace

from solutiongen.model.loads import DistributedLoad
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, ZERO, Value, difference, sample
from solutiongen.reading.problems.directions import opposite
from solutiongen.reading.problems.runs import Leg, Run
from solutiongen.reading.values.scope import Scope


def on_members(load: DistributedLoad, run: Run, scope: Scope, line: int | None) -> list[DistributedLoad]:
    """`load` is measured along the run. A piece keeps it as its whole, to be stated as it was typed."""
    stretches = list(run.pieces(load.start, load.stop, scope, line))
    pieces = [_piece(load, *stretch) for stretch in stretches]
    if len(pieces) == 1:
        (piece,), leg = pieces, stretches[0][0]
        is_partial = piece.start or difference(piece.stop, leg.member.length)
        moved = leg.offset and is_partial and not load.total and load.intensity.degree < 2
        return [replace(piece, whole=load) if moved else piece]
    first, last = stretches[0][0], stretches[-1][0]
    covered = Member(first.joints[0], last.joints[1])
    from_joint_to_joint = not difference(load.start, first.offset) and not difference(
        load.stop, run.places[covered.end.name]
    )
    if from_joint_to_joint and load.intensity.degree < 2:
        intensity = load.intensity.of(Polynomial([first.offset, ONE]))
        load = replace(load, member=covered, intensity=intensity, start=ZERO, stop=covered.length)
    return [replace(piece, whole=load, total=None) for piece in pieces]


def _piece(load: DistributedLoad, leg: Leg, start: Value, stop: Value) -> DistributedLoad:
    intensity, direction = load.intensity, load.direction
    if is_negative(intensity, start, stop):
        intensity, direction = -intensity, opposite(direction)
    if leg.backward:
        intensity = intensity.of(Polynomial([leg.offset + leg.member.length, -ONE]))
        start, stop = stop, start
    elif leg.offset:
        intensity = intensity.of(Polynomial([leg.offset, ONE]))
    start, stop = leg.from_start(start), leg.from_start(stop)
    return replace(load, member=leg.member, intensity=intensity, start=start, stop=stop, direction=direction)


def is_negative(intensity: Polynomial, start: Value, stop: Value) -> bool:
    """Whether it is nowhere positive between start and stop."""
    numeric = Polynomial(map(sample, intensity.coefficients))
    start, stop = sample(start), sample(stop)
    return numeric.integral(start, stop) < 0 and not numeric.crossings(start, stop)
