"""The symmetric and antisymmetric parts of a loading, for drawing."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from solutiongen.mechanics.symmetry import Mirror
from solutiongen.model.loads import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Direction,
    DistributedLoad,
    JointCouple,
    JointForce,
    Load,
    PointLoad,
    SpanCouple,
)
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.values import ONE, ZERO, Value

AppliedLoad = PointLoad | DistributedLoad | SpanCouple | JointForce | JointCouple
_NAMED = {(way.x, way.y): way for way in (DOWN, UP, LEFT, RIGHT)}


def part_of(loads: list[AppliedLoad], mirror: Mirror) -> tuple[Load, ...]:
    """Half of each load, with half of its mirror image times the parity. Like loads are added."""
    sums: dict[AppliedLoad, Polynomial] = {}
    for load in loads:
        for shape, size in (_split(load), _split(_image(load, mirror), mirror.parity)):
            sums[shape] = sums.get(shape, Polynomial()) + size * (ONE / 2)
    return tuple(_sized(sums))


def _direction(way: Direction, x: Value, y: Value) -> Direction:
    return _NAMED.get((x, y)) or Direction(x, y, way.name)


def _image(load: AppliedLoad, mirror: Mirror) -> AppliedLoad:
    if isinstance(load, JointCouple | SpanCouple):
        load = replace(load, size=-load.size)
    else:
        load = replace(load, direction=_direction(load.direction, -load.direction.x, load.direction.y))
    if isinstance(load, JointForce | JointCouple):
        return replace(load, joint=mirror.joints[load.joint])
    start, length = mirror.ends[load.member.ends[0]], load.member.length
    load = replace(load, member=start.member)
    if start.is_start:
        return load
    if isinstance(load, DistributedLoad):
        intensity = load.intensity.of(Polynomial([length, -ONE]))
        return replace(load, intensity=intensity, start=length - load.stop, stop=length - load.start)
    return replace(load, at=length - load.at)


def _split(load: AppliedLoad, sign: int = 1) -> tuple[AppliedLoad, Polynomial]:
    """The load without its size and pointing down or to the right, and that size."""
    if not isinstance(load, JointCouple | SpanCouple):
        way = load.direction
        turn = -1 if (float(way.y), -float(way.x)) > (0, 0) else 1
        load, sign = replace(load, direction=_direction(way, turn * way.x, turn * way.y)), sign * turn
    if isinstance(load, DistributedLoad):
        return replace(load, intensity=Polynomial()), load.intensity * (sign * ONE)
    return replace(load, size=ZERO), Polynomial([sign * load.size])


def _sized(sums: dict[AppliedLoad, Polynomial]) -> Iterator[Load]:
    for shape, size in sums.items():
        if size and isinstance(shape, DistributedLoad):
            yield replace(shape, intensity=size)
        elif size and not isinstance(shape, DistributedLoad):
            yield replace(shape, size=size(ZERO))
