"""What lies on a free body, and how an unknown force enters its equations."""

from __future__ import annotations

from collections.abc import Callable

from solutiongen.model.structure import End, Joint, Member, Structure
from solutiongen.model.supports import Restraint
from solutiongen.model.values import ONE, ZERO, Value, difference

Piece = str | Member  # a joint or a member
WAYS = {"x": Restraint("x", ONE, ZERO), "y": Restraint("y", ZERO, ONE), "moment": Restraint("rotation")}


def joined_to(structure: Structure, first: Piece, holds: Callable[[End], bool]) -> list[Piece]:
    """All that hangs together with `first`, through the member ends that still hold."""
    pieces = [first]
    for piece in pieces:
        for end in piece.ends if isinstance(piece, Member) else structure.ends_at[piece]:
            other = end.joint.name if isinstance(piece, Member) else end.member
            if holds(end) and other not in pieces:
                pieces.append(other)
    return pieces


def share_of(way: Restraint, at: Joint, about: Joint | None, axis: str, clockwise: int) -> Value:
    """A unit force's clockwise moment about a joint or, with none, its part along the axis."""
    if about is None:
        return way.shares.get(axis, ZERO)
    if way.name == "rotation":
        return ONE * clockwise
    return way.along(difference(at.y, about.y), difference(about.x, at.x))
